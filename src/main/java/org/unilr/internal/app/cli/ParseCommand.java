package org.unilr.internal.app.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.app.format.Format;
import org.unilr.internal.app.format.TextLayout;
import org.unilr.internal.app.pipeline.StandardEngines;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.file.FileErrors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code unilr parse}. */
@Command(
    name = "parse",
    description = "Parses a text, standard input, or files of text, CoNLL-U or XMI.")
final class ParseCommand extends Subcommand {
  @Mixin private InputOptions input = new InputOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FOLDER",
      description =
          "Write a file there for each input file, and skip those that are done. A name that ends"
              + " in .csv gets one table.")
  private @Nullable Path output;

  @Option(
      names = {"-f", "--format"},
      paramLabel = "FORMAT",
      description = "text (default), jsonl, csv, penn, conllu, xmi, svg or tptp.")
  private Format format = Format.TEXT;

  @Option(
      names = "--readings",
      paramLabel = "N",
      description = "The most readings to print, best first (default: 1).")
  private int readings = 1;

  @Option(names = "--fragments", description = "Cover a sentence that has no parse by phrases.")
  private boolean fragments;

  @Option(names = "--conversation", description = "Read each sentence after those before it.")
  private boolean conversation;

  @Option(
      names = "--alternatives",
      description =
          "Take a line as guesses between tabs, best first, and use the first that parses.")
  private boolean alternatives;

  @Option(names = "--terms", description = "Give the meaning as data too, in jsonl and xmi.")
  private boolean terms;

  @Mixin private ExtractionOptions extraction = new ExtractionOptions();

  @Option(
      names = "--layers",
      description = "Give tags, lemmas, features and enhanced dependencies in xmi too.")
  private boolean layers;

  @Option(
      names = "--penn-tags",
      description = "Give words the Penn tags of the context model, in place of universal ones.")
  private boolean pennTags;

  @Option(names = "--traces", description = "Show gaps as -NONE- traces in bracketed trees.")
  private boolean traces;

  @Option(names = "--trace", description = "Backtrack, and show each step on standard error.")
  private boolean trace;

  @Option(names = "--timing", description = "Add the time in the parser, in microseconds.")
  private boolean timing;

  @Option(names = "--no-messages", description = "Do not work out why a sentence has no parse.")
  private boolean noMessages;

  @Mixin private EngineOptions engine = new EngineOptions();

  @Override
  public Integer call() {

    if (trace) {
      engine.backtrack();
    }
    boolean isOneTable =
        format == Format.CSV
            && (output == null
                || (output.toString().toLowerCase(Locale.ROOT).endsWith(".csv")
                    && !Files.isDirectory(output)));
    if (output != null && input.files().isEmpty()) {
      throw new InvalidInputException(
          "--output needs files or folders to read", "name each with --input");
    }
    if (output != null || (isOneTable && input.isCorpus())) {
      Corpus corpus = new Corpus(input.files(), output, console());
      return (isOneTable
              ? corpus.toTable(plan(), engine.threads())
              : corpus.toFolder(this::plan, format, engine.threads()))
          ? 0
          : Main.BAD_CALL;
    }
    try (InputStream stream = input.open(console())) {
      ParseJob.Plan plan = plan();
      console().write(plan.header());
      new ParseJob(plan, engine.threads()).run(stream, input.name(), console()::write);
    } catch (IOException e) {
      throw FileErrors.unreadable(input.name(), e);
    }
    return 0;
  }

  private ParseJob.Plan plan() {
    boolean everything = format == Format.XMI;
    boolean hasLayers = format == Format.CONLLU || (everything && layers);
    Settings basic =
        extraction.addedTo(
            EngineOptions.with(engine.settings(), "--readings", Setting.MAX_READINGS, readings));
    if (format == Format.CSV && basic.get(Setting.EVENTS).isEmpty()) {
      basic = basic.with(Setting.WRITE_FACTS, true);
    }
    Settings settings =
        (everything ? basic : basic.withoutExtraAnnotations())
            .with(Setting.WRITE_TRACES, traces)
            .with(Setting.ACROSS_DOCUMENTS, conversation)
            .with(Setting.ALTERNATIVES, alternatives)
            .with(Setting.WRITE_TERMS, terms)
            .with(Setting.RECORD_TIME, timing)
            .with(Setting.WRITE_MESSAGES, !noMessages)
            .with(Setting.FRAGMENTS, fragments || format == Format.CSV)
            .with(Setting.WRITE_POS, hasLayers)
            .with(Setting.WRITE_MORPH, hasLayers)
            .with(Setting.WRITE_ENHANCED, hasLayers)
            .with(Setting.PENN_TAGS, pennTags || format == Format.CONLLU)
            .with(Setting.WRITE_DEPENDENCIES, everything || format == Format.CONLLU);
    if (everything || ParseJob.isXmi(input.name())) {
      // UIMA takes as long to start as a large grammar to read, so the two overlap.
      StandardEngines.warmUp();
    }
    Analyzer analyzer = load(settings);
    return new ParseJob.Plan(
        analyzer,
        settings,
        format,
        alternatives && input.layout() == TextLayout.PROSE ? TextLayout.LINES : input.layout(),
        trace ? words -> analyzer.parse(words, console()::warn) : null,
        new ConcurrentSkipListMap<>());
  }
}
