package org.unilr.internal.parser.engine;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.parser.explain.Explanation;
import org.unilr.internal.parser.wording.Wording;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.text.InputWord;

/**
 * What came of a sentence.
 *
 * @param wording the words that were parsed or, without a parse, those that the message is about
 * @param why worked out when it is first asked for, since that can cost more than the parsing
 * @param readings null unless there is a parse or a cover by fragments
 */
public record Analysis(
    Wording wording,
    BigInteger count,
    Lazy<Explanation> why,
    boolean limited,
    @Nullable Readings readings,
    List<Correction> corrections) {
  /** A token, by its position, and what it was taken for. */
  public record Correction(int token, String to) {}

  private static final Lazy<Explanation> NOTHING = plain("");

  static Lazy<Explanation> plain(String message) {
    return new Lazy<>(() -> Explanation.of(message));
  }

  static Analysis parsed(Wording wording, BigInteger count, Readings readings) {
    return new Analysis(wording, count, NOTHING, false, readings, List.of());
  }

  static Analysis unparsed(Wording wording, Lazy<Explanation> why) {
    return new Analysis(wording, BigInteger.ZERO, why, false, null, List.of());
  }

  static Analysis limited(List<InputWord> tokens, String message) {
    return new Analysis(
        new Wording(tokens), BigInteger.ZERO, plain(message), true, null, List.of());
  }

  Analysis after(List<Correction> made) {
    return new Analysis(wording, count, why, limited, readings, made);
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
