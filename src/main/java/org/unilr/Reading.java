package org.unilr;

import java.util.List;
import java.util.Optional;
import org.unilr.engine.FullReading;

/** One parse of a sentence, with one meaning. */
public final class Reading {
  private final FullReading reading;
  private final List<Word> words;

  Reading(FullReading reading, List<Word> words) {
    this.reading = reading;
    this.words = words;
  }

  /** Returns the tree, whose top is labelled {@code ROOT}. */
  public Tree tree() {
    return new Tree(reading.tree(), reading.tree().root(), words);
  }

  /** Returns the reduced meaning in the grammar's notation, if the grammar gives one. */
  public Optional<String> semantics() {
    return Optional.ofNullable(reading.semantics());
  }

  /** Returns the natural logarithm of the probability, or 0 if the grammar has none. */
  public double score() {
    return reading.score();
  }
}
