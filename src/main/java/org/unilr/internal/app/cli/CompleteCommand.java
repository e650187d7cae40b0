package org.unilr.internal.app.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.Callable;
import org.unilr.internal.app.format.CompletionReport;
import org.unilr.internal.app.format.SentenceReader;
import org.unilr.internal.app.format.TextLayout;
import org.unilr.internal.app.pipeline.Tagger;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.result.SentenceText;
import org.unilr.internal.support.text.InputWord;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code unilr complete}. */
@Command(
    name = "complete",
    description = "Lists the words that can follow the start of a sentence.")
final class CompleteCommand implements Callable<Integer> {
  /** The output formats. */
  enum Format {
    TEXT,
    JSONL
  }

  private final Console console;

  @Mixin private InputOptions input = new InputOptions();

  @Option(
      names = {"-f", "--format"},
      paramLabel = "FORMAT",
      description = "text (default) or jsonl.")
  private Format format = Format.TEXT;

  @Mixin private EngineOptions engine = new EngineOptions();

  CompleteCommand(Console console) {
    this.console = console;
  }

  /** A prefix is a line: a sentence splitter would take it for a whole one. */
  @Override
  public Integer call() throws IOException {
    try (InputStream stream = input.open(console)) {
      Analyzer analyzer = ProgressDisplay.load(engine.settings(), console);
      Tagger tagger = new Tagger(analyzer);
      SentenceReader reader =
          new SentenceReader(
              stream,
              input.name(),
              input.layout() == TextLayout.TOKENIZED ? TextLayout.TOKENIZED : TextLayout.LINES,
              analyzer.grammar().splitter());
      for (List<SentenceText> batch = reader.next(); batch != null; batch = reader.next()) {
        for (SentenceText prefix : batch) {
          List<InputWord> words = tagger.words(prefix);
          CompletionReport report =
              new CompletionReport(
                  prefix.text(), analyzer.next(words), analyzer.parse(words).isParsed());
          console.print(format == Format.TEXT ? report.text() : report.json());
        }
      }
    }
    return 0;
  }
}
