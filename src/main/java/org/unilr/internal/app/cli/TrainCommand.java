package org.unilr.internal.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.unilr.internal.app.pipeline.Pipeline;
import org.unilr.internal.parser.engine.CompiledGrammar;
import org.unilr.internal.parser.engine.GrammarStore;
import org.unilr.internal.parser.engine.SentenceForest;
import org.unilr.internal.parser.forest.ParseGraph;
import org.unilr.internal.parser.ranking.Dependencies;
import org.unilr.internal.parser.ranking.Trainer;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.text.InputWord;
import org.unilr.uima.UniLrParser;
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
    CompiledGrammar grammar = engine.loadGrammar(console);
    if (!grammar.hasHeads()) {
      throw new InvalidInputException(
          null,
          "the grammar has no heads, so it has no dependencies to learn from",
          "mark them as in: s => [nsubj=np, head=vp].");
    }
    List<Treebank.Entry> entries = treebanks.read();
    Map<String, Object> parameters = engine.parameters();
    parameters.put(UniLrParser.PARAM_RANKING_MODEL_LOCATION, GrammarStore.NO_MODEL);
    Pipeline tagger = new Pipeline(grammar, parameters);
    Trainer trainer = new Trainer();
    int parsed = 0;
    int covered = 0;
    String model;
    try (ProgressDisplay progress = new ProgressDisplay("training", console)) {
      for (int i = 0; i < entries.size(); i++) {
        List<InputWord> words = tagger.words(entries.get(i).sentence());
        List<Dependencies.Arc> gold =
            entries.get(i).arcs().stream()
                .map(arc -> new Dependencies.Arc(arc.head(), arc.label()))
                .toList();
        if (add(trainer, grammar, words, gold)) {
          parsed++;
        } else if (add(trainer, grammar.cover(), words, gold)) {
          covered++;
        }
        progress.report("sentences", i + 1, entries.size());
      }
      model = trainer.train(credits, progress);
    }
    AtomicFile.write(output, model);
    console.print(
        "sentences: %d\nparsed: %d\nfragments: %d\npast a limit: %d\nwritten: %s\n"
            .formatted(entries.size(), parsed, covered, entries.size() - parsed - covered, output));
    return 0;
  }

  private boolean add(
      Trainer trainer,
      CompiledGrammar grammar,
      List<InputWord> words,
      List<Dependencies.Arc> gold) {
    Budget budget = new Budget(engine.limits());
    try {
      SentenceForest forest =
          words.size() > engine.limits().tokens() ? null : grammar.findParses(words, budget);
      ParseGraph parses = forest == null ? null : forest.parses();
      if (forest != null && parses != null) {
        budget.startForest();
        trainer.add(grammar.grammar(), forest.lattice(), parses, gold, budget);
      }
      return parses != null;
    } catch (LimitException e) {
      return false;
    }
  }
}
