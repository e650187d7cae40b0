package org.unilr.internal.grammar.notation.ug;

import org.jspecify.annotations.Nullable;

/** A declaration of which a file's own wins over that of a file which it includes. */
final class Outermost<T> {
  private @Nullable T value;
  private int depth = Integer.MAX_VALUE;

  /**
   * Keeps a value unless an including file has declared one.
   *
   * @param includeDepth how many files are being read, one within the other
   */
  void offer(@Nullable T declared, int includeDepth) {
    if (includeDepth <= depth) {
      value = declared;
      depth = includeDepth;
    }
  }

  @Nullable T get() {
    return value;
  }
}
