package org.unilr.internal.parser.engine;

import org.unilr.internal.support.limit.Limits;

/**
 * How to parse.
 *
 * @param backtracks whether to take the depth-first parser in place of the generalized one
 * @param stopsAtFirst whether that parser stops at the first tree that has a reading
 */
public record Settings(Limits limits, boolean fragments, boolean backtracks, boolean stopsAtFirst) {
  public static final Settings DEFAULT = of(Limits.DEFAULT);

  public static Settings of(Limits limits) {
    return new Settings(limits, false, false, false);
  }
}
