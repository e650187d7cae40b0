package org.unilr.internal.app.format;

import org.jspecify.annotations.Nullable;
import org.unilr.internal.app.pipeline.SentenceText;
import org.unilr.internal.parser.logic.Problem;
import org.unilr.internal.parser.result.Analysis;
import org.unilr.internal.parser.result.FullReading;
import org.unilr.internal.parser.result.Readings;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.text.Words;

/** The {@code tptp} format: the best reading of each sentence as an axiom, or why it has none. */
public final class TptpText {
  private TptpText() {}

  public static String of(SentenceText sentence, Analysis analysis) {
    FullReading reading = meaningful(analysis);
    if (reading == null) {
      return comment(whyNot(sentence, analysis));
    }
    try {
      return comment(sentence.text())
          + Problem.line("sentence" + sentence.number(), "axiom", Problem.formula(reading));
    } catch (LimitException e) {
      return comment("limit for " + Words.quoted(sentence.text()) + ": " + e.getMessage());
    }
  }

  /** Returns the best reading of a whole parse, if that has a meaning. */
  public static @Nullable FullReading meaningful(Analysis analysis) {
    Readings readings = analysis.readings();
    return readings == null || !analysis.isParsed()
        ? null
        : readings.best(1).stream().filter(best -> best.meaning() != null).findAny().orElse(null);
  }

  public static String whyNot(SentenceText sentence, Analysis analysis) {
    String text = Words.quoted(sentence.text());
    return analysis.isParsed()
        ? "no meaning for " + text
        : (analysis.limited() ? "limit" : "no parse") + " for " + text + ": " + analysis.message();
  }

  /** A comment ends with its line, and may hold printable ASCII alone. */
  public static String comment(String text) {
    return "% " + text.replaceAll("\\s+", " ").replaceAll("[^ -~]", "?") + "\n";
  }
}
