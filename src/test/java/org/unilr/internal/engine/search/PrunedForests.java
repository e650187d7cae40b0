package org.unilr.internal.engine.search;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.GrammarStore;
import org.unilr.internal.engine.compiled.CompiledGrammar;
import org.unilr.internal.engine.reading.Analysis;
import org.unilr.internal.engine.reading.Interpretation;
import org.unilr.internal.engine.reading.Readings;
import org.unilr.internal.engine.reading.UtteranceContext;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.input.segmentation.Segmentation;
import org.unilr.internal.parser.SentenceForest;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.limit.Limits;
import org.unilr.internal.support.limit.Progress;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.tools.conllu.ConlluReader;
import org.unilr.internal.tools.conllu.ConlluSentence;
import org.unilr.testing.Shared;

/**
 * Measures where english loses the right tree: in its grammar, in pruning or in ranking. A forest
 * has the right tree if that comes first when the treebank's own arcs rank it.
 */
public final class PrunedForests {
  private static final Settings SETTINGS = Settings.DEFAULT.with(Setting.GRAMMAR, "english");

  private PrunedForests() {}

  /** Prints a row for every third sentence of each development set. */
  public static void run() {
    CompiledGrammar grammar = GrammarStore.load(SETTINGS, Progress.SILENT);
    Passes passes =
        new Passes(
            List.of(new Passes.Modelled(grammar, GrammarStore.models(grammar.grammar(), ""))),
            SETTINGS);
    Analyzer guided =
        GrammarStore.analyzer(SETTINGS.with(Setting.USE_DEPENDENCIES, true), Progress.SILENT);
    System.out.println("| sentences | | in the grammar, % | in the pruned forest, % | first, % |");
    System.out.println("|---".repeat(5) + "|");
    for (String name : List.of("data/ewt/en_ewt-ud-dev.conllu", "data/gum/en_gum-ud-dev.conllu")) {
      Path file = Shared.path(name);
      List<ConlluSentence> treebank = ConlluReader.readTrees(List.of(file));
      int count = 0;
      int inGrammar = 0;
      int inForest = 0;
      int first = 0;
      for (int at = 0; at < treebank.size(); at += 3) {
        ConlluSentence gold = treebank.get(at);
        List<InputWord> bare = gold.text(false).words();
        List<InputWord> annotated = gold.text(true).words();
        boolean isFirst = isRight(new Search(passes, bare, newSearch()).run(false), gold);
        boolean isInForest = isFirst || isInForest(passes, bare, annotated, gold);
        count++;
        first += isFirst ? 1 : 0;
        inForest += isInForest ? 1 : 0;
        inGrammar += isInForest || isRight(guided.parse(annotated), gold) ? 1 : 0;
      }
      System.out.printf(
          "| %s | %d | %.1f | %.1f | %.1f |%n",
          file.getFileName(),
          count,
          100.0 * inGrammar / count,
          100.0 * inForest / count,
          100.0 * first / count);
    }
  }

  private static SearchContext newSearch() {
    return new SearchContext(UtteranceContext.of(SETTINGS, null), null, Limits.DEFAULT);
  }

  private static boolean isInForest(
      Passes passes, List<InputWord> bare, List<InputWord> annotated, ConlluSentence gold) {
    try {
      SentenceForest forest = passes.forest(bare, false, newSearch());
      if (forest.parses() == null) {
        return false;
      }
      Readings readings =
          passes
              .first()
              .readings(
                  new Segmentation(bare),
                  forest.lattice(),
                  forest.parses(),
                  newSearch().guidedBy(annotated));
      return readings.findFirst() && isRight(readings.best(1).get(0), gold);
    } catch (LimitException e) {
      return false;
    }
  }

  private static boolean isRight(Analysis analysis, ConlluSentence gold) {
    return analysis.isParsed() && isRight(analysis.best(1).get(0), gold);
  }

  /**
   * Labels and punctuation are the model's choice within any tree, so only the other heads count.
   */
  private static boolean isRight(Interpretation reading, ConlluSentence gold) {
    List<Dependencies.Arc> right = gold.arcs();
    List<Dependencies.Arc> found = reading.tree().dependencies();
    return IntStream.range(0, right.size())
        .filter(word -> !right.get(word).label().equals(Rule.PUNCTUATION_LABEL))
        .allMatch(word -> right.get(word).head() == found.get(word).head());
  }
}
