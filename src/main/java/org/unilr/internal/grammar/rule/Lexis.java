package org.unilr.internal.grammar.rule;

import java.util.List;
import org.unilr.internal.support.text.Language;

/**
 * How a grammar reads words, besides its entries.
 *
 * @param skips the words and phrases that are passed over wherever they stand
 * @param fillers those that only a tolerant parser passes over, and reports
 */
public record Lexis(
    boolean ignoresCase,
    List<String> skips,
    List<String> fillers,
    List<WordList> wordLists,
    List<JoinSpelling> spellings,
    Language language) {

  public static final Lexis NONE =
      new Lexis(false, List.of(), List.of(), List.of(), List.of(), Language.ENGLISH);
}
