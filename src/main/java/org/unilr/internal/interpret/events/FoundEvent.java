package org.unilr.internal.interpret.events;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Truth;
import org.unilr.internal.grammar.value.Span;

/**
 * A match of an example.
 *
 * @param span the words of its predicate, or of its mention if it has no fact
 * @param places those that are filled, in the order of the example
 * @param fact its place among the facts
 */
public record FoundEvent(
    String name, Span span, Truth holds, List<Filler> places, @Nullable Integer fact) {
  /**
   * What fills a place.
   *
   * @param cell what a table shows: its value, or else its name or its referent's, or else its
   *     words
   * @param mention its place among the mentions, unless it is a clause
   */
  public record Filler(String name, Span span, String cell, @Nullable Integer mention) {}
}
