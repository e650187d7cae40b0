package org.unilr.internal.diagnose.explanation;

import org.jspecify.annotations.Nullable;
import org.unilr.internal.compiler.encoding.EncodedGrammar;
import org.unilr.internal.grammar.rule.Notation;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.model.ranking.BestFirst;
import org.unilr.internal.model.ranking.Ranked;
import org.unilr.internal.model.ranking.Scorer;
import org.unilr.internal.parser.forest.Derivation;
import org.unilr.internal.parser.forest.Forest;
import org.unilr.internal.parser.forest.ParseGraph;
import org.unilr.internal.parser.phase1.GlrParser;
import org.unilr.internal.parser.phase2.ConstraintSolver;
import org.unilr.internal.parser.phase2.Leniency;
import org.unilr.internal.support.limit.Budget;

/** Looks for the most promising analysis that one feature clash has stopped. */
record ClashSearch(EncodedGrammar encoded, GlrParser parser, ConstraintSolver solver) {
  /**
   * A clash in an analysis of the whole sentence.
   *
   * @param hasGap whether the analysis needs a gap
   * @param isPlain whether the rule that clashes is a usual one, and the value at fault comes from
   *     a word
   */
  record Found(Clash clash, boolean hasGap, boolean isPlain, double score) {}

  private static final int MOST_CANDIDATES = 12;

  /** Deeper derivations would need a stack of their own, and their messages help nobody. */
  private static final int TALLEST_CANDIDATE = 500;

  // A promising analysis is small and has few gaps, and its clash is between two phrases.
  private static final double PHRASE_COST = 0.1;
  private static final double GAP_COST = 1;
  private static final double RULES_OWN_COST = 1;
  private static final double LEAST_USUAL_WEIGHT = -0.5;

  /** Returns null unless there is an analysis that scores more than {@code least}. */
  @Nullable Found best(
      Lattice lattice, Leniency leniency, Scorer scorer, double least, Budget budget) {
    if (solver.isContextFree()) {
      return null;
    }
    budget.startForest();
    int root = parser.parseLeniently(lattice, leniency == Leniency.ANY_CLASH, budget);
    ParseGraph graph =
        root == Forest.NONE ? null : solver.solveForgiving(root, leniency, lattice.words(), budget);
    if (graph == null || graph.height() > TALLEST_CANDIDATE) {
      return null;
    }
    budget.startForest();
    BestFirst candidates = candidates(graph, lattice, scorer, budget);
    Found best = null;
    double bestScore = least;
    for (int rank = 0; rank < MOST_CANDIDATES; rank++) {
      BestFirst.Scored candidate = candidates.get(rank, budget);
      if (candidate == null || candidate.score() <= bestScore) {
        break;
      }
      Clash clash = ClashFinder.find(candidate.derivation(), encoded, lattice.words(), budget);
      double score = candidate.score() - (clash != null && clash.isRulesOwn() ? RULES_OWN_COST : 0);
      if (clash != null && score > bestScore) {
        best =
            new Found(
                clash,
                hasGap(candidate.derivation()),
                isPlain(clash, candidate.derivation()),
                score);
        bestScore = score;
      }
    }
    return best;
  }

  private BestFirst candidates(ParseGraph graph, Lattice lattice, Scorer scorer, Budget budget) {
    if (scorer.usesContext()) {
      Ranked ranked = scorer.rank(graph, lattice, budget);
      return new BestFirst(ranked.graph(), ranked.weights(), null);
    }
    return new BestFirst(
        graph,
        at ->
            graph.rule(at) == Forest.NONE
                ? 0
                : encoded.grammar().rule(graph.rule(at)).weight()
                    - (graph.left(at) == Forest.NONE ? GAP_COST : PHRASE_COST),
        null);
  }

  /** An optional part that is left out has no features, and is no gap. */
  private boolean hasGap(Derivation phrase) {
    return phrase.isGap()
        ? !encoded.grammar().rule(phrase.rule()).mother().features().isEmpty()
        : phrase.daughters().stream().anyMatch(this::hasGap);
  }

  private boolean isPlain(Clash clash, Derivation root) {
    return (encoded.grammar().notation() != Notation.UG
            || clash.rule().weight() >= LEAST_USUAL_WEIGHT)
        && comesFromWord(clash.found(), root);
  }

  private boolean comesFromWord(Clash.Side side, Derivation phrase) {
    if (phrase.isWord()
        || phrase.end() <= side.words().start()
        || phrase.start() >= side.words().end()) {
      return false;
    }
    Rule rule = encoded.grammar().rule(phrase.rule());
    return rule.isLexical()
        ? Values.contains(
            rule.mother().asValue(), part -> encoded.grammar().print(part).equals(side.value()))
        : phrase.daughters().stream().anyMatch(daughter -> comesFromWord(side, daughter));
  }
}
