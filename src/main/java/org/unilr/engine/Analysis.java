package org.unilr.engine;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * What came of a sentence.
 *
 * @param readings null unless there is a parse or a cover by fragments
 */
public record Analysis(
    BigInteger count, String message, boolean limited, @Nullable Readings readings) {
  static Analysis parsed(BigInteger count, Readings readings) {
    return new Analysis(count, "", false, readings);
  }

  static Analysis unparsed(String message) {
    return new Analysis(BigInteger.ZERO, message, false, null);
  }

  static Analysis limited(String message) {
    return new Analysis(BigInteger.ZERO, message, true, null);
  }

  public boolean isParsed() {
    return count.signum() > 0;
  }
}
