package org.unilr.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.apache.uima.UIMAException;
import org.jspecify.annotations.Nullable;
import org.unilr.collect.OrderedWork;
import org.unilr.diagnostic.InvalidInputException;
import org.unilr.engine.Analyzer;
import org.unilr.engine.CompiledGrammar;
import org.unilr.text.Encodings;
import org.unilr.uima.UniLrParser;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code unilr parse}. */
@Command(name = "parse", description = "Parses a text, a file or standard input.")
final class ParseCommand implements Callable<Integer> {
  /** The output formats. */
  enum Format {
    TEXT,
    JSONL,
    PENN,
    CONLLU,
    XMI
  }

  private final Console console;

  @Parameters(paramLabel = "TEXT", arity = "0..*", description = "The text to parse.")
  private List<String> text = new ArrayList<>();

  @Option(
      names = {"-i", "--input"},
      paramLabel = "FILE",
      description = "The file to parse.")
  private @Nullable Path input;

  @Option(
      names = "--tokenized",
      description = "Take a sentence a line, split at white space, and answer each at once.")
  private boolean tokenized;

  @Option(
      names = {"-f", "--format"},
      paramLabel = "FORMAT",
      description = "text (default), jsonl, penn, conllu or xmi.")
  private Format format = Format.TEXT;

  @Option(
      names = "--readings",
      paramLabel = "N",
      description = "The most readings to print, best first (default: 1).")
  private int readings = 1;

  @Option(names = "--fragments", description = "Cover a sentence that has no parse by phrases.")
  private boolean fragments;

  @Option(names = "--traces", description = "Show gaps as -NONE- traces in bracketed trees.")
  private boolean traces;

  @Option(names = "--trace", description = "Backtrack, and show each step on standard error.")
  private boolean trace;

  @Option(names = "--timing", description = "Add the time in the parser, in microseconds.")
  private boolean timing;

  @Mixin private EngineOptions engine = new EngineOptions();

  ParseCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, UIMAException {
    EngineOptions.requireRange("--readings", readings, 0, Integer.MAX_VALUE);
    if (trace) {
      engine.backtrack();
    }
    try (InputStream stream = open()) {
      CompiledGrammar grammar = engine.load(console);
      Map<String, Object> parameters = engine.parameters();
      parameters.put(UniLrParser.PARAM_MAX_READINGS, readings);
      parameters.put(UniLrParser.PARAM_WRITE_TRACES, traces || format == Format.TEXT);
      parameters.put(UniLrParser.PARAM_RECORD_TIME, timing);
      parameters.put(UniLrParser.PARAM_FRAGMENTS, fragments);
      parameters.put(
          UniLrParser.PARAM_WRITE_DEPENDENCY, format == Format.CONLLU || format == Format.XMI);
      parameters.put(UniLrParser.PARAM_WRITE_POS, format == Format.CONLLU);
      parameters.put(UniLrParser.PARAM_WRITE_PREDICATIONS, format == Format.XMI);
      Segmenter segmenter = tokenized ? null : new Segmenter();
      switch (format) {
        case TEXT -> stream(stream, segmenter, grammar, parameters, new TextPrinter(timing));
        case JSONL -> stream(stream, segmenter, grammar, parameters, new JsonPrinter(timing));
        case PENN -> stream(stream, segmenter, grammar, parameters, new BracketPrinter());
        case CONLLU -> stream(stream, segmenter, grammar, parameters, new ConlluPrinter());
        case XMI -> printDocument(stream, segmenter, grammar, parameters);
      }
    }
    return 0;
  }

  private InputStream open() {
    if (input == null) {
      return text.isEmpty()
          ? console.in()
          : new ByteArrayInputStream((String.join(" ", text) + "\n").getBytes(UTF_8));
    }
    if (!text.isEmpty()) {
      throw new InvalidInputException(null, "give either a text or --input, not both", "");
    }
    try {
      return input.toString().equals("-") ? console.in() : Files.newInputStream(input);
    } catch (NoSuchFileException e) {
      throw new InvalidInputException(
          null, "cannot find " + input, "tried " + input.toAbsolutePath());
    } catch (IOException e) {
      throw new InvalidInputException(
          null, "cannot read " + input + ": " + e.getClass().getSimpleName(), "");
    }
  }

  private String inputName() {
    return input == null ? "standard input" : input.toString();
  }

  private void stream(
      InputStream stream,
      @Nullable Segmenter segmenter,
      CompiledGrammar grammar,
      Map<String, Object> parameters,
      Printer printer) {
    SentenceReader reader = new SentenceReader(stream, inputName(), segmenter);
    Analyzer tracer = trace ? engine.analyzer(grammar) : null;
    Supplier<Pipeline> pipelines = Pipeline.pool(engine.threads(), grammar, parameters);
    OrderedWork.<List<SentenceText>, byte[]>run(
        engine.threads(),
        reader::next,
        () -> {
          Pipeline pipeline = pipelines.get();
          ByteArrayOutputStream out = new ByteArrayOutputStream();
          return batch -> {
            out.reset();
            for (SentenceText sentence : batch) {
              if (tracer != null) {
                synchronized (tracer) {
                  tracer.parse(pipeline.words(sentence), console.err()::println);
                }
              }
              printer.print(sentence, pipeline.parse(sentence), out);
            }
            return out.toByteArray();
          };
        },
        console::write);
  }

  /** XMI holds one document, so the whole input becomes one CAS. */
  private void printDocument(
      InputStream stream,
      @Nullable Segmenter segmenter,
      CompiledGrammar grammar,
      Map<String, Object> parameters) {
    String document;
    try {
      document = Encodings.decode(stream.readAllBytes());
    } catch (IOException e) {
      throw new InvalidInputException(
          null, "cannot read " + inputName() + ": " + e.getMessage(), "");
    }
    document = text.isEmpty() ? document : document.substring(0, document.length() - 1);
    SentenceReader reader =
        new SentenceReader(
            new ByteArrayInputStream(document.getBytes(UTF_8)), inputName(), segmenter);
    List<SentenceText> sentences = new ArrayList<>();
    for (List<SentenceText> batch = reader.next(); batch != null; batch = reader.next()) {
      sentences.addAll(batch);
    }
    parameters.put(UniLrParser.PARAM_WRITE_FEATURES, true);
    parameters.put(UniLrParser.PARAM_WRITE_TAGSET, true);
    parameters.put(UniLrParser.PARAM_NUM_THREADS, engine.threads());
    console.write(
        XmiOutput.serialize(new Pipeline(grammar, parameters).parse(document, sentences)));
  }
}
