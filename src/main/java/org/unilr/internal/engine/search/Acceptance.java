package org.unilr.internal.engine.search;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.diagnose.explanation.Explanation;
import org.unilr.internal.engine.reading.Readings;
import org.unilr.internal.input.lexicon.Lattice;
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
   * context model expects. Failing that, the test is {@link #USES_ADDITION}.
   */
  LIKELY,

  /** Only the parses count that use an addition to the grammar, which the model cannot judge. */
  USES_ADDITION;

  // A parse that loses more than this against the model's own choices is nearly always wrong.
  private static final double MOST_LOSS = 3.2;
  private static final double MOST_LOSS_PER_WORD = 0.75;
  private static final double MOST_LOSS_PER_UNUSUAL_WORD = 6;

  // A parse of a short sentence that loses this much is doubtful. It gives way to an analysis with
  // a disagreement, if that has a clear lead.
  private static final int LONGEST_DOUBTED = 20;
  private static final double DOUBTFUL_LOSS = 4;
  private static final double CLEAR_LEAD = 1.5;
  private static final int DISAGREEMENT_FOREST = 8_000;

  Outcome judge(Candidate candidate, SentenceForest forest) {
    ParseGraph parses = forest.parses();
    if (parses != null && this == USES_ADDITION) {
      parses = requireNonNull(candidate.parser.additions).parsesAmong(parses);
    }
    if (parses == null) {
      return new Outcome.Failed(
          new SentenceForest(forest.lattice(), null, forest.furthest()), this, null);
    }
    BigInteger count = parses.count(candidate.budget());
    Readings readings =
        candidate.parser.readings(
            candidate.segmentation, forest.lattice(), parses, candidate.search);
    if (!readings.findFirst()) {
      return new Outcome.Failed(forest, this, whyMeaningless(candidate, readings));
    }
    Outcome.Failed rejection =
        this == LIKELY && candidate.length() > 0
            ? rejection(candidate, forest, readings.bestWeight())
            : null;
    if (rejection == null) {
      return new Outcome.Parsed(candidate.segmentation, count, readings);
    }
    return USES_ADDITION.judge(candidate, forest) instanceof Outcome.Parsed added
        ? added
        : rejection;
  }

  /** Returns the score that a parse must reach. */
  double leastScore(Candidate candidate) {
    return this != LIKELY || candidate.length() == 0
        ? Double.NEGATIVE_INFINITY
        : bestScore(candidate)
            - MOST_LOSS
            - MOST_LOSS_PER_WORD * candidate.length()
            - MOST_LOSS_PER_UNUSUAL_WORD * candidate.pruning().unusualWords();
  }

  private static double bestScore(Candidate candidate) {
    return requireNonNull(candidate.tagging()).bestScore();
  }

  /**
   * A broad grammar finds some odd parse for many a sentence whose words merely disagree, as when
   * it reads "that cashiers" as a clause. Such a parse would look right, and be wrong.
   */
  private Outcome.@Nullable Failed rejection(
      Candidate candidate, SentenceForest forest, double score) {
    double least = leastScore(candidate);
    if (score < least) {
      return new Outcome.Failed(forest, this, null);
    }
    if (score > bestScore(candidate) - DOUBTFUL_LOSS || candidate.length() > LONGEST_DOUBTED) {
      return null;
    }
    Lattice lattice = candidate.narrowest();
    Budget budget = candidate.budget().forSearch(DISAGREEMENT_FOREST);
    Scorer scorer = candidate.parser.scorer.given(candidate.tagging());
    return candidate
        .parser
        .explainer
        .disagreement(lattice, scorer, score + CLEAR_LEAD, budget)
        .map(clash -> new Outcome.Failed(forest, this, Explanation.of(clash, lattice.words(), "")))
        .orElse(null);
  }

  private static Explanation whyMeaningless(Candidate candidate, Readings readings) {
    String objection = readings.filter().violation();
    FailedMeaning failed = readings.lastFailed();
    return objection != null
        ? Explanation.of(objection)
        : failed == null
            ? Explanation.of(Explanation.NO_MEANING)
            : Explanation.of(
                failed, candidate.segmentation.words(), candidate.parser.grammar.grammar());
  }
}
