package org.unilr.internal.engine.search;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.diagnose.explanation.Explainer;
import org.unilr.internal.diagnose.explanation.Explanation;
import org.unilr.internal.engine.reading.Analysis;
import org.unilr.internal.parser.SentenceForest;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.DeepStack;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.limit.Limits;

/** Says from the failures of the passes why a sentence has no parse. */
final class FailureDiagnosis {
  /** The forest entries that a message may cost, so that a sentence without a parse stays quick. */
  private static final int MESSAGE_FOREST = 40_000;

  /** Under a context model a parse is cheap, and sentences without one are common. */
  private static final int PRUNED_MESSAGE_FOREST = 8_000;

  private static final int EXPLANATION_FOREST = 1_000_000;

  private final Candidate main;
  private final @Nullable Candidate strict;

  /**
   * Chooses the failures to explain.
   *
   * @param furthest for each parser, the segmentation on which it got furthest
   */
  FailureDiagnosis(Passes passes, Map<RankingParser, Candidate> furthest) {
    main = requireNonNull(furthest.get(passes.main));
    Candidate narrow = furthest.get(passes.strict);
    // Where it knows every word, the strict grammar has the clearer reason.
    strict = narrow != null && narrow.whole().firstUncovered(word -> true) < 0 ? narrow : null;
  }

  Analysis analysis() {
    Candidate shown = strict != null ? strict : main;
    boolean hasOneSegmentation = shown.segmentation.words().equals(main.segmentation.words());
    Lazy<Explanation> why =
        new Lazy<>(
            () ->
                strict != null && hasOneSegmentation
                    ? explain(strict, false).orElse(new Lazy<>(() -> explain(main, false)))
                    : explain(shown, false));
    return Analysis.unparsed(
        shown.segmentation,
        why,
        () -> why.get().cutShort() ? explain(hasOneSegmentation ? main : shown, true) : why.get());
  }

  /** A message is cached, so an interrupt must not shorten it. A thorough one is not cached. */
  private static Explanation explain(Candidate candidate, boolean isThorough) {
    Limits limits = candidate.budget().limits();
    Budget budget = isThorough ? new Budget(limits) : Budget.uninterruptible(limits);
    return DeepStack.call(limits.termDepth(), () -> explain(candidate, isThorough, budget));
  }

  private static Explanation explain(Candidate candidate, boolean isThorough, Budget budget) {
    Outcome.Failed last = candidate.lastFailure();
    if (last.reason() != null) {
      return !isThorough && candidate.parser.grammar.hasIntents()
          ? last.reason().plainly(candidate.segmentation.words())
          : last.reason();
    }
    SentenceForest narrowest = candidate.failures.get(0).forest();
    boolean isRejected = last.isRejection();
    if (candidate.parser.backtracks && !isRejected) {
      narrowest = exact(candidate.parser, narrowest, budget);
      if (narrowest.parses() != null) {
        return Explanation.of(
            "backtracking finds no reading, but the default strategy (glr) has a parse; the gap"
                + " lists lose a second moved phrase and a gap that conjuncts share");
      }
    }
    Explainer.Failure failure =
        new Explainer.Failure(
            Stream.of(narrowest.lattice(), last.forest().lattice()).distinct().toList(),
            narrowest.furthest(),
            candidate.tagging() != null,
            isRejected,
            last.acceptance().leastScore(candidate),
            candidate.parser.scorer.given(candidate.tagging()),
            candidate.parser.ngrams,
            isThorough);
    int forestSize =
        isThorough
            ? EXPLANATION_FOREST
            : candidate.tagging() != null ? PRUNED_MESSAGE_FOREST : MESSAGE_FOREST;
    budget.renew();
    return candidate.parser.explainer.explain(failure, budget.forSearch(forestSize));
  }

  /** Backtracking may have missed a parse, so the default strategy checks it. */
  private static SentenceForest exact(RankingParser parser, SentenceForest failed, Budget budget) {
    try {
      return parser.grammar.phases().findParses(failed.lattice(), budget);
    } catch (LimitException e) {
      return failed;
    }
  }
}
