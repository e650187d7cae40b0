package org.unilr.internal.engine.search;

import org.jspecify.annotations.Nullable;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.model.pruning.Beam;
import org.unilr.internal.model.pruning.HabitFilter;
import org.unilr.internal.parser.SentenceForest;
import org.unilr.internal.support.limit.Limits;

/** How a pass gets its parses: which entries and phrases it gives to the first two phases. */
interface Finder {

  SentenceForest find(Trial trial);

  /** Returns how many entries a forest may have, if the sentence's limit allows as many. */
  default long allowance(Trial trial) {
    return Long.MAX_VALUE;
  }

  /** Tells whether a failure says something about the sentence, and not just about a shortcut. */
  default boolean isTelling() {
    return true;
  }

  /**
   * Keeps what lies within a beam and follows a learned grammar's habits, where those are given.
   */
  record Filtered(@Nullable Beam beam, @Nullable HabitFilter habits) implements Finder {
    // Pruned prose needs some 300 entries a word. Tables and code, which mislead the model, would
    // need a hundred times as many, and for nothing.
    private static final long ENTRIES = 100_000;
    private static final long ENTRIES_PER_WORD = 3_000;

    @Override
    public long allowance(Trial trial) {
      int limit = trial.budget().limits().forestSize();
      return beam == null || limit == Limits.NONE
          ? Long.MAX_VALUE
          : (ENTRIES + ENTRIES_PER_WORD * trial.length())
              * Math.max(limit, Limits.DEFAULT_FOREST_SIZE)
              / Limits.DEFAULT_FOREST_SIZE;
    }

    @Override
    public SentenceForest find(Trial trial) {
      Lattice lattice = beam == null ? trial.whole() : trial.within(beam);
      SentenceForest found =
          trial.stage.findParses(
              trial.segmentation, habits == null ? lattice : habits.apply(lattice), trial.attempt);
      // Ranking looks at all the entries of a word, also those that habits have dropped.
      return new SentenceForest(lattice, found.parses(), found.furthest());
    }

    @Override
    public boolean isTelling() {
      return habits == null;
    }
  }
}
