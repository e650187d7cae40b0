package org.unilr.internal.grammar.notation.dcg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.unilr.internal.grammar.goal.Clause;
import org.unilr.internal.grammar.goal.Program;
import org.unilr.internal.grammar.goal.PrologTerm;
import org.unilr.internal.grammar.goal.PrologTerm.Num;
import org.unilr.internal.grammar.goal.PrologTerm.Struct;
import org.unilr.internal.grammar.goal.PrologTerm.Var;
import org.unilr.internal.grammar.goal.RuleGoals;
import org.unilr.internal.grammar.goal.Texts;

/** Makes clauses of grammar rules, as Prolog does, for the goals and the cuts that need them. */
final class Translation {
  /** A grammar rule with its number and its body. */
  record DcgRule(int number, WrittenClause written, Body body) {}

  /** The words that are left at a point of a body, and the leaves that are still to come. */
  private record Point(PrologTerm words, PrologTerm leaves) {}

  /** The rules of each nonterminal that is defined or used, by its predicate. */
  final Map<String, List<DcgRule>> rulesByIndicator = new HashMap<>();

  final List<DcgRule> rules = new ArrayList<>();

  /** The plain clauses that take words in a way that no rule can say. */
  final Map<String, WrittenClause> opaqueByIndicator = new HashMap<>();

  final Instances instances;

  private final PrologFiles files;
  private final Set<String> defined = new HashSet<>();
  private int variables;

  Translation(PrologFiles files) {
    this.files = files;
    instances = new Instances(files.withLibraries());
    instances.clauses.forEach(clause -> defined.add(clause.indicator()));
    for (WrittenClause clause : instances.clauses) {
      if (clause.isRule()) {
        rulesByIndicator.putIfAbsent(clause.indicator(), new ArrayList<>());
        bodyOf(clause)
            .nonterminals()
            .forEach(used -> rulesByIndicator.putIfAbsent(used, new ArrayList<>()));
      }
    }
    for (WrittenClause clause : instances.clauses) {
      List<DcgRule> own = rulesByIndicator.get(clause.indicator());
      if (own != null && clause.takesWords()) {
        WrittenClause rule = clause.asRule();
        if (rule == null) {
          opaqueByIndicator.putIfAbsent(clause.indicator(), clause);
        } else {
          rules.add(new DcgRule(rules.size(), rule, bodyOf(rule)));
          own.add(rules.get(rules.size() - 1));
        }
      }
    }
  }

  private Body bodyOf(WrittenClause rule) {
    return Body.of(rule.body(), defined, new int[1]);
  }

  Program program() {
    List<Clause> clauses = new ArrayList<>();
    Set<String> tables = new HashSet<>();
    for (WrittenClause clause : instances.clauses) {
      Clause plain =
          clause.isRule()
              ? translate(new DcgRule(0, clause, bodyOf(clause)), false)
              : new Clause(clause.head(), clause.body(), clause.variables());
      Struct head = (Struct) plain.head();
      if (files.tabled.contains(clause.indicator())) {
        String untabled = "$untabled " + head.name();
        clauses.add(new Clause(head.extended(untabled), plain.body(), plain.variables()));
        if (tables.add(clause.indicator())) {
          // A table gives each answer once.
          Struct general = Struct.mostGeneral(head.name(), head.arity(), null);
          clauses.add(
              new Clause(
                  general, new Struct("$distinct", general.extended(untabled)), head.arity()));
        }
      } else {
        clauses.add(plain);
      }
    }
    rules.forEach(rule -> clauses.add(translate(rule, true)));
    return new Program(clauses, files.dynamic);
  }

  private Var variable() {
    return new Var(variables++, "");
  }

  private Point point() {
    return new Point(variable(), variable());
  }

  private Clause translate(DcgRule rule, boolean traces) {
    WrittenClause written = rule.written;
    variables = written.variables();
    Point from = point();
    Point to = new Point(variable(), traces ? Struct.NIL : variable());
    PrologTerm body = goal(rule.body, from, to, traces);
    PrologTerm rest = to.words;
    if (written.pushback() != null) {
      rest = variable();
      body = new Struct(",", body, new Struct("phrase", written.pushback(), rest, to.words));
    }
    Struct head = written.head();
    return new Clause(
        traces
            ? RuleGoals.traced(
                head, new Struct("node", Num.of(rule.number), head, from.leaves), from.words, rest)
            : head.extended(head.name(), from.words, rest),
        body,
        variables);
  }

  private static PrologTerm same(Point from, Point to) {
    return new Struct(
        "=", new Struct("", from.words, from.leaves), new Struct("", to.words, to.leaves));
  }

  private static PrologTerm leaf(int number, PrologTerm tree, Point to) {
    return new Struct(Struct.CONS, new Struct("-", Num.of(number), tree), to.leaves);
  }

  private PrologTerm goal(Body body, Point from, Point to, boolean traces) {
    if (body instanceof Body.Step step) {
      return goal(step, from, to, traces);
    }
    if (body instanceof Body.Either either) {
      return new Struct(
          ";", goal(either.first(), from, to, traces), goal(either.second(), from, to, traces));
    }
    Point middle = point();
    if (body instanceof Body.Condition condition) {
      return new Struct(
          condition.arrow(),
          goal(condition.test(), from, middle, traces),
          goal(condition.then(), middle, to, traces));
    }
    if (body instanceof Body.Not not) {
      return new Struct(
          ",", new Struct("\\+", goal(not.body(), from, middle, traces)), same(from, to));
    }
    PrologTerm goals = same(middle, to);
    for (int i = body.parts().size() - 1; i >= 0; i--) {
      Point before = i == 0 ? from : point();
      goals = new Struct(",", goal(body.parts().get(i), before, middle, traces), goals);
      middle = before;
    }
    return body.parts().isEmpty() ? same(from, to) : goals;
  }

  private PrologTerm goal(Body.Step step, Point from, Point to, boolean traces) {
    if (step instanceof Body.Word word) {
      PrologTerm token =
          traces && word.term() instanceof Struct atom && atom.arity() == 0
              ? Texts.word(atom.name())
              : word.term();
      return same(
          from,
          new Point(new Struct(Struct.CONS, token, to.words), leaf(word.leaf(), Struct.NIL, to)));
    }
    if (step instanceof Body.Phrase phrase) {
      Struct term = phrase.term();
      Var tree = variable();
      return !traces
          ? term.extended(term.name(), from.words, to.words)
          : rulesByIndicator.getOrDefault(WrittenClause.indicatorOf(term), List.of()).isEmpty()
              ? Struct.FAIL
              : new Struct(
                  ",",
                  new Struct("=", from.leaves, leaf(phrase.leaf(), tree, to)),
                  RuleGoals.traced(term, tree, from.words, to.words));
    }
    return step instanceof Body.Goal
        ? new Struct(",", step.term(), same(from, to))
        : new Struct("phrase", step.term(), from.words, to.words);
  }
}
