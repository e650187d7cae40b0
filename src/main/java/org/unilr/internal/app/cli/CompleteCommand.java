package org.unilr.internal.app.cli;

import java.io.IOException;
import java.io.InputStream;
import org.unilr.internal.app.format.CompletionReport;
import org.unilr.internal.app.format.SentenceReader;
import org.unilr.internal.app.format.TextLayout;
import org.unilr.internal.app.pipeline.Tagger;
import org.unilr.internal.engine.Analyzer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code unilr complete}. */
@Command(
    name = "complete",
    description = "Lists the words that can follow the start of a sentence.")
final class CompleteCommand extends Subcommand {
  /** The output formats. */
  enum Format {
    TEXT,
    JSONL
  }

  @Mixin private InputOptions input = new InputOptions();

  @Option(
      names = {"-f", "--format"},
      paramLabel = "FORMAT",
      description = "text (default) or jsonl.")
  private Format format = Format.TEXT;

  @Mixin private EngineOptions engine = new EngineOptions();

  /** A prefix is a line: a sentence splitter would take it for a whole one. */
  @Override
  public Integer call() throws IOException {
    try (InputStream stream = input.open(console())) {
      Analyzer analyzer = load(engine.settings());
      Tagger tagger = new Tagger(analyzer);
      TextLayout layout = input.layout() == TextLayout.PROSE ? TextLayout.LINES : input.layout();
      new SentenceReader(stream, input.name(), layout, analyzer.grammar().splitter())
          .forEach(
              prefix -> {
                CompletionReport report = CompletionReport.of(prefix, analyzer, tagger);
                print(format == Format.TEXT ? report.text() : report.json());
              });
    }
    return 0;
  }
}
