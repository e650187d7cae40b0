package org.unilr.internal.support.limit;

/** What one sentence may cost. */
public record Limits(int tokens, int millis, int forestSize, int termDepth) {
  /** In place of a number: there is no limit. */
  public static final int NONE = Integer.MAX_VALUE;

  public static final int DEFAULT_TOKENS = 1000;
  public static final int DEFAULT_MILLIS = 20_000;
  public static final int DEFAULT_FOREST_SIZE = 4_000_000;
  public static final int DEFAULT_TERM_DEPTH = 1000;
  public static final int DEEPEST_TERM = 1_000_000;
  public static final Limits DEFAULT =
      new Limits(DEFAULT_TOKENS, DEFAULT_MILLIS, DEFAULT_FOREST_SIZE, DEFAULT_TERM_DEPTH);

  public Limits withForestSize(int entries) {
    return new Limits(tokens, millis, entries, termDepth);
  }
}
