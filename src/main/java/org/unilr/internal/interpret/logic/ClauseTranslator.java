package org.unilr.internal.interpret.logic;

import static org.unilr.internal.grammar.rule.FunctorKind.COMPARES;
import static org.unilr.internal.grammar.rule.FunctorKind.COMPLEMENT;
import static org.unilr.internal.grammar.rule.FunctorKind.DATES;
import static org.unilr.internal.grammar.rule.FunctorKind.EMPTY;
import static org.unilr.internal.grammar.rule.FunctorKind.EXISTS;
import static org.unilr.internal.grammar.rule.FunctorKind.JOINS;
import static org.unilr.internal.grammar.rule.FunctorKind.LATER;
import static org.unilr.internal.grammar.rule.FunctorKind.NECESSARY;
import static org.unilr.internal.grammar.rule.FunctorKind.NEGATES;
import static org.unilr.internal.grammar.rule.FunctorKind.OFFERS;
import static org.unilr.internal.grammar.rule.FunctorKind.PRECEDES;
import static org.unilr.internal.grammar.rule.FunctorKind.SEEKS;
import static org.unilr.internal.grammar.rule.FunctorKind.SUBJECT;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Truth;
import org.unilr.internal.interpret.form.Functor;
import org.unilr.internal.interpret.form.Node;
import org.unilr.internal.interpret.form.Phrase;
import org.unilr.internal.interpret.form.Phrase.Constant;
import org.unilr.internal.interpret.form.Phrase.Coordinated;
import org.unilr.internal.interpret.form.Phrase.Quantified;
import org.unilr.internal.interpret.form.Proposition;
import org.unilr.internal.interpret.form.Proposition.Clause;
import org.unilr.internal.interpret.form.Proposition.Embedded;
import org.unilr.internal.interpret.form.Proposition.Operation;
import org.unilr.internal.interpret.form.Proposition.Predication;
import org.unilr.internal.interpret.logic.Context.Tense;
import org.unilr.internal.interpret.logic.Formula.Thing;
import org.unilr.internal.interpret.logic.Formula.Use;

/** Translates a clause: its event, its tense, and what follows for the clauses that it takes. */
final class ClauseTranslator {
  /** Relates an event to an earlier one. */
  private static final Functor AFTER = Functor.of("$later");

  private final Translator translator;
  private final PhraseTranslator phrases;

  ClauseTranslator(Translator translator) {
    this.translator = translator;
    phrases = translator.phrases;
  }

  static boolean isExistential(Proposition core) {
    return core instanceof Clause clause && clause.state() == null && clause.verb().is(EXISTS);
  }

  /** In "saw a man who smokes" and "saw a man smoking", the form does not tell when he smokes. */
  static Tense tenseOfPhrases(Proposition formula, Context context) {
    Tense tense = formula.isPast() ? Tense.PAST : context.tense();
    return tense == Tense.PAST && !isExistential(formula.core()) ? Tense.UNSAID : tense;
  }

  /** Returns the phrase that a clause is about. "Began to rain" has that of its complement. */
  @Nullable Phrase subject(Proposition core) {
    Embedded act =
        core instanceof Clause clause && clause.subject() == null ? clause.complement() : null;
    if (act != null
        && translator
            .declared
            .semantics()
            .actImplications()
            .containsKey(((Clause) core).verb().name())) {
      return subject(act.core());
    }
    return core.subject() instanceof Phrase phrase && !(phrase instanceof Constant) ? phrase : null;
  }

  void clause(Clause written, Context context) {
    Clause clause = translator.discourse.ellipses.fill(written);
    Phrase subject = subject(clause);
    List<Phrase> others = new ArrayList<>();
    for (Proposition modifier : clause.modifiers()) {
      if (modifier instanceof Predication role && !role.functor().is(NEGATES)) {
        Translator.terms(role).stream().skip(1).forEach(others::add);
      }
    }
    // "Taller than Kim or Lee" gets its scope with the comparison.
    if (clause.state() != null) {
      Proposition.relations(clause.modifiers()).stream()
          .filter(it -> it.functor().is(COMPARES))
          .forEach(standard -> others.removeIf(it -> Translator.isSame(it, standard.filler())));
    }
    if (clause.verb().is(SEEKS)) {
      others.stream().filter(it -> !Translator.isSame(it, subject)).forEach(phrases::seek);
    }
    Tense tense = clause.isPast() ? Tense.PAST : context.tense();
    phrases.bind(
        Stream.ofNullable(subject).toList(),
        context.at(tenseOfPhrases(clause, context)).about(null),
        outer ->
            phrases.bind(
                others,
                outer.about(subject == null ? null : outer.thing(subject)),
                inner -> event(clause, inner.at(tense))));
    translator.discourse.ellipses.note(clause);
  }

  private void event(Clause clause, Context context) {
    Thing subject = context.subject();
    boolean past = context.tense() == Tense.PAST;
    if (isExistential(clause)
        && subject != null
        && (!past
            || clause.modifiers().stream().anyMatch(it -> it.contains(Clause.class::isInstance)))) {
      clause.modifiers().stream()
          .filter(it -> !Quantification.is(it, SUBJECT))
          .forEach(it -> translator.formula(it, context.with(clause.events(), subject)));
      return;
    }
    List<Proposition> adjuncts = new ArrayList<>(clause.modifiers());
    Proposition state = clause.state() == null ? null : compared(clause.state(), adjuncts);
    if (state != null && !past && adjuncts.stream().allMatch(it -> Quantification.is(it, EMPTY))) {
      translator.formula(state, context.with(clause.events(), Thing.named("now")));
      return;
    }
    Thing event = translator.discourse.fresh(Thing.EVENT);
    Context inner = context.with(clause.events(), event);
    inner.box().variables.add(event);
    if (state != null) {
      // What was so need not be so now.
      Formula said = translator.closed(state, inner.at(past ? Tense.UNSAID : inner.tense()));
      inner.box().add(past ? said.within(event) : Formula.and(List.of(said, said.within(event))));
    } else {
      inner.box().add(ofEvent(clause.verb().name(), event, Use.VERB));
    }
    adjuncts.forEach(adjunct -> translator.formula(adjunct, inner));
    date(event, inner);
  }

  private static Formula ofEvent(String word, Thing event, Use use) {
    return new Formula.Literal(new Formula.Symbol(word, 1, true, false), List.of(event), use);
  }

  private void date(Thing event, Context context) {
    Collection<String> marks = translator.declared.semantics().functors().declared(DATES);
    if (context.tense() != Tense.UNSAID && !marks.isEmpty()) {
      Formula past = ofEvent(marks.iterator().next(), event, Use.OTHER);
      context.box().add(context.tense() == Tense.PAST ? past : Formula.not(past));
    }
  }

  /**
   * Makes a relation of a compared adjective and its standard, which it takes from the adjuncts.
   */
  private static Proposition compared(Proposition state, List<Proposition> adjuncts) {
    if (state instanceof Operation degree
        && degree.operator().is(COMPARES)
        && degree.body() instanceof Predication adjective
        && adjective.parts().size() == 1) {
      for (int at = 0; at < adjuncts.size(); at++) {
        if (adjuncts.get(at) instanceof Predication standard
            && standard.functor().is(COMPARES)
            && standard.parts().size() == 2
            && standard.filler() instanceof Phrase other) {
          adjuncts.remove(at);
          Functor order =
              Functor.of(degree.operator().name() + " " + adjective.functor().name(), COMPARES);
          return new Predication(
              state.source(), order, List.of(adjective.filler(), eachOf(other)), false);
        }
      }
    }
    return state;
  }

  /** Who is taller than Kim or Lee is taller than both. */
  private static Phrase eachOf(Phrase standard) {
    return standard instanceof Coordinated either && either.connective().is(OFFERS)
        ? new Coordinated(either.source(), Functor.of("and", JOINS), either.parts())
        : standard;
  }

  /** Adds what follows for the complement of a clause that is denied, as in "did not manage to". */
  void denied(Clause clause, Context context) {
    Phrase subject = subject(clause);
    Embedded complement = clause.complement();
    // A denial may be aimed at an adjunct: "did not manage to land in time".
    boolean isBare =
        clause.modifiers().stream().allMatch(it -> Quantification.is(it, SUBJECT, COMPLEMENT));
    if (isBare
        && complement != null
        && complement.implication().ifNot() != Truth.OPEN
        && (subject == null || context.has(subject))) {
      Context inner = context.at(clause.isPast() ? Tense.PAST : context.tense()).about(null);
      conclude(
          complement,
          complement.implication().ifNot(),
          translator.closed(complement, inner),
          inner);
    }
  }

  private static void conclude(Embedded clause, Truth truth, Formula content, Context context) {
    if (truth != Truth.OPEN && !clause.isDefeasible()) {
      context.box().add(truth == Truth.YES ? content : Formula.not(content));
    }
  }

  /**
   * Adds a predicate or a relation that has clauses among its arguments.
   *
   * @param things its other arguments
   */
  void withClauses(Predication relation, List<Thing> things, Context context) {
    List<Embedded> clauses =
        relation.parts().stream()
            .filter(Embedded.class::isInstance)
            .map(Embedded.class::cast)
            .toList();
    Functor word = relation.functor();
    Embedded last = clauses.get(clauses.size() - 1);
    if (things.size() == 1
        && last.body() instanceof Clause plain
        && orders(relation, plain, context)) {
      return;
    }
    Context inner = context.restricting(null).about(null);
    Formula content =
        Formula.and(clauses.stream().map(it -> translator.closed(it, inner)).toList());
    Functor governor = last.governor();
    if (word.is(COMPLEMENT) && governor != null && governor.is(NECESSARY) && things.size() == 1) {
      Thing situation = translator.discourse.fresh("W");
      Formula reached = Formula.of(word.name(), things.get(0), situation);
      context.box().add(Formula.whenever(List.of(situation), reached, content.within(situation)));
    } else {
      context.box().add(OpaquePredicate.of(word.name(), content, things.toArray(Thing[]::new)));
    }
    if (clauses.size() == 1) {
      conclude(last, last.implication().ifSo(), content, context);
    }
  }

  /** Adds what "after" and "before" say of the order of two events, and tells if that is all. */
  private boolean orders(Predication relation, Clause other, Context context) {
    Node event = relation.parts().get(0);
    Node otherEvent = other.events().get(0);
    if (relation.functor().is(LATER)) {
      translator.formula(with(other, after(relation, event, otherEvent)), context);
      return true;
    }
    // A state may have held at other times too, and "before nobody sang" has no event to order.
    if (relation.functor().is(PRECEDES)
        && other.state() == null
        && !other.contains(ClauseTranslator::denies)) {
      Proposition notLater =
          new Operation(
              relation.source(),
              Functor.of("not", NEGATES),
              after(relation, otherEvent, event),
              false);
      context.box().add(Formula.not(translator.closed(with(other, notLater), context)));
    }
    return false;
  }

  private static boolean denies(Node phrase) {
    return (phrase instanceof Quantified quantified && quantified.determiner().isNonVeridical())
        || (phrase instanceof Coordinated joined && joined.connective().is(NEGATES));
  }

  private static Predication after(Predication relation, Node later, Node earlier) {
    return new Predication(relation.source(), AFTER, List.of(later, earlier), true);
  }

  private static Clause with(Clause clause, Proposition modifier) {
    return clause.with(Stream.concat(clause.modifiers().stream(), Stream.of(modifier)).toList());
  }
}
