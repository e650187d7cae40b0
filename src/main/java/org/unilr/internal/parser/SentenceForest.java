package org.unilr.internal.parser;

import org.jspecify.annotations.Nullable;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.parser.forest.ParseGraph;

/**
 * A sentence after the first two phases.
 *
 * @param parses null if there are none
 * @param furthest how many words phase one could shift, or {@link #ALL_WORDS_FIT}
 */
public record SentenceForest(Lattice lattice, @Nullable ParseGraph parses, int furthest) {
  /** Phase one has accepted the sentence. */
  public static final int ALL_WORDS_FIT = Integer.MAX_VALUE;
}
