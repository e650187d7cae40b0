package org.unilr.internal.interpret.logic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.FunctorKind;
import org.unilr.internal.grammar.rule.Logic;
import org.unilr.internal.grammar.rule.LogicKind;
import org.unilr.internal.grammar.rule.Semantics;
import org.unilr.internal.grammar.value.Functors;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;

/** Tells what the parts of a logical form are, by a grammar's declarations. */
record Forms(Semantics semantics, Logic logic) {
  /** An event, and the conjunction of all that is said of it. */
  static final String CLAUSE = "$clause";

  /** A condition, and what holds under it. */
  static final String IF = "$if";

  /** Denies a formula or a phrase. */
  static final String NOT = "$not";

  /** A formula that holds, and that follows from no other. */
  static final String FOCUS = "$focus";

  /** The name of an order, and two phrases. */
  static final String COMPARISON = "$comparison";

  /** Wraps the determiner of something that is looked for, and need not exist. */
  static final String SOUGHT = "$sought";

  /** The name of a bound, a variable and a number. */
  static final String COUNT = "$count";

  /** Wraps a number that is not exceeded. */
  static final String AT_MOST = "$at_most";

  /** Relates an event to an earlier one. */
  static final String LATER = "$later";

  /** Returns the functor of a compound or the name of an atom, and else the empty text. */
  static String word(Value value) {
    return value instanceof Compound compound
        ? compound.functor()
        : value instanceof Atom atom ? atom.name() : "";
  }

  static List<Value> arguments(Value value) {
    return value instanceof Compound compound ? compound.arguments() : List.of();
  }

  static Value conjunction(List<Value> conjuncts) {
    return conjuncts.stream()
        .reduce((left, right) -> new Compound(Functors.AND, left, right))
        .orElseThrow();
  }

  boolean is(Value value, FunctorKind... kinds) {
    return Arrays.stream(kinds).anyMatch(kind -> semantics.is(kind, value));
  }

  boolean is(Value value, LogicKind... kinds) {
    return Arrays.stream(kinds).anyMatch(kind -> logic.is(kind, word(value)));
  }

  boolean denies(Value value) {
    return word(value).equals(NOT) || is(value, FunctorKind.NEGATES);
  }

  /** Tells whether a value has the functor of a connective, and operands for it. */
  boolean isCoordination(Value value) {
    return arguments(value).size() > 1
        && is(value, FunctorKind.JOINS, FunctorKind.OFFERS, FunctorKind.NEGATES);
  }

  /** Returns a coordination with the first connective of another kind, if there is one. */
  Value rejoined(Value coordination, FunctorKind kind) {
    return semantics.all(kind).stream()
        .findFirst()
        .<Value>map(connective -> new Compound(connective, arguments(coordination)))
        .orElse(coordination);
  }

  /** Tells whether a value is one of the declared functors that take a formula. */
  boolean isOperator(Value value) {
    return arguments(value).size() == 1
        && (denies(value)
            || is(value, FunctorKind.MODAL, FunctorKind.SUSPENDS)
            || is(value, LogicKind.HEDGES, LogicKind.POSSIBLE, LogicKind.NECESSARY));
  }

  /** Tells whether a value stands for things by a variable, a name or a pronoun. */
  boolean isPhrase(Value value) {
    if (value instanceof Variable || semantics.asQuantifier(value) != null) {
      return true;
    }
    List<Value> parts = arguments(value);
    if (is(value, FunctorKind.NAME, FunctorKind.PRONOUN)) {
      return !parts.isEmpty() && parts.stream().allMatch(Values::isGround);
    }
    return (isCoordination(value) || (parts.size() == 1 && denies(value)))
        && parts.stream().noneMatch(this::isFormula);
  }

  /** Tells whether an argument says something. Any other is a phrase or a constant. */
  boolean isFormula(Value value) {
    return value instanceof Compound compound
        && !isPhrase(value)
        && (compound.is(Functors.AND, 2)
            || compound.arguments().stream().anyMatch(part -> isPhrase(part) || isFormula(part)));
  }

  /** Returns what the copies of a phrase have in common. */
  Object key(Value phrase) {
    Compound quantifier = semantics.asQuantifier(phrase);
    if (quantifier != null) {
      return quantifier.argument(1);
    }
    if (arguments(phrase).size() == 1 && denies(phrase)) {
      return key(arguments(phrase).get(0));
    }
    Span words = is(phrase, FunctorKind.PRONOUN) ? Span.around(phrase) : null;
    return words == null ? phrase : List.of(phrase, words);
  }

  /** Returns the conjuncts of a {@link #CLAUSE}, the verb first. */
  static List<Value> said(Value clause) {
    return Values.conjuncts(arguments(clause).get(1));
  }

  /** Returns the clause or the predicate under some operators. */
  Value core(Value formula) {
    List<Value> parts = arguments(formula);
    if (word(formula).equals(IF)) {
      return core(parts.get(1));
    }
    boolean passes =
        parts.size() == 1
            && isFormula(parts.get(0))
            && (denies(formula)
                || is(formula, FunctorKind.MODAL)
                || (Functors.isPredicate(word(formula))
                    && !isOperator(formula)
                    && isPredication(parts.get(0))));
    return passes ? core(parts.get(0)) : formula;
  }

  /** Tells whether a formula is one predicate, as what a word of degree applies to is. */
  private boolean isPredication(Value formula) {
    return Functors.isPredicate(word(formula))
        && arguments(formula).size() == 1
        && !isOperator(formula);
  }

  /** Returns the phrase that a formula is about, if it has one. */
  @Nullable Value subject(Value formula) {
    Value core = core(formula);
    if (word(core).equals(CLAUSE)) {
      List<Value> said = said(core);
      if (is(said.get(0), FunctorKind.PREDICATES) && arguments(said.get(0)).size() == 2) {
        return subject(Values.conjuncts(arguments(said.get(0)).get(1)).get(0));
      }
      Value own = filler(said, FunctorKind.SUBJECT);
      if (own != null) {
        return isFormula(own) ? null : own;
      }
      // "Began to rain" has no subject but that of its complement.
      Value act = filler(said, FunctorKind.COMPLEMENT);
      return act != null && semantics.actImplications().containsKey(word(said.get(0)))
          ? subject(act)
          : null;
    }
    List<Value> parts = arguments(core);
    int first = word(core).equals(COMPARISON) ? 1 : 0;
    return parts.size() > first && isPhrase(parts.get(first)) ? parts.get(first) : null;
  }

  private @Nullable Value filler(List<Value> said, FunctorKind kind) {
    return said.stream()
        .filter(role -> is(role, kind) && arguments(role).size() == 2)
        .map(role -> arguments(role).get(1))
        .findFirst()
        .orElse(null);
  }

  /** Returns the phrases of a formula in their order, without those inside other phrases. */
  List<Value> phrases(Value formula) {
    List<Value> found = new ArrayList<>();
    for (Value part : arguments(formula)) {
      found.addAll(isPhrase(part) ? List.of(part) : phrases(part));
    }
    return found;
  }
}
