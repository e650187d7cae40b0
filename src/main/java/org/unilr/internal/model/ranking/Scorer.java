package org.unilr.internal.model.ranking;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.model.network.GrammarContext;
import org.unilr.internal.model.network.SentenceContext;
import org.unilr.internal.parser.backtrack.BacktrackParser.Preferences;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.parser.forest.Derivation;
import org.unilr.internal.parser.forest.ParseGraph;
import org.unilr.internal.support.limit.Budget;

/**
 * Scores the entries, phrases and arcs of one grammar's parses. Any number of threads can share it.
 */
public interface Scorer {
  /**
   * Returns the scorer for a grammar. A model of features ranks in place of a context model, unless
   * it only counts words. Without either the rules' own weights do.
   *
   * @param contextWeight how much a context model counts beside the rules' own weights
   */
  static Scorer of(
      Grammar grammar,
      @Nullable Model features,
      @Nullable GrammarContext context,
      double contextWeight) {
    return features != null && (features.ranks || context == null)
        ? new FeatureScorer(grammar, features)
        : context != null
            ? new ContextScorer(grammar, context, contextWeight)
            : new RuleScorer(grammar, false);
  }

  /** Returns the scorer for one sentence, given what the context model makes of it, if anything. */
  default Scorer given(@Nullable SentenceContext sentence) {
    return this;
  }

  /** Weighs all the parses of a sentence. */
  Ranked rank(ParseGraph parses, Lattice lattice, Budget budget);

  /** Returns the weights of one sentence's actions, for backtracking. One thread may use them. */
  Preferences preferences(Lattice lattice);

  /** Returns an arc for each word of a derivation. */
  List<Dependencies.Arc> dependencies(
      Derivation root, Lattice lattice, Map<Derivation, Derivation> fillerByGap);

  /** Tells whether the weights say how well a parse fits what a context model expects. */
  default boolean usesContext() {
    return false;
  }
}
