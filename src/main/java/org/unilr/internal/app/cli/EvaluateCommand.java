package org.unilr.internal.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.unilr.Status;
import org.unilr.internal.app.pipeline.Pipeline;
import org.unilr.internal.app.pipeline.SentenceText;
import org.unilr.internal.parser.engine.CompiledGrammar;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.uima.UniLrParser;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code unilr evaluate}. */
@Command(
    name = "evaluate",
    description =
        "Parses a treebank's words, prints coverage, UAS, LAS and slot F1, and lists the worst"
            + " failures.")
final class EvaluateCommand implements Callable<Integer> {
  private static final int LEAST_SHUFFLED_WORDS = 8;

  private final Console console;

  @Mixin private TreebankOptions treebanks = new TreebankOptions();

  @Option(
      names = "--slots",
      paramLabel = "FILE",
      description = "The right slots of the same sentences, as JSON lines.")
  private @Nullable Path slots;

  @Option(
      names = "--worst",
      paramLabel = "N",
      description = "How many failures to list (default: ${DEFAULT-VALUE}).")
  private int worst = 10;

  @Mixin private EngineOptions engine = new EngineOptions();

  EvaluateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    EngineOptions.requireRange("--worst", worst, 0, Integer.MAX_VALUE);
    List<Treebank.Entry> entries = treebanks.read();
    Map<String, List<String>> goldSlots = slots == null ? Map.of() : GoldSlots.read(slots);
    if (slots != null
        && entries.stream().noneMatch(entry -> goldSlots.containsKey(entry.sentence().text()))) {
      throw new InvalidInputException(
          null,
          slots + " has none of the treebank's sentences",
          "sentences are matched by their words, joined by spaces");
    }
    CompiledGrammar grammar = engine.load(console);
    Map<String, Object> parameters = engine.parameters();
    Pipeline plain = new Pipeline(grammar, parameters);
    parameters.put(UniLrParser.PARAM_FRAGMENTS, true);
    parameters.put(UniLrParser.PARAM_WRITE_DEPENDENCY, true);
    Pipeline pipeline = new Pipeline(grammar, parameters);
    Evaluation evaluation = new Evaluation();
    try (ProgressDisplay progress = new ProgressDisplay("evaluating", console)) {
      for (int i = 0; i < entries.size(); i++) {
        evaluation.add(
            entries.get(i),
            goldSlots.get(entries.get(i).sentence().text()),
            pipeline.parse(entries.get(i).sentence()));
        progress.report("sentences", i + 1, entries.size());
      }
    }
    console.print(
        evaluation.figures()
            + "parsed when shuffled: "
            + shuffled(entries, plain)
            + "\n"
            + evaluation.worst(worst));
    return 0;
  }

  /** A grammar that admits anything has full coverage too. This tells the two apart. */
  private static String shuffled(List<Treebank.Entry> entries, Pipeline pipeline) {
    Random random = new Random(1);
    int tried = 0;
    int parsed = 0;
    for (Treebank.Entry entry : entries) {
      List<String> words = new ArrayList<>(entry.sentence().tokens());
      if (words.size() >= LEAST_SHUFFLED_WORDS) {
        Collections.shuffle(words, random);
        tried++;
        parsed +=
            pipeline.parse(SentenceText.of(words)).getStatus().equals(Status.PARSED.toString())
                ? 1
                : 0;
      }
    }
    return Evaluation.percent(parsed, tried);
  }
}
