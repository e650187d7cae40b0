package org.unilr.internal.parser.phase2;

import org.unilr.internal.support.collect.PairMap;
import org.unilr.internal.support.limit.Budget;

/**
 * Forgives one clash of one feature in each derivation. Its number for a match, a step or a phrase
 * is twice that of the strict matcher, plus one if the clash has been forgiven in it already.
 *
 * <p>It serves one sentence. Each distinct match is charged to that sentence's budget once, even if
 * the memo has it already. So the search gives up at the same point whatever was parsed before.
 */
final class ForgivingMatcher implements MatchingStrategy {
  /** In a warm parser about one match in three is new, so a third of each cost is charged. */
  private static final int MATCHES_PER_NEW_ONE = 3;

  private final RuleMatcher strict;
  private final Budget budget;
  private final PairMap paid = new PairMap();

  private final Leniency leniency;

  ForgivingMatcher(RuleMatcher strict, Leniency leniency, Budget budget) {
    this.leniency = leniency;
    this.strict = strict;
    this.budget = budget;
  }

  private int paidFor(int match) {
    if (match != RuleMatcher.FAILED && paid.size() == paid.number(match, 0)) {
      budget.allocate(strict.cost(match) / MATCHES_PER_NEW_ONE);
    }
    return match;
  }

  private static int marked(int number, int forgiven) {
    return number == RuleMatcher.FAILED ? number : 2 * number + (forgiven & 1);
  }

  @Override
  public int start(int production, int goal) {
    return marked(paidFor(strict.start(production, goal)), 0);
  }

  @Override
  public int entry(int rule, int goal) {
    return marked(paidFor(strict.entry(rule, goal)), 0);
  }

  @Override
  public int advance(int step, int daughter) {
    if ((step & daughter & 1) != 0) {
      return RuleMatcher.FAILED;
    }
    int match = paidFor(strict.advance(step / 2, daughter / 2));
    return match != RuleMatcher.FAILED
            || leniency == Leniency.UNFINISHED
            || ((step | daughter) & 1) != 0
        ? marked(match, step | daughter)
        : marked(
            paidFor(strict.forgive(step / 2, daughter / 2, leniency == Leniency.DISAGREEMENT)), 1);
  }

  @Override
  public int abandon(int match) {
    return marked(paidFor(strict.abandon(match / 2)), match);
  }

  @Override
  public boolean isWanted(int phrase) {
    return (phrase & 1) != 0 || leniency == Leniency.UNFINISHED;
  }

  @Override
  public int atom(int functor) {
    return marked(strict.atom(functor), 0);
  }

  @Override
  public int size(int match) {
    return match == RuleMatcher.FAILED ? 0 : strict.size(match / 2);
  }

  @Override
  public int element(int match, int index) {
    return marked(strict.element(match / 2, index), match);
  }

  @Override
  public int goalOf(int step) {
    return strict.goalOf(step / 2);
  }

  @Override
  public int ruleOf(int result) {
    return strict.ruleOf(result / 2);
  }

  @Override
  public int motherOf(int result) {
    return marked(strict.motherOf(result / 2), result);
  }
}
