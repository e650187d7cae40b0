package org.unilr.internal.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.unilr.internal.app.pipeline.Tagger;
import org.unilr.internal.parser.engine.Analyzer;
import org.unilr.internal.parser.engine.CompiledGrammar;
import org.unilr.internal.parser.engine.GrammarStore;
import org.unilr.internal.parser.settings.Setting;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.file.AtomicFile;
import org.unilr.internal.tools.conllu.ConlluSentence;
import org.unilr.internal.tools.training.TreebankTraining;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code unilr train}. */
@Command(
    name = "train",
    description = "Learns a ranking model for a grammar with heads from CoNLL-U.")
final class TrainCommand implements Callable<Integer> {
  private final Console console;

  @Mixin private TreebankOptions treebanks = new TreebankOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      required = true,
      description = "The model to write.")
  private Path output = Path.of("");

  @Option(
      names = "--credit",
      paramLabel = "TEXT",
      description = "A comment for the model, such as the credit for its data.")
  private List<String> credits = new ArrayList<>();

  @Mixin private EngineOptions engine = new EngineOptions();

  TrainCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Analyzer analyzer =
        ProgressDisplay.load(
            engine.settings().with(Setting.RANKING_MODEL, GrammarStore.NO_MODEL), console);
    CompiledGrammar grammar = analyzer.grammar();
    if (!grammar.hasHeads()) {
      throw new InvalidInputException(
          null,
          "the grammar has no heads, so it has no dependencies to learn from",
          "mark them as in: s => [nsubj=np, head=vp].");
    }
    List<ConlluSentence> treebank = treebanks.read();
    TreebankTraining training =
        new TreebankTraining(
            grammar, analyzer.limits(), new Tagger(grammar, analyzer.limits())::words);
    try (ProgressDisplay progress = new ProgressDisplay("training", console)) {
      AtomicFile.write(output, training.train(treebank, credits, progress));
    }
    console.print(training.summary() + "written: " + output + "\n");
    return 0;
  }
}
