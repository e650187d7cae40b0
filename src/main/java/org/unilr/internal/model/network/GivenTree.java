package org.unilr.internal.model.network;

import java.util.Arrays;
import java.util.List;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.support.text.InputWord;

/**
 * The dependencies that came with a sentence's tokens, restated over its words. A word may join
 * several tokens, and then has the head of the one that is attached outside it.
 */
public final class GivenTree {

  /** The head of a word of which nothing is given. */
  static final int UNKNOWN = -1;

  private final int[] heads;
  private final String[] labels;

  public GivenTree(List<InputWord> tokens, List<InputWord> words) {
    heads = new int[words.size()];
    labels = new String[words.size()];
    Arrays.fill(heads, UNKNOWN);
    int[] wordByToken = new int[tokens.size()];
    Arrays.fill(wordByToken, UNKNOWN);
    for (int word = 0; word < words.size(); word++) {
      int first = InputWord.position(words, word) - 1;
      // Tokens that no word starts with are joined to the word before, or skipped.
      Arrays.fill(wordByToken, Math.min(first, tokens.size()), tokens.size(), word);
    }
    for (int token = 0; token < tokens.size(); token++) {
      InputWord.Arc arc = tokens.get(token).arc();
      int word = wordByToken[token];
      if (arc == null || word == UNKNOWN || arc.head() >= tokens.size()) {
        continue;
      }
      int head = arc.head() == InputWord.Arc.ROOT ? words.size() : wordByToken[arc.head()];
      if (head != word && (heads[word] == UNKNOWN || labels[word].equals(Rule.PUNCTUATION_LABEL))) {
        heads[word] = head;
        labels[word] = arc.label();
      }
    }
  }

  /** Returns the position of a word's head, which for the root is the number of words. */
  int head(int word) {
    return word < heads.length ? heads[word] : UNKNOWN;
  }

  String label(int word) {
    return labels[word];
  }
}
