package org.unilr.internal.parser.phase2;

import java.util.List;
import org.unilr.internal.compiler.encoding.Vocabulary;

/**
 * How much of what a rule asks of a daughter is passed down as its goal. Goals only filter, so the
 * choice never changes a result. It decides how much work is shared, and whether the work ends.
 *
 * @param depth where goals are cut
 */
record Restrictor(Scope scope, int depth) {
  /** Which features a goal has. */
  enum Scope {
    NONE,
    GROWING,
    ALL
  }

  private static final Restrictor BOTTOM_UP = new Restrictor(Scope.NONE, 0);
  private static final Restrictor GAP_LISTS = new Restrictor(Scope.GROWING, 10);
  private static final Restrictor SHALLOW = new Restrictor(Scope.ALL, 3);
  private static final Restrictor EXACT = new Restrictor(Scope.ALL, Integer.MAX_VALUE);

  /** Returns what to try, cheapest first, until phrases stop growing over one span. */
  static List<Restrictor> ladder(boolean hasGrowingFeatures) {
    return hasGrowingFeatures
        ? List.of(GAP_LISTS, BOTTOM_UP, SHALLOW, EXACT)
        : List.of(BOTTOM_UP, SHALLOW, EXACT);
  }

  boolean keeps(String feature, Vocabulary vocabulary) {
    return scope == Scope.ALL || (scope == Scope.GROWING && vocabulary.grows(feature));
  }
}
