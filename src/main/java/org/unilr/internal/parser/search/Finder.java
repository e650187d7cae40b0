package org.unilr.internal.parser.search;

import org.jspecify.annotations.Nullable;
import org.unilr.internal.parser.compiled.SentenceForest;
import org.unilr.internal.parser.lexicon.Beam;
import org.unilr.internal.parser.lexicon.HabitFilter;
import org.unilr.internal.parser.lexicon.Lattice;

/** How a pass gets its parses: which entries and phrases it gives to the first two phases. */
interface Finder {

  SentenceForest find(Trial trial);

  /** Tells whether a failure says something about the sentence, and not just about a shortcut. */
  default boolean isTelling() {
    return true;
  }

  /**
   * Keeps what lies within a beam and follows a learned grammar's habits, where those are given.
   */
  record Filtered(@Nullable Beam beam, @Nullable HabitFilter habits) implements Finder {
    @Override
    public SentenceForest find(Trial trial) {
      Lattice lattice = beam == null ? trial.whole() : trial.within(beam);
      SentenceForest found =
          trial.stage.findParses(
              trial.wording, habits == null ? lattice : habits.apply(lattice), trial.attempt);
      // Ranking looks at all the entries of a word, also those that habits have dropped.
      return new SentenceForest(lattice, found.parses(), found.furthest());
    }

    @Override
    public boolean isTelling() {
      return habits == null;
    }
  }
}
