package org.unilr.internal.parser.explain;

import org.jspecify.annotations.Nullable;
import org.unilr.internal.compiler.encoding.EncodedGrammar;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.parser.constraint.ConstraintSolver;
import org.unilr.internal.parser.forest.Forest;
import org.unilr.internal.parser.forest.ParseGraph;
import org.unilr.internal.parser.lexicon.Lattice;
import org.unilr.internal.parser.lr.GlrParser;
import org.unilr.internal.parser.ranking.BestFirst;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.LimitException;

/** Looks for the most promising analysis that one feature clash has stopped. */
final class ClashSearch {
  /** What was found, and whether more effort might find something better. */
  record Result(@Nullable Clash clash, boolean cutShort) {}

  private static final int MOST_CANDIDATES = 12;

  /** Deeper derivations would need a stack of their own, and their messages help nobody. */
  private static final int TALLEST_CANDIDATE = 500;

  // A promising analysis is small and has few gaps, and its clash is between two phrases.
  private static final double PHRASE_COST = 0.1;
  private static final double GAP_COST = 1;
  private static final double RULES_OWN_COST = 1;

  private final EncodedGrammar encoded;
  private final GlrParser parser;
  private final ConstraintSolver solver;

  ClashSearch(EncodedGrammar encoded, GlrParser parser, ConstraintSolver solver) {
    this.encoded = encoded;
    this.parser = parser;
    this.solver = solver;
  }

  /** Searches everywhere if it can afford to, and else around the word at which parsing stopped. */
  Result run(Lattice lattice, int furthest, Budget budget) {
    if (solver.isContextFree()) {
      return new Result(null, false);
    }
    try {
      return new Result(best(lattice, new Span(0, lattice.length() + 1), budget), false);
    } catch (LimitException e) {
      return new Result(e.isTime() ? null : near(lattice, furthest, budget), true);
    }
  }

  private @Nullable Clash near(Lattice lattice, int furthest, Budget budget) {
    int stop = Math.min(furthest, lattice.length());
    try {
      return best(lattice, new Span(stop, stop + 2), budget);
    } catch (LimitException e) {
      return null;
    }
  }

  /** Lets phase one pass the phrases that end in a span, and forgives each derivation one clash. */
  private @Nullable Clash best(Lattice lattice, Span ends, Budget budget) {
    budget.startForest();
    int root = parser.parseLeniently(lattice, ends, budget);
    ParseGraph graph =
        root == Forest.NONE ? null : solver.solveForgiving(root, lattice.words(), budget);
    if (graph == null || graph.height() > TALLEST_CANDIDATE) {
      return null;
    }
    BestFirst candidates =
        new BestFirst(
            graph,
            at ->
                graph.rule(at) == Forest.NONE
                    ? 0
                    : encoded.grammar().rule(graph.rule(at)).weight()
                        - (graph.left(at) == Forest.NONE ? GAP_COST : PHRASE_COST),
            null);
    Clash best = null;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int rank = 0; rank < MOST_CANDIDATES; rank++) {
      BestFirst.Scored candidate = candidates.get(rank, budget);
      if (candidate == null || (best != null && candidate.score() <= bestScore)) {
        break;
      }
      Clash clash = ClashFinder.find(candidate.derivation(), encoded, lattice.words(), budget);
      double score = candidate.score() - (clash != null && clash.isRulesOwn() ? RULES_OWN_COST : 0);
      if (clash != null && (best == null || score > bestScore)) {
        best = clash;
        bestScore = score;
      }
    }
    return best;
  }
}
