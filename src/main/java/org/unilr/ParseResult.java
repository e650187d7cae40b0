package org.unilr;

import java.math.BigInteger;
import java.util.List;
import org.unilr.internal.engine.reading.Analysis;
import org.unilr.internal.interpret.extraction.TextContext;

/** What came of one sentence. */
public final class ParseResult {
  private final Analysis analysis;
  private final List<Word> words;

  private final TextContext before;

  ParseResult(Analysis analysis, List<Word> words) {
    this(analysis, words, TextContext.START);
  }

  ParseResult(Analysis analysis, List<Word> words, TextContext before) {
    this.before = before;
    this.analysis = analysis;
    this.words = words;
  }

  Analysis analysis() {
    return analysis;
  }

  /** Returns the sentence's tokens. The positions in trees, slots and arcs count these. */
  public List<Word> words() {
    return words;
  }

  /** Returns the tokens as one text, with a space between those that do not touch. */
  public String text() {
    return Word.join(words);
  }

  /** Returns whether the sentence has a parse. */
  public Status status() {
    if (analysis.isParsed() || analysis.isCover()) {
      return analysis.isParsed() ? Status.PARSED : Status.FRAGMENTS;
    }
    return analysis.limited() ? Status.LIMIT : Status.NO_PARSE;
  }

  /** Returns the exact number of parses, which is 0 unless the status is {@link Status#PARSED}. */
  public BigInteger parses() {
    return analysis.count();
  }

  /**
   * Says in one line why there is no parse. For a parsed sentence it is empty, unless a limit has
   * cut {@link #readings} short.
   */
  public String message() {
    return analysis.report();
  }

  /**
   * Returns at most so many readings, best first and in the same order on every run. Only those are
   * worked out. A parse gives one reading for each of its meanings.
   */
  public List<Reading> readings(int most) {
    return analysis.best(Math.max(0, most)).stream()
        .map(reading -> new Reading(reading, words, analysis.corrections(), before))
        .toList();
  }
}
