package org.unilr.internal.interpret.form;

import static org.unilr.internal.grammar.rule.FunctorKind.CONDITIONS;
import static org.unilr.internal.grammar.rule.FunctorKind.FORETELLS;
import static org.unilr.internal.grammar.rule.FunctorKind.REPORTS;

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
  public static final Factuality TOP = new Factuality(Truth.YES, List.of(), 0, false, true, false);

  /** What results call any denial and any condition, in whatever words the grammar has them. */
  static final Functor NOT = Functor.of("not");

  static final Functor IF = Functor.of("if");

  /** Stands above a condition itself, where {@link #IF} stands above what depends on it. */
  static final Functor CONDITION = Functor.of("if", CONDITIONS);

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

  /** Tells whether it is a condition, or depends on one. */
  public boolean isConditional() {
    return under.contains(IF) || isCondition();
  }

  public boolean isCondition() {
    return under.contains(CONDITION);
  }

  public Factuality denied() {
    return denied(under.size());
  }

  /** Adds a denial at some place among the operators. */
  Factuality denied(int place) {
    return new Factuality(truth.denied(), with(place, NOT), clause, !isNegative, isMain, isPast);
  }

  public Factuality suspended(Functor operator) {
    return below(operator).with(Truth.OPEN);
  }

  public Factuality below(Functor operator) {
    return new Factuality(truth, with(under.size(), operator), clause, isNegative, isMain, isPast);
  }

  /** A condition stands above all else in its clause. */
  public Factuality conditional() {
    return operators().contains(IF) || operators().contains(CONDITION) ? this : above(clause, IF);
  }

  /** Returns it as that of a condition. */
  public Factuality asCondition() {
    return above(clause, CONDITION);
  }

  private Factuality above(int place, Functor operator) {
    return new Factuality(Truth.OPEN, with(place, operator), clause, isNegative, isMain, isPast);
  }

  /**
   * Returns it within something that the form does not have, such as the lead-in of its list.
   *
   * @param dropped how many of its own outermost operators give way
   */
  public Factuality within(List<Functor> outer, int dropped) {
    List<Functor> all = new ArrayList<>(outer);
    all.addAll(under.subList(dropped, under.size()));
    return new Factuality(
        truth, all, outer.size() + Math.max(0, clause - dropped), isNegative, isMain, isPast);
  }

  /** What is taken for granted is under nothing, but it is still its speaker's word. */
  public Factuality granted() {
    return dependent(
        Truth.YES,
        under.isEmpty()
            ? under
            : under.stream().filter(above -> above.is(REPORTS)).map(Functor::withoutForce).toList(),
        false);
  }

  /** Returns it for what a rule only mentions, and does not ask for. */
  public Factuality withoutForce() {
    List<Functor> plain = under.stream().map(Functor::withoutForce).toList();
    return new Factuality(truth, plain, clause, isNegative, isMain, isPast);
  }

  public Factuality with(Truth now) {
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
