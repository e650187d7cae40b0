package org.unilr.internal.input.segmentation;

import org.jspecify.annotations.Nullable;
import org.unilr.internal.support.text.InputWord;

/**
 * A stretch of a {@link JoinedText}, read as one word or passed over.
 *
 * @param word null if it is passed over
 * @param cost how far-fetched it is to read it so
 * @param joins whether it is a part of a word that goes on
 */
record Piece(int begin, int end, @Nullable InputWord word, int cost, boolean joins) {

  Piece(int begin, int end, @Nullable InputWord word, int cost) {
    this(begin, end, word, cost, false);
  }
}
