package org.unilr.internal.interpret.facts;

import static java.util.Objects.requireNonNull;
import static org.unilr.internal.grammar.rule.FunctorKind.COMPLEMENT;
import static org.unilr.internal.grammar.rule.FunctorKind.SUBJECT;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.FactRules.Evidence;
import org.unilr.internal.grammar.rule.FragmentGrammar;
import org.unilr.internal.grammar.rule.FunctorTable;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.interpret.form.Statement;
import org.unilr.internal.model.network.SentenceContext;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.parser.forest.Dependencies.Arc;
import org.unilr.internal.parser.forest.Derivation;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.text.Language;

/**
 * Works out how likely a fact is to be right, from the probabilities of arcs in the forest and in
 * the context model. A logistic regression, whose weights the grammar declares, combines them.
 */
final class Confidence {
  /**
   * Pruning has dropped some rivals of an arc from the forest, so in a role's confidence the
   * context model's own probability is a factor too, with this exponent.
   */
  private static final double MODEL_WEIGHT = 0.3;

  /** Neither the forest nor the model is ever surer than this. */
  private static final double LEAST_DOUBT = 1e-4;

  private static final double PLACES = 1000;

  /** Sums up the probabilities of things that must all be so. */
  private static final class Chances {
    double product = 1;
    double least = 1;

    void add(double probability) {
      product *= probability;
      least = Math.min(least, probability);
    }
  }

  private final Syntax syntax;
  private final @Nullable SentenceContext model;
  private final List<Arc> arcs;
  private final boolean isCover;

  private final Lazy<double[][]> modelHeads;
  private final Lazy<double[]> rarityByWord = new Lazy<>(this::rarities);

  Confidence(Syntax syntax) {
    this.syntax = syntax;
    model = syntax.context();
    isCover = !syntax.fragmentLinks().arcs().isEmpty();
    arcs = syntax.joinedArcs();
    modelHeads = new Lazy<>(this::headsByModel);
  }

  /** Returns the probability of the arcs between a predicate and a role. */
  double ofLink(Span predicate, Span role) {
    double probability = arcs.isEmpty() ? syntax.probability() : 1;
    for (int word : path(predicate, role)) {
      probability *= forestProbability(word) * Math.pow(modelProbability(word), MODEL_WEIGHT);
    }
    return rounded(probability);
  }

  /** Returns a number for each kind of evidence. */
  Map<Evidence, Double> evidence(Statement statement, List<Draft.Role> roles) {
    List<Span> spans = roles.stream().map(Draft.Role::words).toList();
    Set<Integer> links = new TreeSet<>();
    int shared = 0;
    for (Span role : spans) {
      List<Integer> path = path(statement.span(), role);
      shared += path.size() > 1 ? 1 : 0;
      links.addAll(path);
    }
    Chances byModel = new Chances();
    if (model != null && !arcs.isEmpty()) {
      links.forEach(word -> byModel.add(modelHeads.get()[word][arcs.get(word).head()]));
      spans.forEach(role -> addExtent(role, byModel));
    }
    double byForest = arcs.isEmpty() ? syntax.probability() : 1;
    for (int word : links) {
      byForest *= forestProbability(word);
    }
    FunctorTable functors = syntax.semantics().functors();
    int above = arcs.isEmpty() ? Dependencies.ROOT : arcs.get(statement.span().start()).head();
    Map<Evidence, Double> found = new EnumMap<>(Evidence.class);
    found.put(Evidence.BIAS, 1.0);
    found.put(Evidence.FOREST_LINKS, logit(byForest));
    double allArcs = logit(byModel.product);
    found.put(Evidence.MODEL_ARCS, allArcs);
    found.put(Evidence.VERB_ARCS, statement.kind() == Statement.Kind.VERB ? allArcs : 0);
    found.put(Evidence.WEAKEST_ARC, logit(byModel.least));
    found.put(Evidence.TAG, tagProbability(statement));
    found.put(Evidence.RARE_RULES, rarity(statement.span(), spans));
    found.put(Evidence.SHARED_ROLES, (double) shared);
    found.put(
        Evidence.ADJUNCTS,
        (double)
            roles.stream()
                .filter(
                    role ->
                        !functors.is(SUBJECT, role.name()) && !functors.is(COMPLEMENT, role.name()))
                .count());
    found.put(Evidence.RELATIVE, flag(spans.stream().anyMatch(role -> role.contains(above))));
    found.put(Evidence.FRAGMENTS, flag(FragmentGrammar.isCover(syntax.grammar())));
    found.put(Evidence.NOUN, flag(statement.kind() == Statement.Kind.NOUN));
    found.put(Evidence.DESCRIPTION, flag(statement.kind() == Statement.Kind.DESCRIPTION));
    return found;
  }

  private static double flag(boolean isSo) {
    return isSo ? 1 : 0;
  }

  /** Without weights, or without the model that they are for, the forest alone decides. */
  double of(Map<Evidence, Double> evidence) {
    Map<Evidence, Double> weights = syntax.semantics().facts().confidenceWeights();
    if (weights.isEmpty() || model == null) {
      return rounded(logistic(requireNonNull(evidence.get(Evidence.FOREST_LINKS))));
    }
    double sum = 0;
    for (Map.Entry<Evidence, Double> weight : weights.entrySet()) {
      sum += weight.getValue() * requireNonNull(evidence.get(weight.getKey()));
    }
    return rounded(logistic(sum));
  }

  private static double rounded(double probability) {
    return Math.round(Math.min(1, probability) * PLACES) / PLACES;
  }

  private static double logistic(double sum) {
    return 1 / (1 + Math.exp(-sum));
  }

  private static double logit(double probability) {
    double bounded = Math.max(LEAST_DOUBT, Math.min(1 - LEAST_DOUBT, probability));
    return Math.log(bounded / (1 - bounded));
  }

  /** Returns the words whose arcs lead from one span to another. */
  private List<Integer> path(Span predicate, Span role) {
    if (arcs.isEmpty()) {
      return List.of();
    }
    List<Integer> up = pathToRoot(predicate);
    List<Integer> down = pathToRoot(role);
    return Stream.concat(up.stream(), down.stream())
        .filter(word -> !up.contains(word) || !down.contains(word))
        .toList();
  }

  /** Returns the head of some words, followed by its ancestors. */
  private List<Integer> pathToRoot(Span words) {
    List<Integer> path = new ArrayList<>();
    for (int at = words.start(); at != Dependencies.ROOT; at = arcs.get(at).head()) {
      if (words.contains(at)) {
        path.clear();
      }
      path.add(at);
    }
    return path;
  }

  /** The forest of a cover has no arcs between its pieces, so there the model stands in. */
  private double forestProbability(int word) {
    return isCover ? modelProbability(word) : syntax.forest().of(word, arcs.get(word));
  }

  private double modelProbability(int word) {
    Arc arc = arcs.get(word);
    if (model == null || arc.head() == Dependencies.ROOT || !model.knowsLabel(arc.label())) {
      return 1;
    }
    return Math.exp(model.headScore(word, arc.head()))
        * model.labelProbability(word, arc.head(), arc.label());
  }

  private double[][] headsByModel() {
    SentenceContext model = requireNonNull(this.model);
    double[][] heads = new double[arcs.size()][arcs.size()];
    for (int word = 0; word < heads.length; word++) {
      for (int head = 0; head < heads.length; head++) {
        float score = model.headScore(word, head);
        heads[word][head] = score > SentenceContext.WORST ? Math.exp(score) : 0;
      }
    }
    return heads;
  }

  /**
   * Adds for each word the probability that it hangs on the same side of a role's edge as it
   * stands. Arcs that cross the edge in the parse itself, as the role's own link does, do not
   * count.
   */
  private void addExtent(Span role, Chances chances) {
    double[][] heads = modelHeads.get();
    for (int word = 0; word < heads.length; word++) {
      Arc arc = arcs.get(word);
      if (role.contains(word) == role.contains(arc.head())
          && !arc.label().equals(Rule.PUNCTUATION_LABEL)) {
        double inside = 0;
        for (int head = role.start(); head < role.end(); head++) {
          inside += heads[word][head];
        }
        chances.add(Math.max(0, Math.min(1, role.contains(word) ? inside : 1 - inside)));
      }
    }
  }

  private double tagProbability(Statement statement) {
    Statement.Kind kind = statement.kind();
    // A copula is no verb to a treebank.
    boolean isPlain =
        kind == Statement.Kind.NOUN
            || (kind == Statement.Kind.VERB
                && !syntax
                    .grammar()
                    .declarations()
                    .language()
                    .has(Language.Kind.COPULAS, statement.predicate()));
    return model == null || !isPlain
        ? 1
        : model.tagProbability(statement.span().start(), kind.name());
  }

  private double rarity(Span predicate, List<Span> roles) {
    double[] rarities = rarityByWord.get();
    double sum = 0;
    for (int word = 0; word < rarities.length; word++) {
      int position = word;
      if (rarities[word] > 0
          && (predicate.contains(word) || roles.stream().anyMatch(it -> it.contains(position)))) {
        sum += rarities[word];
      }
    }
    return Math.log1p(sum);
  }

  /** Charges the negative weight of each rule to the first word of its last daughter. */
  private double[] rarities() {
    double[] rarities = new double[syntax.length() + 1];
    Deque<Derivation> open = new ArrayDeque<>(List.of(syntax.derivation()));
    while (!open.isEmpty()) {
      Derivation phrase = open.pop();
      List<Derivation> daughters = phrase.daughters();
      Rule rule = phrase.isWord() ? null : syntax.grammar().rule(phrase.rule());
      if (rule != null
          && !rule.mother().name().equals(FragmentGrammar.PIECE)
          && !rule.mother().name().equals(FragmentGrammar.ROW)) {
        rarities[(daughters.isEmpty() ? phrase : daughters.get(daughters.size() - 1)).start()] -=
            Math.min(0, rule.weight());
      }
      open.addAll(daughters);
    }
    return rarities;
  }
}
