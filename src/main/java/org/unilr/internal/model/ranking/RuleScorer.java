package org.unilr.internal.model.ranking;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.unilr.internal.grammar.rule.FragmentGrammar;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Notation;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.parser.backtrack.BacktrackParser.Preferences;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.parser.forest.Derivation;
import org.unilr.internal.parser.forest.Forest;
import org.unilr.internal.parser.forest.ParseGraph;
import org.unilr.internal.support.limit.Budget;

/** Scores by the weights that the grammar gives its rules. */
final class RuleScorer implements Scorer {
  private final Grammar grammar;
  private final double[] weightByRule;
  private final boolean normalizes;

  /** Beside a model, scores are always shares among the sentence's parses. */
  RuleScorer(Grammar grammar, boolean servesModel) {
    this.grammar = grammar;
    weightByRule = grammar.rules().stream().mapToDouble(Rule::weight).toArray();
    // A .pcfg's weights are probabilities already.
    normalizes =
        servesModel
            || FragmentGrammar.isCover(grammar)
            || (grammar.notation() == Notation.UG
                && Arrays.stream(weightByRule).anyMatch(weight -> weight != 0));
  }

  @Override
  public Ranked rank(ParseGraph parses, Lattice lattice, Budget budget) {
    IntToDoubleFunction weights =
        at -> parses.rule(at) == Forest.NONE ? 0 : weightByRule[parses.rule(at)];
    if (!normalizes) {
      return new Ranked(parses, weights, 0);
    }
    double[] all = new double[parses.alternativeCount()];
    Arrays.setAll(all, weights);
    return new Ranked(parses, weights, new Probabilities(parses, all).total());
  }

  @Override
  public Preferences preferences(Lattice lattice) {
    return (rule, start, end) -> weightByRule[rule];
  }

  @Override
  public List<Dependencies.Arc> dependencies(
      Derivation root, Lattice lattice, Map<Derivation, Derivation> fillerByGap) {
    return Dependencies.byFirstLabels(root, grammar, fillerByGap);
  }
}
