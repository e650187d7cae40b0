package org.unilr.internal.interpret.facts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.FragmentGrammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.interpret.form.Statement;
import org.unilr.internal.model.network.SentenceContext;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.parser.forest.Derivation;
import org.unilr.internal.support.collect.Lazy;
import static java.util.Objects.requireNonNull;

import org.unilr.internal.grammar.rule.FactRules.Evidence;
import org.unilr.internal.parser.forest.Dependencies.Arc;

/**
 * Works out how likely a fact is to be right, from the probabilities of arcs in the forest and in
 * the context model. A logistic regression, whose weights the grammar declares, combines them.
 */
final class Confidence {
  /**
   * Pruning has dropped some rivals of an arc from the forest, so in a role's confidence the context
   * model's own probability is a factor too, with this exponent.
   */
  private static final double MODEL_WEIGHT = 0.3;

  /** Neither the forest nor the model is ever surer than this. */
  private static final double LEAST_DOUBT = 1e-3;

  private static final double PLACES = 1000;

  private final Syntax syntax;
  private final @Nullable SentenceContext model;
  private final List<Arc> arcs;
  private final boolean isCover;
  private final Lazy<double[][]> forestHeads;
  private final Lazy<double[][]> modelHeads;
  private final Lazy<double[]> rarityByWord = new Lazy<>(this::rarities);

  Confidence(Syntax syntax) {
    this.syntax = syntax;
    model = syntax.context();
    List<Arc> joined = syntax.fragmentLinks().arcs();
    isCover = !joined.isEmpty();
    arcs = isCover ? joined : syntax.arcs();
    modelHeads = new Lazy<>(this::headsByModel);
    forestHeads = isCover ? modelHeads : new Lazy<>(() -> syntax.forest().heads(arcs.size()));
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
  Map<Evidence, Double> evidence(Statement statement, List<Span> roles) {
    Set<Integer> links = new TreeSet<>();
    int shared = 0;
    for (Span role : roles) {
      List<Integer> path = path(statement.span(), role);
      shared += path.size() > 1 ? 1 : 0;
      links.addAll(path);
    }
    Map<Evidence, Double> found = new EnumMap<>(Evidence.class);
    found.put(Evidence.BIAS, 1.0);
    found.put(Evidence.FOREST_LINKS, logit(arcs.isEmpty() ? syntax.probability() : product(links, this::forestProbability)));
    found.put(Evidence.MODEL_LINKS, logit(product(links, this::modelProbability)));
    found.put(Evidence.FOREST_EXTENTS, logit(product(roles, role -> extent(role, forestHeads.get()))));
    found.put(Evidence.MODEL_EXTENTS, logit(product(roles, role -> extent(role, modelHeads.get()))));
    found.put(Evidence.PREDICATE, logit(predicate(statement)));
    found.put(Evidence.RARE_RULES, rarity(statement.span(), roles));
    found.put(Evidence.SHARED_ROLES, (double) shared);
    found.put(Evidence.ROLES, (double) roles.size());
    found.put(Evidence.WORDS, Math.log1p(roles.stream().mapToInt(role -> role.end() - role.start()).sum()));
    found.put(Evidence.FRAGMENTS, FragmentGrammar.isCover(syntax.grammar()) ? 1.0 : 0.0);
    found.put(Evidence.NOUN, statement.kind() == Statement.Kind.NOUN ? 1.0 : 0.0);
    found.put(Evidence.DESCRIPTION, statement.kind() == Statement.Kind.DESCRIPTION ? 1.0 : 0.0);
    return found;
  }

  /** Without weights, or without the model that they are for, the forest alone decides. */
  double of(Map<Evidence, Double> evidence) {
    Map<Evidence, Double> weights = syntax.semantics().facts().confidenceWeights();
    if (weights.isEmpty() || model == null) {
      double links = logistic(requireNonNull(evidence.get(Evidence.FOREST_LINKS)));
      return rounded(links * logistic(requireNonNull(evidence.get(Evidence.FOREST_EXTENTS))) + 2 * LEAST_DOUBT);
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

  private static <T> double product(Collection<T> items, ToDoubleFunction<T> probability) {
    double product = 1;
    for (T item : items) {
      product *= probability.applyAsDouble(item);
    }
    return product;
  }

  /** Returns the words whose arcs lead from one span to another. */
  private List<Integer> path(Span predicate, Span role) {
    if (arcs.isEmpty()) {
      return List.of();
    }
    List<Integer> up = pathToRoot(predicate);
    List<Integer> down = pathToRoot(role);
    return Stream.concat(up.stream(), down.stream()).filter(word -> !up.contains(word) || !down.contains(word)).toList();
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
    return Math.exp(model.headScore(word, arc.head())) * model.labelProbability(word, arc.head(), arc.label());
  }

  private double[][] headsByModel() {
    if (model == null) {
      return forestHeads.get();
    }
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
   * Returns the probability that the words of a role hang together, and that no other word hangs on
   * them. Arcs that cross its edge in the parse itself, as its own link does, do not count.
   */
  private double extent(Span role, double[][] heads) {
    double probability = 1;
    for (int word = 0; word < heads.length; word++) {
      Arc arc = arcs.get(word);
      if (role.contains(word) == role.contains(arc.head()) && !arc.label().equals(Rule.PUNCTUATION_LABEL)) {
        double inside = 0;
        for (int head = role.start(); head < role.end(); head++) {
          inside += heads[word][head];
        }
        probability *= Math.max(0, Math.min(1, role.contains(word) ? inside : 1 - inside));
      }
    }
    return probability;
  }

  private double predicate(Statement statement) {
    int word = statement.span().start();
    if (model == null || arcs.isEmpty()) {
      return 1;
    }
    int head = arcs.get(word).head();
    return Math.exp(model.headScore(word, head == Dependencies.ROOT ? model.length() : head));
  }

  private double rarity(Span predicate, List<Span> roles) {
    double[] rarities = rarityByWord.get();
    double sum = 0;
    for (int word = 0; word < rarities.length; word++) {
      int position = word;
      sum += predicate.contains(word) || roles.stream().anyMatch(role -> role.contains(position)) ? rarities[word] : 0;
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
      if (rule != null && !rule.mother().name().equals(FragmentGrammar.PIECE) && !rule.mother().name().equals(FragmentGrammar.ROW)) {
        rarities[(daughters.isEmpty() ? phrase : daughters.get(daughters.size() - 1)).start()] -= Math.min(0, rule.weight());
      }
      open.addAll(daughters);
    }
    return rarities;
  }
}
