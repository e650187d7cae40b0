package org.unilr.internal.interpret.form;

import static org.unilr.internal.grammar.rule.FunctorKind.FORETELLS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.unilr.internal.grammar.rule.Truth;

/**
 * Whether what is said at some place of a form holds, and what stands above it.
 *
 * @param under the operators and the governing words above it, outermost first
 * @param clause where those of the innermost clause start
 * @param isNegative its polarity, which tells "don't leave" from "leave" though both are open
 * @param isMain whether the clause depends on no other
 * @param isPast whether its event lies in the past
 */
public record Factuality(
    Truth truth,
    List<Functor> under,
    int clause,
    boolean isNegative,
    boolean isMain,
    boolean isPast) {
  static final Factuality TOP = new Factuality(Truth.YES, List.of(), 0, false, true, false);

  /** What results call any denial and any condition, in whatever words the grammar has them. */
  static final Functor NOT = Functor.of("not");

  static final Functor IF = Functor.of("if");

  /** Which way a date points that leaves out its year or its week. */
  public enum Direction {
    PAST,
    FUTURE,
    UNSAID
  }

  /** Returns what stands above it in its own clause. */
  public List<Functor> operators() {
    return under.subList(clause, under.size());
  }

  /** Tells whether the text says that it is not so, or asks, allows or orders that it not be. */
  public boolean isDenied() {
    return truth == Truth.NO || (truth == Truth.OPEN && isNegative);
  }

  /** Tells whether the clause itself has a denial, whatever else leaves it open. */
  public boolean hasOwnDenial() {
    return truth == Truth.NO
        || (truth == Truth.OPEN && Collections.frequency(operators(), NOT) % 2 == 1);
  }

  /** "Will have left" points ahead, and "will say that he left" back. */
  public Direction direction() {
    List<Functor> counted = isPast ? operators() : under;
    if (counted.stream().anyMatch(operator -> operator.is(FORETELLS))) {
      return Direction.FUTURE;
    }
    return isPast ? Direction.PAST : Direction.UNSAID;
  }

  boolean isConditional() {
    return under.contains(IF);
  }

  Factuality denied() {
    return denied(under.size());
  }

  /** Adds a denial at some place among the operators. */
  Factuality denied(int place) {
    return new Factuality(truth.denied(), with(place, NOT), clause, !isNegative, isMain, isPast);
  }

  Factuality suspended(Functor operator) {
    return below(operator).with(Truth.OPEN);
  }

  Factuality below(Functor operator) {
    return new Factuality(truth, with(under.size(), operator), clause, isNegative, isMain, isPast);
  }

  /** A condition stands above all else in its clause. */
  Factuality conditional() {
    return operators().contains(IF)
        ? this
        : new Factuality(Truth.OPEN, with(clause, IF), clause, isNegative, isMain, isPast);
  }

  Factuality with(Truth now) {
    return new Factuality(now, under, clause, isNegative, isMain, isPast);
  }

  private List<Functor> with(int place, Functor operator) {
    List<Functor> more = new ArrayList<>(under);
    more.add(place, operator);
    return more;
  }

  Factuality at(boolean past) {
    return new Factuality(truth, under, clause, isNegative, isMain, past);
  }

  /** Starts a clause that depends on another. */
  static Factuality dependent(Truth truth, List<Functor> under, boolean isNegative) {
    return new Factuality(truth, under, under.size(), isNegative, false, false);
  }
}
