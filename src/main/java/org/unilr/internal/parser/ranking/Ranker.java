package org.unilr.internal.parser.ranking;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.FragmentGrammar;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Notation;
import org.unilr.internal.grammar.rule.Origin;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.parser.context.GrammarContext;
import org.unilr.internal.parser.context.SentenceContext;
import org.unilr.internal.parser.forest.Derivation;
import org.unilr.internal.parser.forest.Forest;
import org.unilr.internal.parser.forest.ParseGraph;
import org.unilr.internal.parser.lexicon.Lattice;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.text.InputWord;

/** Weighs the parses of one grammar: by a model if there is one, and by its rules' own weights. */
public final class Ranker {
  private final Grammar grammar;
  private final @Nullable Model model;
  private final @Nullable GrammarContext context;
  private final RuleNames names;
  private final double[] weightByRule;
  private final boolean normalizes;
  private final double contextWeight;

  /** A model of features, if there is one, ranks in place of a context model. */
  public Ranker(
      Grammar grammar,
      @Nullable Model model,
      @Nullable GrammarContext context,
      double contextWeight) {
    this.contextWeight = contextWeight;
    this.context = model == null ? context : null;
    this.grammar = grammar;
    this.model = model;
    names = new RuleNames(grammar, model == null ? name -> 0 : model::numberOf);
    weightByRule = grammar.rules().stream().mapToDouble(Rule::weight).toArray();
    // A .pcfg's weights are probabilities already.
    normalizes =
        model != null
            || context != null
            || FragmentGrammar.isCover(grammar)
            || (grammar.notation() == Notation.UG
                && Arrays.stream(weightByRule).anyMatch(weight -> weight != 0));
  }

  /**
   * A sentence's parses with their weights.
   *
   * @param total what to subtract from a parse's weight for the logarithm of its probability
   */
  public record Ranked(ParseGraph graph, IntToDoubleFunction weights, double total) {}

  public Ranked rank(ParseGraph parses, Lattice lattice, Budget budget) {
    SentenceContext sentence = lattice.context();
    if (context != null && sentence != null) {
      ContextFactors factors = new ContextFactors(context, sentence);
      return ranked(
          new HeadForest(parses, names, factors, budget),
          factor -> contextWeight * factors.score(factor));
    }
    // A lone parse has probability 1, whatever the model says.
    if (model == null || parses.firstAlternative(parses.nodeCount()) == parses.nodeCount()) {
      IntToDoubleFunction weights =
          at -> parses.rule(at) == Forest.NONE ? 0 : weightByRule[parses.rule(at)];
      return new Ranked(
          parses,
          weights,
          !normalizes
              ? 0
              : new Probabilities(
                      parses,
                      IntStream.range(0, parses.firstAlternative(parses.nodeCount()))
                          .mapToDouble(weights)
                          .toArray())
                  .total());
    }
    Scores scores = new Scores(model);
    return ranked(
        new HeadForest(
            parses, names, new Features(names, lattice, scores), parses.certainNodes(), budget),
        scores::of);
  }

  private static Ranked ranked(HeadForest forest, IntToDoubleFunction scoreByFactor) {
    double[] weights = forest.weights(scoreByFactor);
    return new Ranked(
        forest.graph(), at -> weights[at], new Probabilities(forest.graph(), weights).total());
  }

  /** Weighs an action alone: a shift of an entry over some words, or a reduction before its end. */
  public interface ActionWeights {
    double of(int rule, int start, int end);
  }

  /** Returns the weights of one sentence's actions. One thread may use them. */
  public ActionWeights preferences(Lattice lattice) {
    if (model == null) {
      return (rule, start, end) -> weightByRule[rule];
    }
    Scores scores = new Scores(model);
    Features features = new Features(names, lattice, scores);
    return (rule, start, end) -> {
      Origin origin = grammar.rule(rule).origin();
      return weightByRule[rule]
          + scores.of(
              features.givenLookahead(names.of(origin == null ? rule : origin.rule()), start, end));
    };
  }

  /** Returns an arc for each word of a derivation. */
  public List<Dependencies.Arc> dependencies(
      Derivation root, Lattice lattice, Map<Derivation, Derivation> fillerByGap) {
    SentenceContext sentence = context == null ? null : lattice.context();
    if (sentence == null) {
      return Dependencies.of(root, grammar, labeller(lattice), fillerByGap);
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

  private Dependencies.Labeller labeller(Lattice lattice) {
    if (model == null) {
      return (rule, daughter, head, dependent, start) -> grammar.rule(rule).labels(daughter).get(0);
    }
    Scores scores = new Scores(model);
    Features features = new Features(names, lattice, scores);
    ToIntFunction<Dependencies.Head> number =
        head ->
            head.entry() == Forest.NONE
                ? features.looseWord(head.position())
                : features.head(head.position(), names.of(head.entry()).kind());
    return (rule, daughter, head, dependent, start) ->
        grammar
            .rule(rule)
            .labels(daughter)
            .get(
                scores.bestChoice(
                    features.attachment(
                        names.of(rule),
                        daughter,
                        number.applyAsInt(head),
                        number.applyAsInt(dependent),
                        start)));
  }

  /** Tells whether the weights are the scores of a context model. */
  public boolean usesContext() {
    return context != null;
  }

  public boolean knowsWordCounts() {
    return model != null && WordCounts.areIn(model);
  }

  /**
   * Returns the logarithm of the chance that a word follows some others, or 0 if the model does not
   * count words.
   */
  public double chanceAfter(List<InputWord> words, String word) {
    return model == null || !WordCounts.areIn(model)
        ? 0
        : WordCounts.chance(model, words.isEmpty() ? "" : words.get(words.size() - 1).text(), word);
  }

  /**
   * Returns the words that the model has counted, those that are likeliest after some others first.
   */
  public Stream<String> usualAfter(List<InputWord> words) {
    return model == null
        ? Stream.empty()
        : model.counts.after(words.isEmpty() ? "" : words.get(words.size() - 1).text());
  }
}
