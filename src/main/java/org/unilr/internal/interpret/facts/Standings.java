package org.unilr.internal.interpret.facts;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.FunctorKind;
import org.unilr.internal.grammar.rule.Semantics;
import org.unilr.internal.grammar.rule.Truth;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Values;

/** The rules by which a {@link Standing} passes from a formula to its parts. */
@SuppressWarnings("ReferenceEquality") // Two equal terms may come from different words.
final class Standings {
  private final Form form;

  Standings(Form form) {
    this.form = form;
  }

  /** Returns the standing of what an operator is applied to. */
  Standing below(Compound operator, Standing outer) {
    if (form.is(FunctorKind.NEGATES, operator)) {
      return outer.denied();
    }
    return suspends(operator) ? outer.suspended(Standing.Mark.of(operator)) : outer;
  }

  private boolean suspends(Value functor) {
    return form.is(FunctorKind.SUSPENDS, functor) || form.is(FunctorKind.MODAL, functor);
  }

  /** A join that both joins and denies, as "rather than" does, denies only its second part. */
  Standing joined(Compound join, int part, Standing outer) {
    if (form.is(FunctorKind.OFFERS, join)) {
      return outer.truth() == Truth.NO ? outer : outer.suspended(Standing.Mark.of(join));
    }
    if (form.is(FunctorKind.NEGATES, join) && (part == 1 || !form.is(FunctorKind.JOINS, join))) {
      return outer.denied();
    }
    // If not both are so, each still may be.
    return outer.truth() == Truth.NO ? outer.with(Truth.OPEN) : outer;
  }

  /** Returns an event's standing, after its own adverbs, conditions and denying phrases. */
  Standing ofEvent(Value event, Standing outer) {
    Compound core = form.core(event);
    Standing standing = outer.at(form.isPast(event));
    for (Compound term : form.about(event)) {
      if (term == core) {
        continue;
      }
      if (term.arguments().size() == 1) {
        standing = form.is(FunctorKind.NEGATES, term) ? denied(standing) : below(term, standing);
      } else if (isCondition(term)) {
        standing = standing.conditional();
      } else if (!standing.isPast() && foretells(term)) {
        standing = standing.with(Truth.OPEN);
      } else if (!form.is(FunctorKind.NEGATES, term) && !form.isFormula(Form.last(term))) {
        // "Left for no reason" does not deny the leaving, but "for no reason would he leave" does.
        boolean reaches =
            form.is(FunctorKind.SUBJECT, term)
                || (core != null && !Form.follows(Form.last(term), core));
        Standing now = withPhrase(Form.last(term), standing);
        standing = reaches || now.equals(standing) ? now : standing.with(Truth.OPEN);
      }
    }
    return standing;
  }

  /** "We fly tomorrow" is only a plan. */
  private boolean foretells(Compound relation) {
    return form.is(FunctorKind.TIMES, relation)
        && !form.isFormula(Form.last(relation))
        && Values.contains(Form.last(relation), part -> form.is(FunctorKind.FORETELLS, part));
  }

  private boolean isCondition(Compound relation) {
    return form.is(FunctorKind.CONDITIONS, relation)
        || (form.is(FunctorKind.TRIGGERS, relation) && !form.isPast(relation.argument(0)));
  }

  /** Returns the standing of a predicate, given one of its phrases. */
  Standing withPhrase(Value phrase, Standing standing) {
    return switch (force(phrase)) {
      case YES -> standing;
      case NO -> denied(standing);
      case OPEN -> standing.with(Truth.OPEN);
    };
  }

  private Standing denied(Standing standing) {
    int place = standing.under().size();
    boolean reachesOver =
        place > standing.clause()
            && form.semantics.is(FunctorKind.PERMITS, standing.under().get(place - 1).name());
    return standing.marked(
        standing.truth().denied(), reachesOver ? place - 1 : place, Standing.Mark.NOT);
  }

  /**
   * Tells what a phrase does to its predicate: "nobody" denies it, and "not all" leaves it open.
   */
  private Truth force(Value phrase) {
    if (!(phrase instanceof Compound term)) {
      return Truth.YES;
    }
    if (form.semantics.asQuantifier(term) != null) {
      return forceOfQuantifier(term);
    }
    if (form.isJoin(term)) {
      boolean deniesBoth = form.is(FunctorKind.NEGATES, term) && !form.is(FunctorKind.JOINS, term);
      return deniesBoth
              || (force(term.argument(0)) == Truth.NO && force(term.argument(1)) == Truth.NO)
          ? Truth.NO
          : Truth.YES;
    }
    if (term.arguments().size() == 1
        && form.is(FunctorKind.NEGATES, term)
        && form.namesThing(term)) {
      Compound inner = form.semantics.asQuantifier(term.argument(0));
      return inner != null && isGeneral(inner) ? Truth.OPEN : Truth.NO;
    }
    return Truth.YES;
  }

  private Truth forceOfQuantifier(Compound quantifier) {
    if (form.is(FunctorKind.NEGATES, quantifier.argument(0))) {
      return Truth.NO;
    }
    Truth force = suspends(quantifier.argument(0)) ? Truth.OPEN : Truth.YES;
    for (Value member : Values.conjuncts(quantifier.argument(2))) {
      if (member instanceof Compound term
          && Form.isPredicate(term)
          && term.argument(0).equals(quantifier.argument(1))) {
        if (term.arguments().size() == 1) {
          force = weakens(term, force) ? Truth.OPEN : force;
        } else if (form.is(FunctorKind.EQUATES, term)) {
          force = force == Truth.YES ? force(Form.last(term)) : force;
        } else if (force(Form.last(term)) == Truth.NO
            && !Form.follows(Form.last(term), nounOr(term))) {
          // "nobody's dog"
          force = Truth.NO;
        }
      }
    }
    return force;
  }

  /** "Few" leaves its predicate open, and so does the "almost" of "almost nobody". */
  private boolean weakens(Compound modifier, Truth force) {
    return (force == Truth.NO && form.is(FunctorKind.NEGATES, modifier))
        || (modifier != form.core(modifier.argument(0)) && form.is(FunctorKind.SUSPENDS, modifier));
  }

  private Compound nounOr(Compound member) {
    return Objects.requireNonNullElse(form.core(member.argument(0)), member);
  }

  private boolean isGeneral(Compound quantifier) {
    return form.is(FunctorKind.GENERALIZES, quantifier.argument(0));
  }

  /** Returns the standing of the clause that completes a verb or an adjective. */
  Standing ofComplement(
      Standing.Mark governor, Value clause, Standing outer, List<Value> participants) {
    return implied(
        form.semantics.implicationOf(governor.name(), sharesSubject(clause, participants)),
        governor,
        outer,
        participants);
  }

  private Standing implied(
      Semantics.Implication implied,
      Standing.Mark governor,
      Standing outer,
      List<Value> participants) {
    Truth truth =
        switch (outer.truth()) {
          case YES ->
              outer.isPast() && form.semantics.is(FunctorKind.ACHIEVES, governor.name())
                  ? Truth.YES
                  : implied.ifSo();
          case NO -> implied.ifNot();
          case OPEN ->
              implied.ifSo() == implied.ifNot() && !outer.under().contains(Standing.Mark.IF)
                  ? implied.ifSo()
                  : Truth.OPEN;
        };
    return outer.inner(truth, outer.suspended(governor).under(), participants);
  }

  boolean sharesSubject(Value clause, List<Value> participants) {
    // A verb such as "begin" has no subject of its own.
    return participants.isEmpty()
        || form.subjectOf(clause)
            .filter(
                inner ->
                    isControlled(inner)
                        || participants.stream().anyMatch(outer -> Form.isSame(outer, inner)))
            .isPresent();
  }

  private boolean isControlled(Value subject) {
    Value word = form.pronoun(subject);
    return word != null && form.is(FunctorKind.CONTROLLED, word);
  }

  /** Tells whether a clause asks who, what or why, under a verb that takes the rest for granted. */
  boolean isAnswered(Standing.Mark governor, Value clause) {
    Value event = form.topic(clause);
    return form.semantics.implicationOf(governor.name(), false).ifSo() == Truth.YES
        && form.is(FunctorKind.SUSPENDS, clause)
        && form.subjectOf(clause)
            .filter(
                subject -> Span.around(subject) != null && !sharesSubjectAbove(subject, governor))
            .isPresent()
        && form.about(event).stream()
            .map(term -> form.quantifier(Form.last(term)))
            .anyMatch(phrase -> phrase != null && form.is(FunctorKind.ASKS, phrase.argument(0)));
  }

  /** "Knows what to do" has its subject before the verb, and says nothing of what is done. */
  private static boolean sharesSubjectAbove(Value subject, Standing.Mark governor) {
    Span verb = governor.span();
    return verb == null || requireNonNull(Span.around(subject)).start() < verb.start();
  }

  /** Returns the standing of a clause that a relation joins to an event or a thing. */
  Standing ofSubordinate(
      Standing.@Nullable Mark governor,
      Compound relation,
      Standing outer,
      List<Value> participants) {
    Semantics.Implication declared =
        governor == null
            ? null
            : form.semantics.implications().get(governor.name() + "_" + relation.functor());
    if (governor != null && declared != null) {
      return implied(declared, governor, outer, participants);
    }
    Value clause = Form.last(relation);
    if (form.is(FunctorKind.NEGATES, relation)) {
      Truth truth = outer.truth() == Truth.YES ? Truth.NO : Truth.OPEN;
      return outer.inner(Truth.OPEN, outer.under(), participants).denied().with(truth);
    }
    if (isCondition(relation)) {
      return outer.inner(Truth.OPEN, reports(outer), participants).conditional();
    }
    boolean wasSo = form.isPast(form.topic(clause)) && isActual(outer);
    if ((form.is(FunctorKind.PRESUPPOSES, relation) && isActual(outer))
        || (goesAlong(relation, outer, participants) && (wasSo || outer.truth() == Truth.YES))
        || (form.is(FunctorKind.PRECEDES, relation) && wasSo && outer.isPast())) {
      return outer.inner(Truth.YES, reports(outer), participants);
    }
    return outer.inner(
        Truth.OPEN, outer.suspended(Standing.Mark.of(relation)).under(), participants);
  }

  /** "Flying helped" says that someone flew, and "flying helps" does not. */
  private boolean goesAlong(Compound relation, Standing outer, List<Value> participants) {
    return form.isEvent(relation.argument(0))
        && !mayComplete(relation, participants)
        && (form.is(FunctorKind.ACCOMPANIES, relation)
            || form.is(FunctorKind.TRIGGERS, relation)
            || (form.is(FunctorKind.SUBJECT, relation) && outer.isPast()));
  }

  /** In "plans on leaving" and "is keen on leaving", the clause may be a complement. */
  private boolean mayComplete(Compound relation, List<Value> participants) {
    Compound verb = form.core(relation.argument(0));
    Value clause = Form.last(relation);
    return verb != null
        && form.is(FunctorKind.COMPLETES, relation)
        && participants.size() == 1
        && !form.isPast(form.topic(clause))
        && (form.is(FunctorKind.SEEKS, verb)
            || form.is(FunctorKind.PREDICATES, verb)
            || form.semantics.implicationOf(verb.functor(), true).ifSo() == Truth.NO);
  }

  /** Under a condition not even a past tense says that something happened. */
  private static boolean isActual(Standing standing) {
    return !standing.under().contains(Standing.Mark.IF);
  }

  /** What is taken for granted is under nothing, but it is still its speaker's word. */
  private List<Standing.Mark> reports(Standing standing) {
    return standing.under().stream()
        .filter(mark -> form.semantics.is(FunctorKind.REPORTS, mark.name()))
        .toList();
  }

  /** Returns the standing of the clauses that describe what a quantifier is about. */
  Standing ofRestriction(Compound quantifier, Standing outer) {
    boolean isDenied = outer.isDenied() || form.is(FunctorKind.NEGATES, quantifier.argument(0));
    boolean isSo =
        form.is(FunctorKind.IDENTIFIES, quantifier.argument(0))
            || (outer.truth() == Truth.YES
                && !isDenied
                && (outer.isPast() || !isGeneral(quantifier)))
            || (!isDenied
                && isActual(outer)
                && !isGeneral(quantifier)
                && Values.conjuncts(quantifier.argument(2)).stream()
                    .anyMatch(member -> form.isPast(form.topic(member))));
    // In "a pilot who drinks must rest", the drinking is no duty.
    boolean hasModal =
        outer.under().stream()
            .map(Standing.Mark::name)
            .anyMatch(
                name ->
                    form.semantics.is(FunctorKind.MODAL, name)
                        && !form.semantics.is(FunctorKind.SEEKS, name));
    return outer.inner(
        isSo ? Truth.YES : Truth.OPEN,
        isSo || hasModal ? reports(outer) : outer.under(),
        List.of());
  }
}
