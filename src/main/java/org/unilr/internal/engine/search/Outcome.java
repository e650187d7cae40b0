package org.unilr.internal.engine.search;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.diagnose.explanation.Explanation;
import org.unilr.internal.engine.reading.Analysis;
import org.unilr.internal.engine.reading.Readings;
import org.unilr.internal.input.segmentation.Segmentation;
import org.unilr.internal.parser.SentenceForest;

/** What one pass makes of one segmentation. */
sealed interface Outcome {
  /** There are parses, and the best has a meaning and is accepted. */
  record Parsed(Segmentation segmentation, BigInteger count, Readings readings) implements Outcome {
    Analysis analysis() {
      return Analysis.parsed(segmentation, count, readings);
    }
  }

  /**
   * There is no parse, or none that is accepted.
   *
   * @param acceptance the test that the pass applies
   * @param reason why the parses were rejected; null if there are none, or they are merely unlikely
   */
  record Failed(SentenceForest forest, Acceptance acceptance, @Nullable Explanation reason)
      implements Outcome {
    boolean isRejection() {
      return forest.parses() != null;
    }
  }
}
