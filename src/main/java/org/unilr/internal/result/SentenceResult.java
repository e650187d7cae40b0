package org.unilr.internal.result;

import java.math.BigInteger;
import java.util.List;
import org.unilr.internal.parser.forest.Dependencies;

/**
 * What came of one sentence.
 *
 * @param sentence the sentence or, of several guesses, the one that was taken
 * @param status "parsed", "no-parse", "fragments" or "limit"
 * @param message why there is no parse, or why the readings were cut short; else empty
 * @param micros the time in the parser, or 0 if that is not recorded
 * @param readings best first
 */
public record SentenceResult(
    SentenceText sentence,
    String status,
    BigInteger parses,
    String message,
    long micros,
    List<ReadingResult> readings,
    Graphs graphs) {
  /**
   * The links between words in the best reading. What was not asked for is empty.
   *
   * @param dependencies an arc for each token
   * @param enhanced the enhanced arcs of each token
   */
  public record Graphs(
      List<Dependencies.Arc> dependencies,
      List<List<Dependencies.Arc>> enhanced,
      List<Predication> predications) {
    public static final Graphs NONE = new Graphs(List.of(), List.of(), List.of());
  }

  /** A predicate with its arguments, which are named after their roles. */
  public record Predication(
      NamedText predicate, List<NamedText> arguments, boolean negated, List<NamedText> modals) {}

  /** A stretch of the text with a name. */
  public record NamedText(String name, int begin, int end) {}

  /** Returns the result for a text that could not be given to the parser. */
  public static SentenceResult refused(SentenceText text, String message) {
    return new SentenceResult(
        text, "no-parse", BigInteger.ZERO, message, 0, List.of(), Graphs.NONE);
  }

  public SentenceResult withReadings(List<ReadingResult> others) {
    return new SentenceResult(sentence, status, parses, message, micros, others, graphs);
  }
}
