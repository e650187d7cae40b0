package org.unilr.internal.engine.search;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.model.pruning.Beam;
import org.unilr.internal.model.pruning.HabitFilter;
import org.unilr.internal.parser.SentenceForest;
import org.unilr.internal.support.limit.Limits;

/**
 * One way to parse a sentence: the filters on its entries and phrases, and a test for its parses.
 *
 * @param condition selects the segmentations that it applies to
 * @param beam null if the context model prunes nothing
 * @param habits null unless a learned grammar's habits prune too
 */
record Pass(
    String name,
    Predicate<Candidate> condition,
    @Nullable Beam beam,
    @Nullable HabitFilter habits,
    Acceptance acceptance) {
  // Pruned prose needs some 300 entries a word. Tables and code, which mislead the model, would
  // need a hundred times as many, and for nothing.
  private static final long ENTRIES = 100_000;
  private static final long ENTRIES_PER_WORD = 3_000;

  boolean appliesTo(Candidate candidate) {
    return condition.test(candidate);
  }

  Outcome run(Candidate candidate) {
    candidate.budget().startForests(forestLimit(candidate));
    Outcome outcome = acceptance.judge(candidate, parse(candidate));
    // That habits or additions alone give no parse says nothing about the sentence.
    if (outcome instanceof Outcome.Failed failed
        && (failed.isRejection() || (habits == null && acceptance != Acceptance.USES_ADDITION))) {
      candidate.failures.add(failed);
    }
    return outcome;
  }

  /** Runs the first two phases on what the filters keep. */
  SentenceForest parse(Candidate candidate) {
    Lattice lattice = beam == null ? candidate.whole() : candidate.within(beam);
    SentenceForest found =
        candidate.parser.findParses(
            candidate.segmentation,
            habits == null ? lattice : habits.apply(lattice),
            candidate.search);
    // Ranking looks at all the entries of a word, also those that habits have dropped.
    return new SentenceForest(lattice, found.parses(), found.furthest());
  }

  /** Returns how many entries a forest may have, if the sentence's limit allows as many. */
  long forestLimit(Candidate candidate) {
    int limit = candidate.budget().limits().forestSize();
    return beam == null || limit == Limits.NONE
        ? Long.MAX_VALUE
        : (ENTRIES + ENTRIES_PER_WORD * candidate.length())
            * Math.max(limit, Limits.DEFAULT_FOREST_SIZE)
            / Limits.DEFAULT_FOREST_SIZE;
  }
}
