package org.unilr.internal.grammar.notation.dcg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.goal.Bindings;
import org.unilr.internal.grammar.goal.Clause;
import org.unilr.internal.grammar.goal.PrologTerm;
import org.unilr.internal.grammar.goal.PrologTerm.Struct;
import org.unilr.internal.grammar.goal.PrologTerm.Text;
import org.unilr.internal.grammar.goal.PrologTerm.Var;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.limit.Limits;
import org.unilr.internal.support.text.Words;

/**
 * The tables must know every daughter. So a nonterminal that calls its arguments, such as {@code
 * twice(P) --> P, P}, gets a copy of its rules for each way in which a rule spells them out.
 */
final class Instances {
  private static final int MOST_COPIES = 2_000;

  /** Arguments may grow with each call. Larger ones get no copy, and the rule is then refused. */
  private static final Limits ARGUMENTS = new Limits(0, Limits.NONE, 1_000, 100);

  /** The clauses that were given, and then the copies. Their rules call the copies. */
  final List<WrittenClause> clauses;

  /** For each copy, the name in the file. */
  final Map<String, String> labelByName = new HashMap<>();

  private final Map<String, List<WrittenClause>> clausesByIndicator;
  private final Map<String, Set<Integer>> calledByIndicator = new HashMap<>();
  private final Map<Value, String> nameByCall = new HashMap<>();

  Instances(List<WrittenClause> given) {
    clauses = new ArrayList<>(given);
    clausesByIndicator = given.stream().collect(Collectors.groupingBy(WrittenClause::indicator));
    for (boolean grew = true; grew; ) {
      grew = false;
      for (WrittenClause clause : given) {
        grew |= clause.isRule() && noteCalledArguments(clause);
      }
    }
    for (int at = 0; at < clauses.size() && !calledByIndicator.isEmpty(); at++) {
      WrittenClause rule = clauses.get(at);
      if (rule.isRule()) {
        PrologTerm body = Body.mapParts(rule.body(), this::redirected);
        clauses.set(
            at,
            new WrittenClause(
                rule.head(), rule.pushback(), body, rule.variables(), true, rule.place()));
      }
    }
  }

  /** Returns the nonterminals that call their arguments. */
  Set<String> templates() {
    return calledByIndicator.keySet();
  }

  private boolean noteCalledArguments(WrittenClause rule) {
    Set<PrologTerm> called = new HashSet<>();
    addCalledVariables(rule.body(), false, called);
    boolean grew = false;
    for (int at = 0; at < rule.head().arity() && !called.isEmpty(); at++) {
      if (bindings().variablesOf(rule.head().argument(at)).stream().anyMatch(called::contains)) {
        grew |= calledByIndicator.computeIfAbsent(rule.indicator(), key -> new TreeSet<>()).add(at);
      }
    }
    return grew;
  }

  /** A nonterminal that is itself an argument may get further arguments when it is called. */
  private void addCalledVariables(PrologTerm body, boolean isArgument, Set<PrologTerm> called) {
    for (Body.Step step : steps(body).toList()) {
      if (step instanceof Body.Unknown) {
        called.add(
            step.term() instanceof Struct call && Body.isCall(call, clausesByIndicator.keySet())
                ? call.argument(0)
                : step.term());
      } else if (step instanceof Body.Phrase phrase) {
        Struct term = phrase.term();
        IntStream.rangeClosed(0, isArgument ? 3 : 0)
            .mapToObj(more -> term.name() + "/" + (term.arity() + 2 + more))
            .flatMap(indicator -> calledByIndicator.getOrDefault(indicator, Set.of()).stream())
            .filter(at -> at < term.arity())
            .distinct()
            .forEach(at -> addCalledVariables(term.argument(at), true, called));
      }
    }
  }

  private Stream<Body.Step> steps(PrologTerm body) {
    return Body.of(body, clausesByIndicator.keySet(), new int[1]).steps();
  }

  /** In a row of its own, a condition does not take the next alternative for its else branch. */
  private static PrologTerm enclosed(PrologTerm part) {
    return new Struct(",", part, Struct.NIL);
  }

  private PrologTerm redirected(PrologTerm part) {
    if (part instanceof Text string) {
      return Struct.list(
          Words.split(string.value()).stream().map(Struct::new).toList(), Struct.NIL);
    }
    if (!(part instanceof Struct phrase)) {
      return part;
    }
    if (Body.isCall(phrase, clausesByIndicator.keySet()) && phrase.argument(0) instanceof Struct) {
      return enclosed(Body.mapParts(Body.target(phrase), this::redirected));
    }
    Set<Integer> called = calledByIndicator.get(WrittenClause.indicatorOf(phrase));
    return called == null || !canCopy(phrase, called)
        ? phrase
        : phrase.extended(copyFor(phrase, called));
  }

  /** A cut in an argument is local to it, and would reach further in a copy. */
  private boolean canCopy(Struct phrase, Set<Integer> called) {
    List<PrologTerm> arguments = called.stream().map(phrase::argument).toList();
    return !arguments.stream().allMatch(Var.class::isInstance)
        && arguments.stream()
            .flatMap(this::steps)
            .noneMatch(step -> step instanceof Body.Goal && Body.cuts(step.term()))
        && clausesByIndicator.getOrDefault(WrittenClause.indicatorOf(phrase), List.of()).stream()
            .allMatch(clause -> clause.isRule() && clause.pushback() == null);
  }

  /** Returns the name of the copy, or the phrase's own if there are too many or too large ones. */
  private String copyFor(Struct phrase, Set<Integer> called) {
    Struct pattern =
        new Struct(
            phrase.name(),
            IntStream.range(0, phrase.arity())
                .mapToObj(at -> called.contains(at) ? phrase.argument(at) : new Var(at, ""))
                .toArray(PrologTerm[]::new));
    Value key;
    try {
      key = new Bindings(Budget.uninterruptible(ARGUMENTS)).value(pattern);
    } catch (LimitException tooLarge) {
      return phrase.name();
    }
    if (!nameByCall.containsKey(key) && nameByCall.size() < MOST_COPIES) {
      String name = phrase.name() + "#" + (nameByCall.size() + 1);
      nameByCall.put(key, name);
      labelByName.put(name, phrase.name());
      clausesByIndicator
          .getOrDefault(WrittenClause.indicatorOf(phrase), List.of())
          .forEach(rule -> addCopy(rule, pattern, name));
    }
    return nameByCall.getOrDefault(key, phrase.name());
  }

  private void addCopy(WrittenClause rule, Struct pattern, String name) {
    Bindings bindings = bindings();
    @Nullable PrologTerm[] variables = new PrologTerm[rule.variables()];
    Struct head = (Struct) bindings.instance(rule.head(), variables);
    PrologTerm body =
        bindings.instance(
            Body.mapParts(rule.body(), part -> part instanceof Var ? enclosed(part) : part),
            variables);
    try {
      if (bindings.unify(head, bindings.copy(pattern))) {
        Clause copy = bindings.store(head.extended(name), body);
        clauses.add(
            new WrittenClause(
                (Struct) copy.head(), null, copy.body(), copy.variables(), true, rule.place()));
      }
    } catch (LimitException e) {
      throw new InvalidInputException(
          rule.place(),
          "this rule cannot be given its arguments: " + e.getMessage(),
          "does an argument hold itself?");
    }
  }

  private static Bindings bindings() {
    return new Bindings(Budget.uninterruptible(Limits.DEFAULT));
  }
}
