package org.unilr.internal.app.format;

import java.util.List;
import org.unilr.internal.engine.reading.Analysis;
import org.unilr.internal.engine.reading.Interpretation;
import org.unilr.internal.interpret.logic.Problem;
import org.unilr.internal.result.SentenceText;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.text.Words;

/** The {@code tptp} format: the best reading of each sentence as an axiom, or why it has none. */
public final class TptpText {
  private TptpText() {}

  public static String of(SentenceText sentence, long number, Analysis analysis) {
    List<Interpretation> readings = meaningful(analysis, 1);
    if (readings.isEmpty()) {
      return comment(whyNot(sentence, analysis));
    }
    try {
      return comment(sentence.text())
          + Problem.line(
              "sentence" + number, "axiom", Problem.formula(readings.get(0).scoredForm().form()));
    } catch (LimitException e) {
      return comment("limit for " + Words.quoted(sentence.text()) + ": " + e.getMessage());
    }
  }

  /** Returns those of the best readings of a whole parse that have a meaning. */
  public static List<Interpretation> meaningful(Analysis analysis, int most) {
    return analysis.best(analysis.isParsed() ? most : 0).stream()
        .filter(best -> best.meaning() != null)
        .toList();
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
