package org.unilr.internal.parser.engine;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.parser.context.SentenceContext;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.text.InputWord;

/**
 * What the stages share while they work on one sentence.
 *
 * @param trace hears of each step of the backtracking parser
 * @param contexts what the context model has made of each wording so far
 */
record Attempt(
    Situation situation,
    @Nullable Consumer<String> trace,
    Map<List<InputWord>, SentenceContext> contexts,
    Budget budget) {}
