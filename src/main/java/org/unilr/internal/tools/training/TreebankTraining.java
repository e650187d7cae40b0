package org.unilr.internal.tools.training;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.compiled.CompiledGrammar;
import org.unilr.internal.input.segmentation.Segmentation;
import org.unilr.internal.parser.SentenceForest;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.parser.forest.ParseGraph;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.limit.Limits;
import org.unilr.internal.support.limit.Progress;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.tools.conllu.ConlluSentence;

/**
 * Parses a treebank's words, with a parser that has fragments, and trains a model on their forests.
 */
public final class TreebankTraining {
  private final Analyzer analyzer;
  private final Limits limits;
  private final Function<List<String>, List<InputWord>> tagger;
  private final Trainer trainer = new Trainer();
  private int sentences;
  private int parsed;
  private int covered;

  public TreebankTraining(Analyzer analyzer, Function<List<String>, List<InputWord>> tagger) {
    this.analyzer = analyzer;
    limits = analyzer.limits();
    this.tagger = tagger;
  }

  /** Returns the text of the model's file. */
  public String train(List<ConlluSentence> treebank, List<String> comments, Progress progress) {
    for (ConlluSentence sentence : treebank) {
      List<InputWord> words = tagger.apply(sentence.forms());
      if (add(analyzer.grammar(), analyzer::forest, words, sentence.arcs())) {
        parsed++;
      } else if (add(analyzer.grammar().cover(), analyzer::covers, words, sentence.arcs())) {
        covered++;
      }
      progress.report("sentences", ++sentences, treebank.size());
    }
    return trainer.train(comments, progress);
  }

  private boolean add(
      CompiledGrammar grammar,
      Function<List<InputWord>, SentenceForest> parser,
      List<InputWord> tokens,
      List<Dependencies.Arc> gold) {
    if (tokens.size() > limits.tokens()) {
      return false;
    }
    Budget budget = new Budget(limits);
    try {
      Segmentation segmentation = grammar.segmentations(tokens, Map.of(), budget).first();
      SentenceForest forest = parser.apply(segmentation.words());
      ParseGraph parses = forest.parses();
      if (parses != null) {
        budget.startForest();
        trainer.add(
            grammar.grammar(), forest.lattice(), parses, arcsOfWords(segmentation, gold), budget);
      }
      return parses != null;
    } catch (LimitException e) {
      return false;
    }
  }

  /**
   * A head that the grammar skips becomes a word's own position, so that no arc of that word is
   * right.
   */
  private static List<Dependencies.Arc> arcsOfWords(
      Segmentation segmentation, List<Dependencies.Arc> gold) {
    Map<Integer, Integer> wordByToken = new HashMap<>(Map.of(Dependencies.ROOT, Dependencies.ROOT));
    int words = segmentation.words().size();
    IntStream.range(0, words)
        .forEach(word -> wordByToken.putIfAbsent(segmentation.tokensOf(word).start(), word));
    return IntStream.range(0, words)
        .mapToObj(
            word -> {
              Dependencies.Arc arc = gold.get(segmentation.tokensOf(word).start());
              return new Dependencies.Arc(wordByToken.getOrDefault(arc.head(), word), arc.label());
            })
        .toList();
  }

  public String summary() {
    return "sentences: %d\nparsed: %d\nfragments: %d\npast a limit: %d\n"
        .formatted(sentences, parsed, covered, sentences - parsed - covered);
  }
}
