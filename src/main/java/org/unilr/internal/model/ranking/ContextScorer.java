package org.unilr.internal.model.ranking;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.model.network.GrammarContext;
import org.unilr.internal.model.network.SentenceContext;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.parser.forest.Derivation;
import org.unilr.internal.parser.forest.ParseGraph;
import org.unilr.internal.support.limit.Budget;

/** Scores by a context model. Words that the model has not read get the rules' own weights. */
final class ContextScorer implements Scorer {
  private final Grammar grammar;
  private final GrammarContext context;
  private final double weight;
  private final RuleNames names;
  private final RuleScorer byRules;
  private final @Nullable SentenceContext sentence;

  ContextScorer(Grammar grammar, GrammarContext context, double weight) {
    this.grammar = grammar;
    this.context = context;
    this.weight = weight;
    names = new RuleNames(grammar, name -> 0);
    byRules = new RuleScorer(grammar, true);
    sentence = null;
  }

  private ContextScorer(ContextScorer general, SentenceContext sentence) {
    grammar = general.grammar;
    context = general.context;
    weight = general.weight;
    names = general.names;
    byRules = general.byRules;
    this.sentence = sentence;
  }

  @Override
  public Scorer given(@Nullable SentenceContext sentence) {
    return sentence == null ? byRules : new ContextScorer(this, sentence);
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
  public ActionWeights preferences(Lattice lattice) {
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
              ? LooseArcs.OPEN
              : labels.size() == 1
                  ? labels.get(0)
                  : sentence.bestLabel(dependent.position(), head.position(), labels);
        };
    return LooseArcs.attach(Dependencies.of(root, grammar, labeller, fillerByGap), sentence);
  }

  @Override
  public boolean usesContext() {
    return true;
  }
}
