package org.unilr.internal.parser.explain;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.text.InputWord;

/**
 * Why a sentence has no parse.
 *
 * @param message the cause, in one line
 * @param marks the words that it is about
 * @param cutShort whether a limit has stopped the search for a better one
 */
public record Explanation(
    String message,
    List<Span> marks,
    @Nullable Clash clash,
    boolean cutShort,
    boolean isUnfinished) {
  static final String OR_UNFINISHED = "; or else the sentence ends too early";
  private static final String LOOKS_FURTHER = "; 'unilr explain' looks further";

  public static Explanation of(String message, Span... marks) {
    return new Explanation(message, List.of(marks), null, false, false);
  }

  public static Explanation of(Clash clash, List<InputWord> words, String ending) {
    return new Explanation(
        clash.describe(words) + ending,
        List.of(clash.wanted().words(), clash.found().words()),
        clash,
        false,
        false);
  }

  static Explanation unfinished(String message) {
    return new Explanation(message, List.of(), null, false, true);
  }

  /**
   * Returns this, unless another grammar's explanation of the same words names a cause and this
   * does not.
   */
  public Explanation orElse(Lazy<Explanation> other) {
    if (namesCause() || !other.get().namesCause()) {
      return this;
    }
    return other.get().isUnfinished
        ? new Explanation(
            message.replace(LOOKS_FURTHER, "") + OR_UNFINISHED, marks, null, false, false)
        : other.get();
  }

  /** Tells whether it says more than where parsing stopped. */
  boolean namesCause() {
    return clash != null || isUnfinished;
  }

  /**
   * Returns this without rules, features and commands. It then counts as cut short, so that those
   * can still be had.
   */
  Explanation plainly(List<InputWord> words) {
    return new Explanation(
        clash != null ? clash.plainly(words) : message.replace(LOOKS_FURTHER, ""),
        marks,
        clash,
        true,
        isUnfinished);
  }

  /** Returns this as the best that a bounded search has found. */
  Explanation givenUp() {
    return new Explanation(message + LOOKS_FURTHER, marks, clash, true, isUnfinished);
  }
}
