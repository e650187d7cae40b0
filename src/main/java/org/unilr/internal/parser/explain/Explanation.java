package org.unilr.internal.parser.explain;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Span;

/**
 * Why a sentence has no parse.
 *
 * @param message the cause, in one line
 * @param marks the words that it is about
 * @param cutShort whether a limit has stopped the search for a better one
 */
public record Explanation(
    String message, List<Span> marks, @Nullable Clash clash, boolean cutShort) {
  public static Explanation of(String message, Span... marks) {
    return new Explanation(message, List.of(marks), null, false);
  }

  /** Returns this as the best that a bounded search has found. */
  Explanation givenUp() {
    return new Explanation(message + "; 'unilr explain' looks further", marks, clash, true);
  }
}
