package org.unilr.internal.parser.search;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.parser.compiled.SentenceForest;
import org.unilr.internal.parser.explain.Explanation;
import org.unilr.internal.parser.result.Readings;
import org.unilr.internal.parser.wording.Wording;
import org.unilr.internal.support.limit.LimitException;

/** What one pass makes of one wording. */
sealed interface Outcome {
  /** There are parses, and the best has a meaning and is accepted. */
  record Parsed(Wording wording, BigInteger count, Readings readings) implements Outcome {}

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
