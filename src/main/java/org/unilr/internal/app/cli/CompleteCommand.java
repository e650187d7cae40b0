package org.unilr.internal.app.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unilr.internal.app.pipeline.Pipeline;
import org.unilr.internal.app.pipeline.SentenceText;
import org.unilr.internal.parser.engine.Analyzer;
import org.unilr.internal.parser.engine.CompiledGrammar;
import org.unilr.internal.parser.explain.Completer;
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

  /**
   * A prefix is a line, split at white space: a sentence splitter would take it for a whole one.
   */
  @Override
  public Integer call() throws IOException {
    try (InputStream stream = input.open(console)) {
      CompiledGrammar grammar = engine.load(console);
      Analyzer analyzer = engine.analyzer(grammar);
      Pipeline tagger = new Pipeline(grammar, engine.parameters());
      SentenceReader reader = new SentenceReader(stream, input.name(), null);
      for (List<SentenceText> batch = reader.next(); batch != null; batch = reader.next()) {
        for (SentenceText prefix : batch) {
          List<InputWord> words = tagger.words(prefix);
          print(prefix.text(), analyzer.next(words), analyzer.parse(words).isParsed());
        }
      }
    }
    return 0;
  }

  private void print(String prefix, Completer.Next next, boolean complete) throws IOException {
    String exactness = next.exactness().name().toLowerCase(Locale.ROOT);
    if (format == Format.TEXT) {
      console.print(
          Console.printable(
                  "complete: "
                      + (complete ? "yes" : "no")
                      + "\nexactness: "
                      + exactness
                      + "\n"
                      + Stream.concat(
                              next.words().stream(),
                              next.patterns().stream().map(pattern -> "any word with " + pattern))
                          .map(line -> line + "\n")
                          .collect(Collectors.joining()))
              + "\n");
      return;
    }
    StringWriter line = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(line)) {
      json.writeStartObject();
      json.writeStringField("text", prefix);
      json.writeBooleanField("complete", complete);
      json.writeStringField("exactness", exactness);
      json.writeFieldName("words");
      json.writeArray(next.words().toArray(String[]::new), 0, next.words().size());
      json.writeFieldName("patterns");
      json.writeArray(next.patterns().toArray(String[]::new), 0, next.patterns().size());
      json.writeEndObject();
    }
    console.print(line + "\n");
  }
}
