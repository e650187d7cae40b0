package org.unilr.internal.engine.search;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.engine.reading.UtteranceContext;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.Limits;
import org.unilr.internal.support.text.InputWord;

/**
 * What the passes share while they work on one sentence.
 *
 * @param trace receives each step of the backtracking parser
 * @param guide the tokens, if their dependencies are to guide the search; else none
 * @param modelOutputs what the context model has made of each segmentation so far
 */
public record SearchContext(
    UtteranceContext situation,
    @Nullable Consumer<String> trace,
    List<InputWord> guide,
    ModelOutputs modelOutputs,
    Budget budget) {
  public SearchContext(
      UtteranceContext situation, @Nullable Consumer<String> trace, Limits limits) {
    this(situation, trace, List.of(), new ModelOutputs(null), new Budget(limits));
  }

  /** Returns this context with the dependencies of some tokens as its guide, if they have any. */
  public SearchContext guidedBy(List<InputWord> tokens) {
    return tokens.stream().allMatch(token -> token.arc() == null)
        ? this
        : new SearchContext(situation, trace, tokens, modelOutputs, budget);
  }

  /** Returns this context for work that is sure to end soon, and must not fail. */
  SearchContext unlimited() {
    int depth = Math.max(Limits.DEFAULT_TERM_DEPTH, budget.limits().termDepth());
    return new SearchContext(
        situation,
        trace,
        guide,
        modelOutputs,
        Budget.uninterruptible(new Limits(Limits.NONE, Limits.NONE, Limits.NONE, depth)));
  }
}
