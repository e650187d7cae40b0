package org.unilr.internal.parser.engine;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.parser.explain.Explanation;
import org.unilr.internal.support.collect.Lazy;

/**
 * What came of a sentence.
 *
 * @param why worked out when it is first asked for, since that can cost more than the parsing
 * @param readings null unless there is a parse or a cover by fragments
 */
public record Analysis(
    BigInteger count, Lazy<Explanation> why, boolean limited, @Nullable Readings readings) {
  private static final Lazy<Explanation> NOTHING = plain("");

  static Lazy<Explanation> plain(String message) {
    return new Lazy<>(() -> Explanation.of(message));
  }

  static Analysis parsed(BigInteger count, Readings readings) {
    return new Analysis(count, NOTHING, false, readings);
  }

  static Analysis unparsed(Lazy<Explanation> why) {
    return new Analysis(BigInteger.ZERO, why, false, null);
  }

  static Analysis limited(String message) {
    return new Analysis(BigInteger.ZERO, plain(message), true, null);
  }

  public boolean isParsed() {
    return count.signum() > 0;
  }

  public String message() {
    return why.get().message();
  }

  /** Returns the status as users see it. */
  public String status() {
    return isParsed() ? "parsed" : readings != null ? "fragments" : limited ? "limit" : "no-parse";
  }
}
