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

/** Reads from the outcomes of the passes why a sentence has no parse. It decides nothing. */
final class Reasons {
  /** The forest entries that a message may cost, so that a sentence without a parse stays quick. */
  private static final int MESSAGE_FOREST = 40_000;

  /** Under a context model a parse is cheap, and sentences without one are common. */
  private static final int PRUNED_MESSAGE_FOREST = 8_000;

  private static final int EXPLANATION_FOREST = 1_000_000;

  private final Trial main;
  private final @Nullable Trial strict;

  /** Takes each stage's trial that got furthest. */
  Reasons(Passes passes, Map<Stage, Trial> furthest) {
    main = requireNonNull(furthest.get(passes.main));
    Trial narrow = furthest.get(passes.strict);
    // Where it knows every word, the strict grammar has the clearer reason.
    strict = narrow != null && narrow.whole().firstUncovered(word -> true) < 0 ? narrow : null;
  }

  Analysis analysis() {
    Trial shown = strict != null ? strict : main;
    boolean hasOneWording = shown.segmentation.words().equals(main.segmentation.words());
    Lazy<Explanation> why =
        new Lazy<>(
            () ->
                strict != null && hasOneWording
                    ? explain(strict, false).orElse(new Lazy<>(() -> explain(main, false)))
                    : explain(shown, false));
    return Analysis.unparsed(
        shown.segmentation,
        why,
        () -> why.get().cutShort() ? explain(hasOneWording ? main : shown, true) : why.get());
  }

  /** A message is kept, so an interrupt must not shorten it. A thorough explanation is not. */
  private static Explanation explain(Trial trial, boolean isThorough) {
    Limits limits = trial.budget().limits();
    Budget budget = isThorough ? new Budget(limits) : Budget.uninterruptible(limits);
    return DeepStack.call(limits.termDepth(), () -> explain(trial, isThorough, budget));
  }

  private static Explanation explain(Trial trial, boolean isThorough, Budget budget) {
    Trial.Setback last = trial.setbacks.get(trial.setbacks.size() - 1);
    if (last.reason() != null) {
      return !isThorough && trial.stage.grammar.hasIntents()
          ? last.reason().plainly(trial.segmentation.words())
          : last.reason();
    }
    SentenceForest narrowest = trial.setbacks.get(0).forest();
    boolean isVetoed = last.forest().parses() != null;
    if (trial.stage.backtracks && !isVetoed) {
      narrowest = exact(trial.stage, narrowest, budget);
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
            trial.tagging() != null,
            isVetoed,
            last.acceptance().leastScore(trial),
            trial.stage.scorer.given(trial.tagging()),
            trial.stage.wordOrder,
            isThorough);
    int forestSize =
        isThorough
            ? EXPLANATION_FOREST
            : trial.tagging() != null ? PRUNED_MESSAGE_FOREST : MESSAGE_FOREST;
    budget.renew();
    return trial.stage.explainer.explain(failure, budget.forSearch(forestSize));
  }

  /** Backtracking may have missed a parse, so the default strategy checks it. */
  private static SentenceForest exact(Stage stage, SentenceForest failed, Budget budget) {
    try {
      return stage.grammar.phases().findParses(failed.lattice(), budget);
    } catch (LimitException e) {
      return failed;
    }
  }
}
