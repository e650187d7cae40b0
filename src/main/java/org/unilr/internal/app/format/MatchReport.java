package org.unilr.internal.app.format;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.output.Coreference;
import org.unilr.internal.engine.output.ReadingBuilder;
import org.unilr.internal.engine.reading.Analysis;
import org.unilr.internal.engine.reading.Interpretation;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.interpret.events.Example;
import org.unilr.internal.interpret.extraction.Extraction;
import org.unilr.internal.interpret.extraction.TextContext;
import org.unilr.internal.result.SentenceText;
import org.unilr.internal.support.text.Words;

/** Says of each sentence of a text which examples match it, and why the others do not. */
public final class MatchReport {
  private final Analyzer analyzer;
  private final boolean isOneText;
  private TextContext context = TextContext.START;

  /**
   * Starts on a text.
   *
   * @param isOneText whether a sentence may refer to those before it
   */
  public MatchReport(Analyzer analyzer, boolean isOneText) {
    this.analyzer = analyzer;
    this.isOneText = isOneText;
  }

  public String next(SentenceText sentence) {
    Analysis analysis = analyzer.parse(sentence.words());
    Interpretation best = analysis.best(1).stream().findFirst().orElse(null);
    Extraction found =
        best == null
            ? null
            : new ReadingBuilder(best, sentence, Settings.DEFAULT).after(context, Coreference.NONE);
    if (isOneText) {
      context = found == null ? context.afterGap() : found.next();
    }
    if (best == null || found == null) {
      return FailureReport.describe(analysis, analyzer);
    }
    List<String> lines = new ArrayList<>(List.of(String.join(" ", Words.split(sentence.text()))));
    best.describe(found.facts()).forEach(fact -> lines.add("fact: " + fact));
    for (Example example : analyzer.examples().all()) {
      String failure = found.matcher().whyNot(example);
      lines.add(example.event() + ": " + example.text());
      lines.add("  " + (failure.isEmpty() ? "matches" : "no match: " + failure));
    }
    return lines.stream().map(line -> Words.printable(line) + "\n").collect(Collectors.joining());
  }
}
