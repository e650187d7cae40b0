package org.unilr.internal.engine.search;

import org.unilr.internal.grammar.rule.FragmentGrammar;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.parser.SentenceForest;
import org.unilr.internal.parser.forest.Forest;
import org.unilr.internal.parser.forest.ParseGraph;

/** Gives the one cover in which every word stands alone. It parses nothing, so it cannot fail. */
final class LooseWords implements Finder {
  private final FragmentGrammar.RowRules rules;

  LooseWords(Grammar cover) {
    rules = FragmentGrammar.rowRulesOf(cover);
  }

  @Override
  public SentenceForest find(Trial trial) {
    ParseGraph.Builder graph = new ParseGraph.Builder(2 * trial.length() + 2);
    int row = Forest.NONE;
    for (int word = 0; word < trial.length(); word++) {
      graph.addAlternative(rules.looseWord(), Forest.WORDS, Forest.NONE);
      int piece = graph.endNode(1, false);
      if (word == 0) {
        graph.addAlternative(rules.firstPiece(), piece, Forest.NONE);
      } else {
        graph.addAlternative(rules.nextPiece(), row, piece);
      }
      row = graph.endNode(word + 1, false);
    }
    graph.addAlternative(rules.whole(), row, Forest.NONE);
    int whole = graph.endNode(trial.length(), false);
    graph.addAlternative(Grammar.TOP, whole, Forest.NONE);
    graph.endNode(trial.length(), false);
    return new SentenceForest(
        Lattice.bare(trial.segmentation.words()), graph.build(), SentenceForest.ALL_WORDS_FIT);
  }
}
