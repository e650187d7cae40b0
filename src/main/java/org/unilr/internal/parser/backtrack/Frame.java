package org.unilr.internal.parser.backtrack;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * The top of a stack, with all that the parser knows there. Frames are immutable, so to backtrack
 * is to go back to an older one.
 *
 * @param phrase the address of the phrase's generalized category
 * @param node its node in the forest
 * @param lookaheads those of the next word's symbols that every reduction so far allows
 * @param gaps the gap lists, as {@link GapLists} packs them
 * @param freeEmpties how many empty rules that no gap list limits have applied since the last shift
 * @param sameSpan the symbols of the phrase, and of the phrases inside it that cover the same words
 * @param closed whether the node already holds every way round a cycle of unary rules
 */
record Frame(
    @Nullable Frame below,
    int state,
    int symbol,
    int phrase,
    int node,
    int start,
    int end,
    long lookaheads,
    long gaps,
    int freeEmpties,
    Frame.@Nullable Chain sameSpan,
    boolean closed) {
  /** A list of symbols. */
  record Chain(int symbol, @Nullable Chain rest) {
    static boolean contains(@Nullable Chain chain, int wanted) {
      for (Chain link = chain; link != null; link = link.rest) {
        if (link.symbol == wanted) {
          return true;
        }
      }
      return false;
    }
  }

  Frame under() {
    return requireNonNull(below);
  }

  Frame withGaps(long newGaps) {
    return newGaps == gaps
        ? this
        : new Frame(
            below,
            state,
            symbol,
            phrase,
            node,
            start,
            end,
            lookaheads,
            newGaps,
            freeEmpties,
            sameSpan,
            closed);
  }
}
