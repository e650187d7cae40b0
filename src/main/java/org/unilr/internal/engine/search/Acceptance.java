package org.unilr.internal.engine.search;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.diagnose.explanation.Explanation;
import org.unilr.internal.engine.reading.Readings;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.model.network.SentenceContext;
import org.unilr.internal.model.ranking.Scorer;
import org.unilr.internal.parser.SentenceForest;
import org.unilr.internal.parser.forest.ParseGraph;
import org.unilr.internal.parser.phase3.FailedMeaning;
import org.unilr.internal.support.limit.Budget;

/** The tests that the parses of a pass must meet. Under each, some parse must have a meaning. */
enum Acceptance {
  ANY,

  /**
   * A broad grammar can force some parse on most strings of words, so the best must fit what the
   * context model expects. Failing that, the test is {@link #NEW}.
   */
  LIKELY,

  /** Only the parses count that use an addition to the grammar, which the model cannot judge. */
  NEW;

  // A parse that loses more than this against the model's own choices is nearly always wrong.
  private static final double MOST_LOSS = 3.5;
  private static final double MOST_LOSS_PER_WORD = 0.7;

  // A parse of a short sentence that loses this much is doubtful. It gives way to an analysis with
  // a disagreement, if that has a clear lead.
  private static final int LONGEST_DOUBTED = 20;
  private static final double DOUBTFUL_LOSS = 4;
  private static final double CLEAR_LEAD = 1.5;
  private static final int DISAGREEMENT_FOREST = 8_000;

  Outcome judge(Trial trial, SentenceForest forest, ParseGraph parses) {
    if (this == NEW) {
      ParseGraph fresh = requireNonNull(trial.stage.additions).parsesAmong(parses);
      return fresh == null
          ? new Outcome.Failed(new SentenceForest(forest.lattice(), null, forest.furthest()))
          : ANY.judge(trial, forest, fresh);
    }
    BigInteger count = parses.count(trial.budget());
    Readings readings =
        trial.stage.readings(trial.segmentation, forest.lattice(), parses, trial.attempt);
    if (!readings.findFirst()) {
      return new Outcome.Rejected(forest, meaningless(trial, readings));
    }
    Outcome.Rejected refusal =
        this == LIKELY && trial.length() > 0 ? refusal(trial, forest, readings.bestWeight()) : null;
    if (refusal == null) {
      return new Outcome.Parsed(trial.segmentation, count, readings);
    }
    return NEW.judge(trial, forest, parses) instanceof Outcome.Parsed fresh ? fresh : refusal;
  }

  /** Returns the score that a parse must reach. */
  double leastScore(Trial trial) {
    return this != LIKELY || trial.length() == 0
        ? Double.NEGATIVE_INFINITY
        : bestScore(trial)
            - MOST_LOSS
            - MOST_LOSS_PER_WORD * trial.length()
            + SentenceContext.WORST * trial.pruning().unusualWords();
  }

  private static double bestScore(Trial trial) {
    return requireNonNull(trial.tagging()).bestScore();
  }

  /**
   * A broad grammar finds some odd parse for many a sentence whose words merely disagree, as when
   * it reads "that cashiers" as a clause. Such a parse would look right, and be wrong.
   */
  private Outcome.@Nullable Rejected refusal(Trial trial, SentenceForest forest, double score) {
    double least = leastScore(trial);
    if (score < least) {
      return new Outcome.Rejected(forest, null);
    }
    if (score > bestScore(trial) - DOUBTFUL_LOSS || trial.length() > LONGEST_DOUBTED) {
      return null;
    }
    Lattice lattice = trial.narrowest();
    Budget budget = trial.budget().forSearch(DISAGREEMENT_FOREST);
    Scorer scorer = trial.stage.scorer.given(trial.tagging());
    return trial
        .stage
        .explainer
        .disagreement(lattice, scorer, score + CLEAR_LEAD, budget)
        .map(clash -> new Outcome.Rejected(forest, Explanation.of(clash, lattice.words(), "")))
        .orElse(null);
  }

  private static Explanation meaningless(Trial trial, Readings readings) {
    String objection = readings.objection();
    FailedMeaning failed = readings.lastFailed();
    return objection != null
        ? Explanation.of(objection)
        : failed == null
            ? Explanation.of(Explanation.NO_MEANING)
            : Explanation.of(failed, trial.segmentation.words(), trial.stage.grammar.grammar());
  }
}
