package org.unilr.internal.engine.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.engine.reading.Readings;
import org.unilr.internal.grammar.rule.FragmentGrammar;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.input.segmentation.Segmentation;
import org.unilr.internal.parser.SentenceForest;
import org.unilr.internal.parser.forest.Forest;
import org.unilr.internal.parser.forest.ParseGraph;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.text.InputWord;

/** The last resort: the one cover in which every word stands alone. It needs no parsing. */
final class FlatCover {
  static final String NAME = "words";

  private FlatCover() {}

  /**
   * Returns its reading, whatever is left of the sentence's limits, or null if it has none.
   *
   * @param parser that of the fragment grammar
   */
  static @Nullable Readings of(RankingParser parser, List<InputWord> tokens, SearchContext search) {
    Candidate candidate = new Candidate(parser, new Segmentation(tokens), search.unlimited());
    List<InputWord> words = candidate.segmentation.words();
    ParseGraph graph = graph(FragmentGrammar.rowRulesOf(parser.grammar.grammar()), words.size());
    SentenceForest forest =
        new SentenceForest(Lattice.bare(words), graph, SentenceForest.ALL_WORDS_FIT);
    try {
      return Acceptance.ANY.judge(candidate, forest) instanceof Outcome.Parsed parsed
          ? parsed.readings()
          : null;
    } catch (LimitException e) {
      return null;
    }
  }

  private static ParseGraph graph(FragmentGrammar.RowRules rules, int length) {
    ParseGraph.Builder graph = new ParseGraph.Builder(2 * length + 2);
    int row = Forest.NONE;
    for (int word = 0; word < length; word++) {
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
    int whole = graph.endNode(length, false);
    graph.addAlternative(Grammar.TOP, whole, Forest.NONE);
    graph.endNode(length, false);
    return graph.build();
  }
}
