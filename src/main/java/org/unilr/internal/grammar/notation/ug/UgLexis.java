package org.unilr.internal.grammar.notation.ug;

import java.util.ArrayList;
import java.util.List;
import org.unilr.internal.grammar.notation.prolog.Node;
import org.unilr.internal.grammar.rule.Lexis;
import org.unilr.internal.grammar.rule.WordList;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.text.Words;

/** Collects what a {@code .ug} grammar declares about words. */
final class UgLexis {
  private final List<String> skips = new ArrayList<>();
  private final List<WordList> wordLists = new ArrayList<>();
  private boolean ignoresCase;

  void ignoreCase() {
    ignoresCase = true;
  }

  void skip(Node words) {
    words.oneOrMany().forEach(word -> skips.add(skipped(word)));
  }

  private static String skipped(Node word) {
    if (Words.split(word.text("a word")).isEmpty()) {
      throw word.error("there is nothing to skip here", "white space is always passed over");
    }
    return word.name();
  }

  void addWords(Source file) {
    wordLists.add(new WordList(file));
  }

  Lexis build() {
    return new Lexis(ignoresCase, skips, wordLists);
  }
}
