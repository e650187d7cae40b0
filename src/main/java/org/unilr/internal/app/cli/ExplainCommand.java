package org.unilr.internal.app.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.unilr.internal.app.format.FailureReport;
import org.unilr.internal.app.format.MatchReport;
import org.unilr.internal.app.format.ReadingDifferences;
import org.unilr.internal.app.format.SentenceReader;
import org.unilr.internal.app.format.TextLayout;
import org.unilr.internal.app.pipeline.Tagger;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.reading.Analysis;
import org.unilr.internal.engine.reading.Interpretation;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.support.text.InputWord;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code unilr explain}. */
@Command(
    name = "explain",
    description =
        "Says at length why a sentence has no parse, where its readings differ, or why an example"
            + " does not match it.")
final class ExplainCommand extends Subcommand {
  @Mixin private InputOptions input = new InputOptions();

  @Option(
      names = "--readings",
      paramLabel = "N",
      description = "The most readings to compare (default: ${DEFAULT-VALUE}).")
  private int readings = 5;

  @Option(
      names = "--events",
      paramLabel = "FILE",
      description = "Say of each example in this file whether it matches, or why not.")
  private String events = "";

  @Mixin private EngineOptions engine = new EngineOptions();

  @Override
  public Integer call() throws IOException {
    EngineOptions.requireRange("--readings", readings, 1, Integer.MAX_VALUE);
    try (InputStream stream = input.open(console())) {
      Analyzer analyzer =
          load(
              engine
                  .settings()
                  .with(Setting.EVENTS, events)
                  .with(Setting.FRAGMENTS, !events.isEmpty()));
      Tagger tagger = new Tagger(analyzer);
      MatchReport matches = new MatchReport(analyzer, input.layout() == TextLayout.PROSE);
      new SentenceReader(stream, input.name(), input.layout(), analyzer.grammar().splitter())
          .forEach(
              sentence ->
                  print(
                      (events.isEmpty()
                              ? explain(tagger.words(sentence), analyzer)
                              : matches.next(sentence.withWords(tagger.words(sentence))))
                          + "\n"));
    }
    return 0;
  }

  private String explain(List<InputWord> words, Analyzer analyzer) {
    Analysis analysis = analyzer.parse(words);
    List<Interpretation> best = analysis.best(readings);
    return best.isEmpty()
        ? FailureReport.describe(analysis, analyzer)
        : ReadingDifferences.describe(analysis, best, words);
  }
}
