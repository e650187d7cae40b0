package org.unilr.internal.interpret.facts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.FunctorKind;
import org.unilr.internal.grammar.rule.Truth;
import org.unilr.internal.grammar.value.Functors;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Values;

/** Walks a form from the top down, and notes each predicate with its roles and its standing. */
@SuppressWarnings("ReferenceEquality") // Two equal terms may come from different words.
final class StatementReader {
  static final String THEME = "theme";

  private final Form form;
  private final Standings standings;
  private final Predications predications;
  private final boolean hasRoles;
  private final Predicate<Value> hasSubjectApart;
  private final Set<Value> seen = new HashSet<>();
  private final Map<Span, Statement> statementBySpan = new LinkedHashMap<>();

  private StatementReader(Form form, Predicate<Value> hasSubjectApart) {
    this.hasSubjectApart = hasSubjectApart;
    this.form = form;
    standings = new Standings(form);
    hasRoles = form.semantics.declares(FunctorKind.SUBJECT);
    predications = new Predications(this, form, standings);
  }

  /**
   * Returns the statements in the order of their words. Takes a test of whether a fragment has its
   * subject in another.
   */
  static List<Statement> read(Value meaning, Form form, Predicate<Value> hasSubjectApart) {
    StatementReader reader = new StatementReader(form, hasSubjectApart);
    reader.formula(meaning, Standing.TOP, false);
    List<Statement> found = new ArrayList<>(reader.statementBySpan.values());
    found.sort(Comparator.comparingInt(statement -> statement.span().start()));
    return found;
  }

  /** Takes whether the formula only describes a thing, as the adjective of a noun does. */
  void formula(Value value, Standing standing, boolean describes) {
    if (!(value instanceof Compound term)) {
      Values.parts(value).forEach(part -> formula(part, standing, describes));
    } else if (term.is(Functors.AND, 2)) {
      conjunction(Values.conjuncts(term), standing, describes, List.of());
    } else if (form.semantics.asQuantifier(term) != null
        || form.is(FunctorKind.NAME, term)
        || form.pronoun(term) != null) {
      phrase(term, standing);
    } else if (!Form.isPredicate(term) || form.is(FunctorKind.ASSERTS, term)) {
      term.arguments().forEach(part -> formula(part, standing, describes));
    } else {
      conjunction(List.of(term), standing, describes, List.of());
    }
  }

  /**
   * The first member that says something of a term is the predicate, and further ones about that
   * term give it roles.
   *
   * @param adjuncts the roles of the event of being so
   */
  private void conjunction(
      List<Value> members, Standing standing, boolean describes, List<Statement.Link> adjuncts) {
    Value subject = null;
    for (Value member : members) {
      if (!(member instanceof Compound term) || !isSaid(term)) {
        formula(member, standing, describes);
      } else if (form.isJoin(term)
          && (form.isFormula(term) || !form.is(FunctorKind.NEGATES, term))) {
        for (int part = 0; part < 2; part++) {
          conjunction(
              Values.conjuncts(term.argument(part)),
              standings.joined(term, part, standing),
              describes,
              adjuncts);
        }
      } else if (form.isEvent(term.argument(0)) && term.arguments().size() <= 2) {
        aboutEvent(term, standing);
      } else if (isOperator(term)) {
        conjunction(Values.conjuncts(term.argument(0)), below(term, standing), describes, adjuncts);
      } else if (describes || term.argument(0).equals(subject)) {
        description(term, standing);
      } else {
        subject = term.argument(0);
        predications.read(term, members, standing, adjuncts);
      }
    }
  }

  boolean isSaid(Compound term) {
    return Form.isPredicate(term)
        && form.semantics.asQuantifier(term) == null
        && form.pronoun(term) == null
        && !form.is(FunctorKind.NAME, term)
        && !form.is(FunctorKind.ASSERTS, term);
  }

  /** "Very" in "very tall" is an operator, but "likely" in "likely to go" is a predicate. */
  private boolean isOperator(Compound term) {
    if (term.arguments().size() != 1 || !(term.argument(0) instanceof Compound inner)) {
      return false;
    }
    return term.span() == null
        || !standings.below(term, Standing.TOP).equals(Standing.TOP)
        || (form.isFormula(inner) && !isClause(inner));
  }

  private boolean isClause(Value formula) {
    Value topic = form.topic(formula);
    Compound core = form.isEvent(topic) ? form.core(topic) : null;
    return core != null && Values.contains(formula, part -> part == core);
  }

  /**
   * An operator of which nothing is declared, and that no word stands for, may well be a question.
   */
  private Standing below(Compound operator, Standing standing) {
    if (form.is(FunctorKind.UNPLACED, operator) && hasSubjectApart.test(operator.argument(0))) {
      return standing;
    }
    Standing inner = standings.below(operator, standing);
    boolean isUnknown =
        inner.equals(standing)
            && operator.span() == null
            && (!hasRoles || isClause(operator.argument(0)));
    return isUnknown ? standing.suspended(Standing.Mark.of(operator)) : inner;
  }

  /** The core of an event brings in all else that is said of it, wherever that stands. */
  private void aboutEvent(Compound term, Standing outer) {
    Value event = term.argument(0);
    if (term != form.core(event) || form.is(FunctorKind.GROUPS, term) || !seen.add(event)) {
      return;
    }
    Standing standing = standings.ofEvent(event, outer);
    List<Compound> said = form.about(event);
    List<Compound> relations =
        said.stream().filter(other -> other != term && other.arguments().size() == 2).toList();
    List<Statement.Link> links = links(relations, outer);
    List<Value> participants =
        form.participants(event).stream().map(it -> understood(it, outer)).toList();
    Standing.Mark verb = new Standing.Mark(withParticle(term, said), term.span());
    if (form.is(FunctorKind.PREDICATES, term)) {
      conjunction(Values.conjuncts(Form.last(term)), standing, false, links);
      standing = standings.withPhrase(form.topic(Form.last(term)), standing);
    } else {
      verb(verb, term, relations, standing, links, participants);
    }
    for (Compound relation : relations) {
      filler(relation, verb, standing, participants);
    }
  }

  private void verb(
      Standing.Mark verb,
      Compound core,
      List<Compound> relations,
      Standing standing,
      List<Statement.Link> links,
      List<Value> participants) {
    Value clause =
        relations.stream()
            .filter(it -> form.is(FunctorKind.COMPLEMENT, it))
            .map(Form::last)
            .filter(form::isFormula)
            .findFirst()
            .orElse(null);
    if (clause != null
        && form.is(FunctorKind.AUXILIARY, core)
        && form.isEvent(form.topic(clause))
        && standings.sharesSubject(clause, participants)) {
      // Its subject is the lower verb's. Of "is going to leave" not even the going is so.
      note(
          verb.name(),
          verb.span(),
          form.is(FunctorKind.ACHIEVES, core) ? standing : standing.with(Truth.OPEN),
          List.of());
      return;
    }
    List<Statement.Link> all = new ArrayList<>(links);
    if (clause != null && participants.isEmpty() && hasRoles) {
      // In "he seems to know" and "he is said to know", only the lower verb has the subject.
      String role =
          form.is(FunctorKind.RAISES, core)
              ? form.semantics.all(FunctorKind.SUBJECT).iterator().next()
              : THEME;
      form.subjectOf(clause)
          .filter(subject -> !Form.follows(subject, core))
          .ifPresent(
              subject -> all.add(0, new Statement.Link(role, understood(subject, standing))));
    }
    note(verb.name(), verb.span(), standing, all);
  }

  private String withParticle(Compound verb, List<Compound> said) {
    for (Compound term : said) {
      if (term != verb
          && term.arguments().size() == 1
          && form.is(FunctorKind.PARTICLE, term)
          && Form.follows(term, verb)) {
        return verb.functor() + "_" + term.functor();
      }
    }
    return verb.functor();
  }

  List<Statement.Link> links(List<Compound> relations, Standing standing) {
    return relations.stream()
        .map(
            relation ->
                new Statement.Link(
                    relation.functor(), understood(Form.last(relation), standing), relation.span()))
        .toList();
  }

  /** Returns the phrase of the clause above, if the term is a pronoun that stands for one. */
  Value understood(Value term, Standing standing) {
    Atom word = form.pronoun(term);
    List<Value> above = standing.above();
    if (word == null || above.isEmpty()) {
      return term;
    }
    return form.is(FunctorKind.CONTROLLED, word)
        ? above.get(0)
        : form.is(FunctorKind.CONTROLLED_BY_OBJECT, word) ? above.get(above.size() - 1) : term;
  }

  void filler(
      Compound relation, Standing.Mark governor, Standing standing, List<Value> participants) {
    Value filler = Form.last(relation);
    if (!form.isFormula(filler)) {
      boolean isSought =
          form.semantics.is(FunctorKind.SEEKS, governor.name())
              && !participants.isEmpty()
              && filler != participants.get(0);
      phrase(
          filler,
          isSought
              ? standing.suspended(governor)
              : form.is(FunctorKind.NEGATES, relation) ? standing.with(Truth.OPEN) : standing);
    } else if (form.is(FunctorKind.COMPLEMENT, relation)
        || (form.is(FunctorKind.SUBJECT, relation)
            && form.semantics.implications().containsKey(governor.name()))) {
      Standing inner = standings.ofComplement(governor, filler, standing, participants);
      // To know who left is to know that someone did.
      formula(
          inner.truth() == Truth.YES && standings.isAnswered(governor, filler)
              ? ((Compound) filler).argument(0)
              : filler,
          inner,
          false);
    } else {
      formula(filler, standings.ofSubordinate(governor, relation, standing, participants), false);
    }
  }

  List<Compound> relationsOf(Value thing) {
    return form.about(thing).stream().filter(term -> term.arguments().size() == 2).toList();
  }

  private void description(Compound term, Standing standing) {
    for (Value argument : term.arguments()) {
      Compound noun = form.core(term.argument(0));
      if (argument != term.argument(0) && noun != null && form.is(FunctorKind.COMPLEMENT, term)) {
        filler(term, Standing.Mark.of(noun), standing, List.of(term.argument(0)));
      } else if (argument != term.argument(0) && form.isFormula(argument)) {
        Standing.Mark governor = noun == null ? null : Standing.Mark.of(noun);
        formula(argument, standings.ofSubordinate(governor, term, standing, List.of()), false);
      } else if (form.isFormula(argument)) {
        formula(argument, standing.inner(Truth.OPEN, standing.under(), List.of()), false);
      } else {
        phrase(argument, standing);
      }
    }
  }

  void phrase(Value term, Standing outer) {
    Compound quantifier = form.semantics.asQuantifier(term);
    if (quantifier == null) {
      if (term instanceof Compound named
          && Form.isPredicate(named)
          && named.arguments().size() > 1
          && !form.isJoin(named)) {
        List<Statement.Link> links = new ArrayList<>();
        named
            .arguments()
            .forEach(part -> links.add(new Statement.Link("arg" + (links.size() + 1), part)));
        describe(named, outer, links);
      }
      Standing inner = form.is(FunctorKind.NEGATES, term) ? outer.with(Truth.OPEN) : outer;
      Values.parts(term).forEach(part -> phrase(part, inner));
    } else if (seen.add(quantifier.argument(1))) {
      Standing standing = standings.ofRestriction(quantifier, outer);
      formula(quantifier.argument(2), standing, true);
      Compound noun = form.core(quantifier.argument(1));
      if (noun != null) {
        describe(noun, standing, links(relationsOf(quantifier.argument(1)), standing));
      }
    }
  }

  private void describe(Compound term, Standing standing, List<Statement.Link> links) {
    Span span = term.span();
    if (span != null && !links.isEmpty()) {
      statementBySpan.putIfAbsent(
          span, new Statement(term.functor(), span, standing, links, false));
    }
  }

  /** A word that is said of several things at once, as under "can and will", is one statement. */
  void note(String predicate, @Nullable Span span, Standing standing, List<Statement.Link> links) {
    if (span != null && !span.isEmpty()) {
      statementBySpan.merge(
          span,
          new Statement(predicate, span, standing, links, true),
          (first, next) -> first.isFact() ? first : next);
    }
  }
}
