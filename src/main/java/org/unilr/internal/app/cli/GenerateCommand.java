package org.unilr.internal.app.cli;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.app.format.ResultJson;
import org.unilr.internal.app.pipeline.Pipeline;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.result.SentenceText;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.limit.Limits;
import org.unilr.internal.tools.generation.Generator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code unilr generate}. */
@Command(name = "generate", description = "Lists a grammar's sentences, or draws some at random.")
final class GenerateCommand extends Subcommand {
  private static final int DEFAULT_COUNT = 10;

  @Option(names = "--all", description = "List all sentences, shorter ones first.")
  private boolean all;

  @Option(
      names = {"-n", "--count"},
      paramLabel = "N",
      description = "Draw so many distinct sentences (default: " + DEFAULT_COUNT + ").")
  private @Nullable Integer count;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "Another seed gives other sentences (default: 1).")
  private @Nullable Long seed;

  @Option(
      names = {"-f", "--format"},
      paramLabel = "FORMAT",
      description = "text (default), or jsonl with meanings and slots.")
  private CompleteCommand.Format format = CompleteCommand.Format.TEXT;

  @Option(
      names = "--readings",
      paramLabel = "N",
      description = "The most readings in jsonl (default: 1).")
  private int readings = 1;

  @Option(names = "--terms", description = "Give the meaning as data too, in jsonl.")
  private boolean terms;

  @Mixin private EngineOptions engine = new EngineOptions();

  @Override
  public Integer call() {
    if (all && (count != null || seed != null)) {
      throw new InvalidInputException(
          "--all does not go with --count or --seed", "--all lists, and the others draw at random");
    }
    int wanted = Objects.requireNonNullElse(count, DEFAULT_COUNT);
    EngineOptions.requireRange("--count", wanted, 0, Integer.MAX_VALUE);
    int length =
        engine
            .maxLength()
            .map(most -> most == 0 ? Limits.DEFAULT_TOKENS : most)
            .orElse(Generator.DEFAULT_LENGTH);
    // One word may be typed as several tokens, so the parser's own limit is lifted.
    Settings settings =
        EngineOptions.with(engine.settings(), "--readings", Setting.MAX_READINGS, readings)
            .with(Setting.MAX_LENGTH, Limits.NONE)
            .withoutExtraAnnotations()
            .with(Setting.WRITE_TERMS, terms);
    Analyzer analyzer = load(settings);
    Generator generator = new Generator(analyzer, length);
    Consumer<String> printer = printer(analyzer, settings);
    AtomicLong given = new AtomicLong();
    String ending = "";
    try {
      (all ? generator.all() : generator.random(Objects.requireNonNullElse(seed, 1L)).limit(wanted))
          .forEachOrdered(
              sentence -> {
                printer.accept(sentence.text());
                given.incrementAndGet();
              });
      if (all ? engine.maxLength().isEmpty() || given.get() == 0 : given.get() < wanted) {
        String hint = generator.firstLimit().isEmpty() ? "; --max-length allows longer ones" : "";
        ending = " of up to " + length + " tokens" + hint;
      }
    } catch (Generator.OutOfTime e) {
      ending = ", and then " + e.getMessage() + "; --max-time allows more";
    }
    if (!ending.isEmpty()) {
      console().warn("found " + given + " sentences" + ending);
    }
    generator
        .firstLimit()
        .ifPresent(first -> console().warn("left out what met a limit, such as " + first));
    return 0;
  }

  private Consumer<String> printer(Analyzer analyzer, Settings settings) {
    if (format == CompleteCommand.Format.TEXT) {
      return text -> print(text + "\n");
    }
    Pipeline pipeline = new Pipeline(analyzer, settings);

    return text -> {
      SentenceText sentence = SentenceText.typed(text, analyzer.grammar().splitter());
      console().write(ResultJson.line(pipeline.parse(sentence, false), false));
    };
  }
}
