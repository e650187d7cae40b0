package org.unilr.internal.engine.reading;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.diagnose.explanation.Explanation;
import org.unilr.internal.input.repair.TokenCorrection;
import org.unilr.internal.input.segmentation.Segmentation;
import org.unilr.internal.interpret.intents.Dialogue;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.text.InputWord;

/**
 * What came of a sentence.
 *
 * @param segmentation the words that were parsed or, without a parse, those that the message is
 *     about
 * @param why worked out when it is first asked for, since that can cost more than the parsing
 * @param thorough explains with more effort than the message gets
 * @param limited whether a limit has left it open if there is a parse or a meaning
 * @param isCover whether the readings are fragments
 * @param readings null unless there is a tree
 */
public record Analysis(
    Segmentation segmentation,
    BigInteger count,
    Lazy<Explanation> why,
    Supplier<Explanation> thorough,
    boolean limited,
    boolean isCover,
    @Nullable Readings readings,
    List<TokenCorrection> corrections) {

  private static final Lazy<Explanation> NOTHING = plain("");

  private static Lazy<Explanation> plain(String message) {
    return new Lazy<>(() -> Explanation.of(message));
  }

  /** If the meaning has met a limit, the sentence reports that, and keeps its tree. */
  public static Analysis parsed(Segmentation segmentation, BigInteger count, Readings readings) {
    LimitException limit = readings.lostMeaning();
    if (limit != null) {
      Lazy<Explanation> why = plain(limit.getMessage());
      return new Analysis(
          segmentation, BigInteger.ZERO, why, why::get, true, false, readings, List.of());
    }
    return new Analysis(
        segmentation, count, NOTHING, NOTHING::get, false, false, readings, List.of());
  }

  public static Analysis unparsed(
      Segmentation segmentation, Lazy<Explanation> why, Supplier<Explanation> thorough) {
    return new Analysis(
        segmentation, BigInteger.ZERO, why, thorough, false, false, null, List.of());
  }

  public static Analysis unparsed(Segmentation segmentation, String message) {
    Lazy<Explanation> why = plain(message);
    return unparsed(segmentation, why, why::get);
  }

  public static Analysis limited(List<InputWord> tokens, String message) {
    Lazy<Explanation> why = plain(message);
    return new Analysis(
        new Segmentation(tokens), BigInteger.ZERO, why, why::get, true, false, null, List.of());
  }

  public Analysis after(List<TokenCorrection> made) {
    return new Analysis(segmentation, count, why, thorough, limited, isCover, readings, made);
  }

  /** Returns this failure with fragments, and with a remark behind its message. */
  public Analysis coveredBy(Readings pieces, String remark) {
    Lazy<Explanation> told =
        remark.isEmpty() ? why : new Lazy<>(() -> Explanation.of(message() + remark));
    return new Analysis(segmentation, count, told, thorough, limited, true, pieces, corrections);
  }

  public boolean isParsed() {
    return count.signum() > 0;
  }

  public String message() {
    return why.get().message();
  }

  /** Returns why there is no parse or, with one, which limit has cut the readings short. */
  public String report() {
    return readings == null || !isParsed() ? message() : readings.limit();
  }

  /** Returns at most so many readings, best first. */
  public List<Interpretation> best(int most) {
    return readings == null ? List.of() : readings.best(most);
  }

  /** Returns the status as users see it. */
  public String status() {
    return isParsed() ? "parsed" : isCover ? "fragments" : limited ? "limit" : "no-parse";
  }

  /** Returns what has been asked for, up to and with this sentence. */
  public Dialogue dialogue() {
    return isParsed() && readings != null
        ? readings.filter().dialogueAfter(readings)
        : Dialogue.NONE;
  }
}
