package org.unilr.internal.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.unilr.internal.app.pipeline.Tagger;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.GrammarStore;
import org.unilr.internal.engine.compiled.CompiledGrammar;
import org.unilr.internal.engine.compiled.Models;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.grammar.rule.ReferenceFile;
import org.unilr.internal.model.network.ContextFile;
import org.unilr.internal.model.network.ContextModel;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.file.AtomicFile;
import org.unilr.internal.tools.conllu.ConlluSentence;
import org.unilr.internal.tools.training.CategoryTags;
import org.unilr.internal.tools.training.ContextTrainer;
import org.unilr.internal.tools.training.LemmaLearner;
import org.unilr.internal.tools.training.ReferenceTrainer;
import org.unilr.internal.tools.training.TreebankTraining;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code unilr train}. */
@Command(
    name = "train",
    description = "Learns a ranking model for a grammar with heads from CoNLL-U.")
final class TrainCommand extends Subcommand {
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

  @Option(
      names = "--context",
      description =
          "Train a context model, which tags, prunes and ranks. It needs thousands of sentences.")
  private boolean context;

  @Option(
      names = "--reference",
      description = "Train a model of what pronouns refer to, from documents with coreference.")
  private boolean reference;

  @Option(
      names = "--epochs",
      paramLabel = "N",
      description = "How often a context model reads the treebank (default: ${DEFAULT-VALUE}).")
  private int epochs = ContextTrainer.USUAL_EPOCHS;

  @Mixin private EngineOptions engine = new EngineOptions();

  @Override
  public Integer call() {
    Settings settings =
        engine.settings().with(Setting.FRAGMENTS, true).with(Setting.FALLBACK, false);
    if (reference) {
      return trainReference(load(settings));
    }
    CompiledGrammar grammar =
        load(settings.with(Setting.RANKING_MODEL, GrammarStore.NO_MODEL)).grammar();
    if (context) {
      return trainContext(grammar);
    }
    if (!grammar.hasHeads()) {
      throw new InvalidInputException(
          "the grammar has no heads, so it has no dependencies to learn from",
          "mark them as in: s => [nsubj=np, head=vp].");
    }
    List<ConlluSentence> treebank = treebanks.read();
    // The model that is being replaced may not exist yet. A context model still prunes.
    Analyzer analyzer =
        new Analyzer(
            grammar, new Models(null, GrammarStore.contextOf(grammar.grammar())), settings);
    TreebankTraining training = new TreebankTraining(analyzer, new Tagger(analyzer)::words);
    try (ProgressDisplay progress = progress("training")) {
      AtomicFile.write(output, training.train(treebank, credits, progress));
    }
    print(training.summary() + "written: " + output + "\n");
    return 0;
  }

  private int trainReference(Analyzer analyzer) {
    ReferenceTrainer trainer = new ReferenceTrainer(analyzer);
    try (ProgressDisplay progress = progress("training")) {
      AtomicFile.write(
          output, ReferenceFile.write(trainer.train(treebanks.read(), progress), credits));
    }
    print("choices: %d\nwritten: %s\n".formatted(trainer.choices(), output));
    return 0;
  }

  private int trainContext(CompiledGrammar grammar) {
    EngineOptions.requireRange("--epochs", epochs, 1, Integer.MAX_VALUE);
    List<ConlluSentence> treebank = treebanks.read();
    try (ProgressDisplay progress = progress("training");
        AtomicFile file = new AtomicFile(output)) {
      ContextModel model =
          new ContextTrainer(treebank, grammar.grammar().declarations().lexis().wordLists())
              .train(epochs, progress);
      model.tagsByCategory().putAll(CategoryTags.learn(treebank, grammar));
      model.setLemmas(
          LemmaLearner.learn(treebank, grammar.grammar().declarations().lexis().wordLists()));
      file.write(ContextFile.write(model, credits));
      file.commit();
    }
    print("sentences: %d\nwritten: %s\n".formatted(treebank.size(), output));
    return 0;
  }
}
