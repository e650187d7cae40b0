package org.unilr.internal.interpret.form;

import static org.unilr.internal.grammar.rule.FunctorKind.ACCOMPANIES;
import static org.unilr.internal.grammar.rule.FunctorKind.ACHIEVES;
import static org.unilr.internal.grammar.rule.FunctorKind.ALLOWS;
import static org.unilr.internal.grammar.rule.FunctorKind.COMPLEMENT;
import static org.unilr.internal.grammar.rule.FunctorKind.CONDITIONS;
import static org.unilr.internal.grammar.rule.FunctorKind.FORBIDS;
import static org.unilr.internal.grammar.rule.FunctorKind.NEGATES;
import static org.unilr.internal.grammar.rule.FunctorKind.PRECEDES;
import static org.unilr.internal.grammar.rule.FunctorKind.PRESUPPOSES;
import static org.unilr.internal.grammar.rule.FunctorKind.REPORTS;
import static org.unilr.internal.grammar.rule.FunctorKind.SEEKS;
import static org.unilr.internal.grammar.rule.FunctorKind.SUBJECT;
import static org.unilr.internal.grammar.rule.FunctorKind.UNCERTAIN;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Semantics;
import org.unilr.internal.grammar.rule.Semantics.Implication;
import org.unilr.internal.grammar.rule.Truth;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.interpret.form.Proposition.Embedded;

/** The rules for what follows for a clause from the word that it depends on. */
final class Embedding {
  enum Event {
    ACTION,
    STATE
  }

  /**
   * A verb, an adjective or a noun that clauses depend on.
   *
   * @param participants its subject first; none for a noun, and for a verb like "begin"
   * @param event null if the clauses are related to a thing
   */
  record Governor(Functor word, List<Node> participants, @Nullable Event event, boolean isPast) {}

  private static final Implication GRANTED = new Implication(Truth.YES, Truth.YES);
  private static final Implication ALONG = new Implication(Truth.YES, Truth.OPEN);
  private static final Implication EXCLUDED = new Implication(Truth.NO, Truth.OPEN);

  private final Semantics semantics;

  Embedding(Semantics semantics) {
    this.semantics = semantics;
  }

  /** Embeds the clause of a role or of any other relation. */
  Embedded inRelation(Functor relation, Proposition clause, Governor governor) {
    Functor word = governor.word();
    // A heading like "Selling the house" stands under no word, and does not say that anyone does.
    boolean isHeading = word.span() == null && lacksAgent(clause);
    if (relation.is(COMPLEMENT)
        || (relation.is(SUBJECT)
            && !isHeading
            && semantics.implications().containsKey(word.name()))) {
      return complement(clause, governor, relation.is(SUBJECT));
    }
    boolean sharesSubject = sharesSubject(clause, governor);
    Implication declared = semantics.implications().get(word.name() + "_" + relation.name());
    if (declared != null) {
      return new Embedded(clause, word, declared, false, sharesSubject);
    }
    boolean isDefeasible = relation.isAny(UNCERTAIN, PRECEDES, SUBJECT);
    return new Embedded(
        clause, null, ofSubordinate(relation, clause, governor), isDefeasible, sharesSubject);
  }

  /**
   * Embeds the clause of an adjective or a copula. In "the truth is that he left" it completes the
   * noun, but not in "the truth is to be told".
   *
   * @param subject empty if the clause itself is the subject
   */
  @SuppressWarnings("ReferenceEquality") // The copies of a phrase are one node.
  Embedded ofPredicate(Functor predicate, List<Node> subject, Proposition clause, boolean isPast) {
    if (predicate.is(COMPLEMENT)
        && !subject.isEmpty()
        && subject.get(0) instanceof Phrase.Quantified phrase
        && phrase != clause.subject()
        && phrase.noun() != null
        && semantics.implications().containsKey(phrase.noun().name())) {
      return complement(clause, new Governor(phrase.noun(), List.of(), null, isPast), false);
    }
    List<Node> participants = subject.isEmpty() ? List.of(clause) : subject;
    return complement(clause, new Governor(predicate, participants, null, isPast), false);
  }

  private Embedded complement(Proposition clause, Governor governor, boolean isSubject) {
    Functor word = governor.word();
    boolean sharesSubject = sharesSubject(clause, governor);
    Implication implied = semantics.implicationOf(word.name(), sharesSubject && !clause.isPast());
    if (governor.isPast() && word.is(ACHIEVES)) {
      implied = new Implication(Truth.YES, implied.ifNot());
    }
    boolean vouches =
        word.is(REPORTS)
            || (implied.ifSo() == Truth.YES
                && (governor.participants().isEmpty() || !governor.isPast()));
    if (governor.event() == null && vouches && isUnspoken(clause.subject())) {
      // "A report to write" reports no writing, and "it is odd to ask" no asking.
      implied = new Implication(Truth.OPEN, Truth.OPEN);
    }
    // "Agrees to pay" is a duty, and "agrees that it rained" is none.
    boolean asks =
        sharesSubject
            || isSubject
            || governor.participants().isEmpty()
            || word.isAny(SEEKS, ALLOWS, FORBIDS);
    return new Embedded(
        clause, asks ? word : word.withoutForce(), implied, word.is(REPORTS), sharesSubject);
  }

  @SuppressWarnings("ReferenceEquality") // The copies of a phrase are one node.
  private static boolean sharesSubject(Proposition clause, Governor governor) {
    Node subject = clause.subject();
    if (governor.participants().isEmpty()) {
      return governor.event() != null;
    }
    return governor.participants().stream()
        .anyMatch(
            it ->
                it == subject
                    || (subject instanceof Phrase.Constant
                        && it.source().equals(subject.source())));
  }

  /** Tells an active verb with an unspoken subject from a passive one. */
  private static boolean lacksAgent(Proposition clause) {
    return clause.core() instanceof Proposition.Clause verb
        && Proposition.relations(verb.modifiers()).stream()
            .anyMatch(
                role ->
                    role.functor().is(SUBJECT)
                        && !role.functor().name().equals(Statement.THEME)
                        && isUnspoken(role.filler()));
  }

  private static boolean isUnspoken(@Nullable Node subject) {
    return subject != null && Span.around(subject.source()) == null;
  }

  private Implication ofSubordinate(Functor relation, Proposition clause, Governor governor) {
    if (relation.is(CONDITIONS) && !(relation.is(ACCOMPANIES) && governor.isPast())) {
      // "The year when we left"
      return relation.is(ACCOMPANIES) && isPastOfThing(clause, governor)
          ? GRANTED
          : Implication.NOTHING;
    }
    if (relation.is(NEGATES)) {
      return EXCLUDED;
    }
    if (relation.is(PRESUPPOSES)
        || (relation.is(PRECEDES) && clause.isPast() && governor.isPast())) {
      return GRANTED;
    }
    // "Flying helped" says that someone flew, and "flying helps" does not.
    boolean goesAlong = relation.is(ACCOMPANIES) || (relation.is(SUBJECT) && governor.isPast());
    if (!goesAlong || governor.event() == null || mayComplete(relation, clause, governor)) {
      return Implication.NOTHING;
    }
    return clause.isPast() ? GRANTED : ALONG;
  }

  private static boolean isPastOfThing(Proposition clause, Governor governor) {
    return governor.event() == null && clause.isPast();
  }

  /** In "plans on leaving" and "is keen on leaving", the clause may be a complement. */
  private boolean mayComplete(Functor relation, Proposition clause, Governor governor) {
    Functor word = governor.word();
    Node subject = clause.subject();
    boolean isUnderstood =
        subject == null || isUnspoken(subject) || sharesSubject(clause, governor);
    return relation.is(UNCERTAIN)
        && governor.participants().size() == 1
        && isUnderstood
        && !clause.isPast()
        && (word.is(SEEKS)
            || governor.event() == Event.STATE
            || semantics.implicationOf(word.name(), true).ifSo() == Truth.NO);
  }
}
