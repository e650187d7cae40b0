package org.unilr.internal.parser.phase3;

import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.SemanticRule;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;

/**
 * A semantic rule that did not apply to some words.
 *
 * @param condition the comparison after {@code if} that is false, with its values filled in
 */
public record FailedMeaning(
    Rule rule, SemanticRule meaning, Span words, @Nullable Value condition) {

  /** Returns this, unless only an earlier failure can name a condition. */
  public FailedMeaning after(@Nullable FailedMeaning earlier) {
    return condition == null && earlier != null && earlier.condition != null ? earlier : this;
  }
}
