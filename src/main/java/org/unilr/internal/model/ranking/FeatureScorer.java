package org.unilr.internal.model.ranking;

import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Origin;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.parser.backtrack.BacktrackParser.Preferences;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.parser.forest.Derivation;
import org.unilr.internal.parser.forest.Forest;
import org.unilr.internal.parser.forest.ParseGraph;
import org.unilr.internal.support.limit.Budget;

/** Scores by a log-linear model. */
record FeatureScorer(Grammar grammar, Model model, RuleNames names, RuleScorer byRules)
    implements Scorer {
  FeatureScorer(Grammar grammar, Model model) {
    this(grammar, model, new RuleNames(grammar, model::numberOf), new RuleScorer(grammar, true));
  }

  @Override
  public Ranked rank(ParseGraph parses, Lattice lattice, Budget budget) {
    // A lone parse has probability 1, whatever the model says.
    if (parses.alternativeCount() == parses.nodeCount()) {
      return byRules.rank(parses, lattice, budget);
    }
    Scores scores = new Scores(model);
    Features features = new Features(names, lattice, scores);
    return Ranked.of(
        new HeadForest(parses, names, features, parses.certainNodes(), budget), scores::of);
  }

  @Override
  public Preferences preferences(Lattice lattice) {
    Scores scores = new Scores(model);
    Features features = new Features(names, lattice, scores);
    return (rule, start, end) -> {
      Origin origin = grammar.rule(rule).origin();
      return grammar.rule(rule).weight()
          + scores.of(
              features.givenLookahead(names.of(origin == null ? rule : origin.rule()), start, end));
    };
  }

  @Override
  public List<Dependencies.Arc> dependencies(
      Derivation root, Lattice lattice, Map<Derivation, Derivation> fillerByGap) {
    Scores scores = new Scores(model);
    Features features = new Features(names, lattice, scores);
    ToIntFunction<Dependencies.Head> number =
        head ->
            head.entry() == Forest.NONE
                ? features.looseWord(head.position())
                : features.head(head.position(), names.of(head.entry()).kind());
    Dependencies.Labeller labeller =
        (rule, daughter, head, dependent, start) -> {
          int factor =
              features.attachment(
                  names.of(rule),
                  daughter,
                  number.applyAsInt(head),
                  number.applyAsInt(dependent),
                  start);
          return grammar.rule(rule).labels(daughter).get(scores.bestChoice(factor));
        };
    return Dependencies.of(root, grammar, labeller, fillerByGap);
  }
}
