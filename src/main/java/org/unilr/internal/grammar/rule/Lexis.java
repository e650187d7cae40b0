package org.unilr.internal.grammar.rule;

import java.util.List;

/**
 * How a grammar reads words, besides its entries.
 *
 * @param skips the words and phrases that are passed over wherever they stand
 */
public record Lexis(boolean ignoresCase, List<String> skips, List<WordList> wordLists) {
  public static final Lexis NONE = new Lexis(false, List.of(), List.of());
}
