package org.unilr.internal.parser.engine;

import org.jspecify.annotations.Nullable;
import org.unilr.internal.parser.forest.ParseGraph;
import org.unilr.internal.parser.lexicon.Lattice;

/**
 * A sentence after the first two phases.
 *
 * @param parses null if there are none
 * @param furthest how many words phase one could shift, or {@link #ALL_WORDS_FIT}
 * @param narrower what pruning found before it widened, if it did
 */
public record SentenceForest(
    Lattice lattice, @Nullable ParseGraph parses, int furthest, @Nullable SentenceForest narrower) {
  public SentenceForest(Lattice lattice, @Nullable ParseGraph parses, int furthest) {
    this(lattice, parses, furthest, null);
  }

  /** Returns the forest of the likeliest entries and phrases, whose failure is the most telling. */
  SentenceForest narrowest() {
    return narrower == null ? this : narrower;
  }

  /** Phase one has accepted the sentence. */
  public static final int ALL_WORDS_FIT = Integer.MAX_VALUE;
}
