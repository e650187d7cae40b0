package org.unilr.internal.parser.phase2;

/** What {@link ForestFilter} asks about rules. {@link RuleMatcher} explains the terms. */
interface MatchingStrategy {
  int start(int production, int goal);

  int entry(int rule, int goal);

  int advance(int step, int daughter);

  /** Returns the complete match that a match becomes if its other daughters are left open. */
  int abandon(int match);

  /** Tells whether a phrase may stand at the root. */
  default boolean isWanted(int phrase) {
    return true;
  }

  int atom(int functor);

  int size(int match);

  int element(int match, int index);

  int goalOf(int step);

  int ruleOf(int result);

  int motherOf(int result);
}
