package org.unilr.internal.interpret.form;

import static org.unilr.internal.grammar.rule.FunctorKind.ACCOMPANIES;
import static org.unilr.internal.grammar.rule.FunctorKind.ALLOWS;
import static org.unilr.internal.grammar.rule.FunctorKind.BARE;
import static org.unilr.internal.grammar.rule.FunctorKind.CONDITIONS;
import static org.unilr.internal.grammar.rule.FunctorKind.EQUATES;
import static org.unilr.internal.grammar.rule.FunctorKind.EXISTENTIAL;
import static org.unilr.internal.grammar.rule.FunctorKind.GENERALIZES;
import static org.unilr.internal.grammar.rule.FunctorKind.IDENTIFIES;
import static org.unilr.internal.grammar.rule.FunctorKind.KIND;
import static org.unilr.internal.grammar.rule.FunctorKind.MODAL;
import static org.unilr.internal.grammar.rule.FunctorKind.NEGATES;
import static org.unilr.internal.grammar.rule.FunctorKind.OFFERS;
import static org.unilr.internal.grammar.rule.FunctorKind.PERMITS;
import static org.unilr.internal.grammar.rule.FunctorKind.PRESUPPOSES;
import static org.unilr.internal.grammar.rule.FunctorKind.PRIVATIVE;
import static org.unilr.internal.grammar.rule.FunctorKind.REPORTS;
import static org.unilr.internal.grammar.rule.FunctorKind.REQUIRES;
import static org.unilr.internal.grammar.rule.FunctorKind.STRENGTHENS;
import static org.unilr.internal.grammar.rule.FunctorKind.SUBJECT;
import static org.unilr.internal.grammar.rule.FunctorKind.SUSPENDS;
import static org.unilr.internal.grammar.rule.FunctorKind.UNIVERSAL;

import java.util.List;
import java.util.Objects;
import org.unilr.internal.grammar.rule.Semantics.Implication;
import org.unilr.internal.grammar.rule.Truth;
import org.unilr.internal.grammar.value.Functors;
import org.unilr.internal.interpret.form.Phrase.Constant;
import org.unilr.internal.interpret.form.Phrase.Coordinated;
import org.unilr.internal.interpret.form.Phrase.Quantified;
import org.unilr.internal.interpret.form.Proposition.Coordination;
import org.unilr.internal.interpret.form.Proposition.Embedded;
import org.unilr.internal.interpret.form.Proposition.Operation;
import org.unilr.internal.interpret.form.Proposition.Predication;

/** The rules by which {@link Factuality} passes from a node to those below it. */
final class ProjectionRules {
  private ProjectionRules() {}

  static Factuality below(Operation operation, Factuality outer) {
    Functor operator = operation.operator();
    if (operator.is(PRIVATIVE)) {
      return outer.below(operator).with(operator.is(STRENGTHENS) ? nearly(outer) : Truth.OPEN);
    }
    if (operator.is(NEGATES)) {
      Factuality denied = operation.isAdverb() ? deniedFromWithin(outer) : outer.denied();
      return operator.is(STRENGTHENS) ? denied.with(nearly(outer)) : denied;
    }
    if (asksOnlyForCircumstance(operation) && outer.isMain()) {
      return outer.below(operator);
    }
    if (operator.isNonVeridical() || isUnknown(operation)) {
      // "May have left" is a guess, since nobody can permit what is past.
      boolean isGuess = operator.is(ALLOWS) && operation.body().isPast();
      return outer.suspended(isGuess ? operator.withoutForce() : operator);
    }
    return operation.isAdverb() && operator.is(REPORTS) ? outer.below(operator) : outer;
  }

  /** "Why did he leave?" and "When did he leave?" take the leaving for granted. */
  private static boolean asksOnlyForCircumstance(Operation question) {
    return question.operator().is(SUSPENDS)
        && question.operator().span() == null
        && question.body() instanceof Proposition.Clause clause
        && clause.isPast()
        && Proposition.relations(clause.modifiers()).stream()
            .anyMatch(
                it ->
                    !it.functor().is(SUBJECT)
                        && it.filler() instanceof Quantified wh
                        && wh.determiner().is(GENERALIZES));
  }

  /** Who did not almost fall may have fallen, or not. */
  private static Truth nearly(Factuality outer) {
    return outer.truth() == Truth.YES ? Truth.NO : Truth.OPEN;
  }

  /** An operator that is no word and has no declaration may well be a question. */
  private static boolean isUnknown(Operation operation) {
    Functor operator = operation.operator();
    return operator.span() == null
        && operator.kinds().isEmpty()
        && Functors.isPredicate(operator.name())
        && !isDegree(operation.body().core());
  }

  private static boolean isDegree(Proposition operand) {
    return operand instanceof Predication predicate
        && !predicate.parts().isEmpty()
        && !(predicate.subject() instanceof Constant);
  }

  /** Returns the factuality of one part of a coordination of propositions or phrases. */
  static Factuality joined(Functor connective, int part, Factuality outer) {
    if (connective.is(OFFERS)) {
      return outer.truth() == Truth.NO ? outer : outer.suspended(connective);
    }
    // If not both are so, each still may be.
    Factuality each = outer.truth() == Truth.NO ? outer.with(Truth.OPEN) : outer;
    return Coordination.denies(connective, part) ? each.denied() : each;
  }

  /** Returns the factuality of a predicate, given what one of its phrases does to it. */
  static Factuality withForce(Truth force, Factuality outer) {
    return switch (force) {
      case YES -> outer;
      case NO -> deniedFromWithin(outer);
      case OPEN -> outer.with(Truth.OPEN);
    };
  }

  /** "Nobody may" and "may never" are both "may not". */
  private static Factuality deniedFromWithin(Factuality outer) {
    List<Functor> operators = outer.operators();
    boolean reachesOver = !operators.isEmpty() && operators.get(operators.size() - 1).is(PERMITS);
    return outer.denied(outer.under().size() - (reachesOver ? 1 : 0));
  }

  /** Tells what a phrase does to its predicate: "nobody" denies it, and "few" leaves it open. */
  static Truth force(Node phrase) {
    if (phrase instanceof Quantified quantified) {
      return forceOfQuantifier(quantified);
    }
    // In then(go(a), not(stop(a))), the denial concerns only its own argument.
    if (!(phrase instanceof Coordinated joined)
        || joined.parts().stream().allMatch(Constant.class::isInstance)) {
      return Truth.YES;
    }
    if (!Coordination.denies(joined.connective(), 0)) {
      boolean allDeny = joined.parts().stream().allMatch(member -> force(member) == Truth.NO);
      return allDeny ? Truth.NO : Truth.YES;
    }
    // "Not all" and "not nobody"
    boolean isPartial =
        joined.parts().size() == 1
            && joined.parts().get(0) instanceof Quantified inner
            && inner.isGeneral();
    return isPartial ? Truth.OPEN : Truth.NO;
  }

  private static Truth forceOfQuantifier(Quantified phrase) {
    if (phrase.determiner().is(NEGATES)) {
      return Truth.NO;
    }
    Truth force = phrase.determiner().isNonVeridical() ? Truth.OPEN : Truth.YES;
    Functor noun = phrase.noun();
    for (Proposition member : phrase.restriction()) {
      if (!(withoutDegree(member) instanceof Predication modifier) || modifier.parts().isEmpty()) {
        continue;
      }
      Functor word = modifier.functor();
      if (modifier.parts().size() == 1) {
        // "Few" leaves its predicate open, and so does the "almost" of "almost nobody".
        boolean isNoun =
            noun != null
                && Objects.equals(noun.span(), word.span())
                && noun.name().equals(word.name());
        if ((word.is(SUSPENDS) && !isNoun && !vouchesForSome(phrase.determiner()))
            || (word.is(NEGATES) && force == Truth.NO)) {
          force = Truth.OPEN;
        }
      } else if (word.is(EQUATES)) {
        force = force == Truth.YES ? force(modifier.filler()) : force;
      } else if (force(modifier.filler()) == Truth.NO
          && !Objects.requireNonNullElse(noun, word).precedes(modifier.filler().source())) {
        // "nobody's dog"
        force = Truth.NO;
      }
    }
    return force;
  }

  /** "Very few" does what "few" does, and "not few" does not. */
  private static Proposition withoutDegree(Proposition modifier) {
    return modifier instanceof Operation degree && !degree.operator().isNonVeridical()
        ? degree.body()
        : modifier;
  }

  /** Unlike "few days", "a few days", "the past few days" and "every few days" deny nothing. */
  private static boolean vouchesForSome(Functor determiner) {
    return determiner.isAny(IDENTIFIES, UNIVERSAL, EXISTENTIAL) && !determiner.is(BARE);
  }

  /** Returns the factuality of a clause that is an argument of a predicate or a relation. */
  static Factuality embedded(Embedded clause, Functor relation, Factuality outer) {
    Implication implied = clause.implication();
    Truth truth =
        switch (outer.truth()) {
          case YES -> implied.ifSo();
          case NO -> implied.ifNot();
          // Under a condition or in a rule not even a past tense says that something happened.
          case OPEN ->
              implied.ifSo() == implied.ifNot()
                      && !outer.isConditional()
                      && (clause.governor() != null || relation.is(PRESUPPOSES) || !isRule(outer))
                  ? implied.ifSo()
                  : Truth.OPEN;
        };
    Functor governor = clause.governor();
    if (governor != null) {
      // "Don't forget to" asks for the act, and "refuse to" against it.
      Truth asked = outer.isDenied() ? implied.ifNot() : implied.ifSo();
      boolean isNegative = asked == Truth.OPEN ? outer.isDenied() : asked == Truth.NO;
      return Factuality.dependent(truth, outer.below(governor).under(), isNegative);
    }
    if (truth == Truth.YES) {
      return outer.granted();
    }
    if (relation.is(CONDITIONS) && implied.equals(Implication.NOTHING)) {
      return outer.granted().asCondition();
    }
    return relation.is(NEGATES)
        ? Factuality.dependent(truth, outer.under(), outer.isDenied()).denied().with(truth)
        : Factuality.dependent(truth, outer.below(relation).under(), outer.isDenied());
  }

  /** Tells whether a clause is conditional, or has a modal that lays down a rule. */
  static boolean isRule(Factuality clause) {
    return clause.isConditional()
        || clause.under().stream()
            .anyMatch(it -> it.is(MODAL) && (it.is(REQUIRES) || Force.of(clause) != null));
  }

  /** A parse may hang "provided that you pay" on the last noun, but it limits the clause. */
  static boolean hasCondition(Node phrase) {
    if (phrase instanceof Predication relation
        && relation.functor().is(CONDITIONS)
        && !relation.functor().is(ACCOMPANIES)) {
      return true;
    }
    return (phrase instanceof Phrase || phrase instanceof Predication)
        && phrase.parts().stream().anyMatch(ProjectionRules::hasCondition);
  }

  /** Returns the factuality of the clauses that describe what a quantifier is about. */
  static Factuality restriction(Quantified phrase, Factuality outer) {
    boolean isDenied = outer.hasOwnDenial() || phrase.determiner().is(NEGATES);
    boolean isSo =
        phrase.determiner().is(IDENTIFIES)
            || (outer.truth() == Truth.YES && !isDenied && (outer.isPast() || !phrase.isGeneral()))
            || (!isDenied
                && !outer.isConditional()
                && !phrase.determiner().isAny(KIND, GENERALIZES)
                && (!phrase.isGeneral() || outer.truth() == Truth.YES)
                && phrase.restriction().stream().anyMatch(Proposition::isPast));
    // In "a pilot who drinks must rest", the drinking is no duty.
    boolean hasModal = outer.under().stream().anyMatch(above -> above.is(MODAL));
    return Factuality.dependent(
        isSo ? Truth.YES : Truth.OPEN,
        (isSo || hasModal ? outer.granted() : outer.withoutForce()).under(),
        outer.isDenied());
  }
}
