package org.unilr.internal.support.limit;

/** What one sentence may cost. A time of 0 or less is no limit. */
public record Limits(int tokens, long millis, int forestSize, int termDepth) {
  public static final int DEFAULT_TOKENS = 1000;
  public static final int DEFAULT_MILLIS = 20_000;
  public static final int DEFAULT_FOREST_SIZE = 4_000_000;
  public static final int DEFAULT_TERM_DEPTH = 1000;
  public static final int DEEPEST_TERM = 1_000_000;
  public static final Limits DEFAULT =
      new Limits(DEFAULT_TOKENS, DEFAULT_MILLIS, DEFAULT_FOREST_SIZE, DEFAULT_TERM_DEPTH);
}
