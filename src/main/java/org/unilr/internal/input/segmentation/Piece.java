package org.unilr.internal.input.segmentation;

import org.jspecify.annotations.Nullable;
import org.unilr.internal.support.text.InputWord;

/**
 * A stretch of a {@link JoinedText}, read as one word or skipped.
 *
 * @param word null if it is skipped
 * @param cost the penalty for reading it so
 * @param joins whether it is a part of a word that goes on
 */
record Piece(int begin, int end, @Nullable InputWord word, int cost, boolean joins) {

  Piece(int begin, int end, @Nullable InputWord word, int cost) {
    this(begin, end, word, cost, false);
  }
}
