package org.unilr.internal.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.app.pipeline.Tagger;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.tools.conllu.ConlluSentence;
import org.unilr.internal.tools.evaluation.Evaluation;
import org.unilr.internal.tools.evaluation.FactEvaluation;
import org.unilr.internal.tools.evaluation.GoldSlots;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code unilr evaluate}. */
@Command(
    name = "evaluate",
    description =
        "Parses a treebank's words, prints coverage, UAS, LAS and slot F1, and lists the worst"
            + " failures.")
final class EvaluateCommand extends Subcommand {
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

  @Option(
      names = "--facts",
      description = "Also judge the facts, and print the weights that calibrate their confidence.")
  private boolean judgesFacts;

  @Mixin private EngineOptions engine = new EngineOptions();

  @Override
  public Integer call() {
    EngineOptions.requireRange("--worst", worst, 0, Integer.MAX_VALUE);
    List<ConlluSentence> entries = treebanks.read();
    Map<String, List<String>> goldSlots = slots == null ? Map.of() : GoldSlots.read(slots);
    if (slots != null
        && entries.stream()
            .noneMatch(entry -> goldSlots.containsKey(String.join(" ", entry.forms())))) {
      throw new InvalidInputException(
          slots + " has none of the treebank's sentences",
          "sentences are matched by their words, joined by spaces");
    }
    Analyzer covering = load(engine.settings().with(Setting.FRAGMENTS, true));
    Tagger tagger = new Tagger(covering);
    Evaluation evaluation = new Evaluation(covering, load(engine.settings()), tagger::words);
    FactEvaluation facts = judgesFacts ? evaluation.judgeFacts() : null;
    try (ProgressDisplay progress = progress("evaluating")) {
      evaluation.run(entries, goldSlots, progress);
    }
    print(
        evaluation.figures()
            + (facts == null ? "" : facts.figures() + facts.weights())
            + evaluation.worst(worst));
    return 0;
  }
}
