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
 * Scores by a context model.
 *
 * @param sentence null until {@link #given} supplies it; the rules' own weights hold until then
 */
record ContextScorer(
    Grammar grammar,
    GrammarContext context,
    double weight,
    RuleNames names,
    RuleScorer byRules,
    @Nullable SentenceContext sentence)
    implements Scorer {
  ContextScorer(Grammar grammar, GrammarContext context, double weight) {
    this(
        grammar,
        context,
        weight,
        new RuleNames(grammar, name -> 0),
        new RuleScorer(grammar, true),
        null);
  }

  @Override
  public Scorer given(@Nullable SentenceContext read) {
    return read == null
        ? byRules
        : new ContextScorer(grammar, context, weight, names, byRules, read);
  }

  @Override
  public Ranked rank(ParseGraph parses, Lattice lattice, Budget budget) {
    if (sentence == null) {
      return byRules.rank(parses, lattice, budget);
    }
    ContextFactors factors = new ContextFactors(context, sentence);
    return Ranked.of(
        new HeadForest(parses, names, factors, budget), factor -> weight * factors.score(factor));
  }

  @Override
  public Preferences preferences(Lattice lattice) {
    return byRules.preferences(lattice);
  }

  @Override
  public List<Dependencies.Arc> dependencies(
      Derivation root, Lattice lattice, Map<Derivation, Derivation> fillerByGap) {
    if (sentence == null) {
      return byRules.dependencies(root, lattice, fillerByGap);
    }
    Dependencies.Labeller labeller =
        (rule, daughter, head, dependent, start) -> {
          List<String> labels = grammar.rule(rule).labels(daughter);
          return ContextFactors.isRow(grammar.rule(rule))
              ? ArcCompletion.OPEN
              : labels.size() == 1
                  ? labels.get(0)
                  : sentence.bestLabel(dependent.position(), head.position(), labels);
        };
    return ArcCompletion.attach(Dependencies.of(root, grammar, labeller, fillerByGap), sentence);
  }

  @Override
  public boolean usesContext() {
    return true;
  }
}
