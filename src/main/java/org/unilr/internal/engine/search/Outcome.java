package org.unilr.internal.engine.search;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.diagnose.explanation.Explanation;
import org.unilr.internal.engine.reading.Readings;
import org.unilr.internal.input.segmentation.Segmentation;
import org.unilr.internal.parser.SentenceForest;
import org.unilr.internal.support.limit.LimitException;

/** What one pass makes of one segmentation. */
sealed interface Outcome {
  /** There are parses, and the best has a meaning and is accepted. */
  record Parsed(Segmentation segmentation, BigInteger count, Readings readings)
      implements Outcome {}

  /**
   * There are parses, but none will do.
   *
   * @param reason null if they are merely unlikely
   */
  record Rejected(SentenceForest forest, @Nullable Explanation reason) implements Outcome {}

  /** There is no parse. */
  record Failed(SentenceForest forest) implements Outcome {}

  /** A limit has stopped the pass, so it is not known whether there is a parse. */
  record Limited(LimitException limit) implements Outcome {}
}
