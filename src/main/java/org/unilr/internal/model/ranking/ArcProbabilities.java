package org.unilr.internal.model.ranking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Origin;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.parser.forest.Forest;
import org.unilr.internal.parser.forest.ParseGraph;

/** How likely each dependency is among all the parses of a sentence. */
public final class ArcProbabilities {
  /** Alternatives below this probability change no result in its first three decimal places. */
  private static final double LEAST = 1e-4;

  private record Arc(int word, int head, String label) {}

  private final ParseGraph graph;
  private final Grammar grammar;
  private final double[] probabilityByAlternative;
  private final int[] starts;

  private final Map<Arc, Double> probabilityByArc = new HashMap<>();

  /** For each node, the probability of each of its head words, given the node. */
  private final List<Map<Integer, Double>> headsByNode;

  public ArcProbabilities(Ranked ranked, Grammar grammar) {
    this.grammar = grammar;
    graph = ranked.graph();
    double[] weights = new double[graph.alternativeCount()];
    Arrays.setAll(weights, ranked.weights());
    Probabilities probabilities = new Probabilities(graph, weights);
    probabilityByAlternative = probabilities.expectations();

    starts = graph.starts();
    headsByNode = new ArrayList<>(Collections.nCopies(graph.nodeCount(), Map.of()));
    for (int node = 0; node < graph.nodeCount(); node++) {
      double probability = graph.isTail(node) || graph.length(node) == 0 ? 0 : probabilityOf(node);
      if (probability > LEAST) {
        headsByNode.set(node, new HashMap<>(2));
        for (int at = graph.firstAlternative(node); at < graph.firstAlternative(node + 1); at++) {
          if (probabilityByAlternative[at] > LEAST) {
            expand(node, at, probability);
          }
        }
      }
    }
  }

  private double probabilityOf(int node) {
    double probability = 0;
    for (int at = graph.firstAlternative(node); at < graph.firstAlternative(node + 1); at++) {
      probability += probabilityByAlternative[at];
    }
    return probability;
  }

  private void expand(int node, int alternative, double nodeProbability) {
    Map<Integer, Double> heads = headsByNode.get(node);
    int index = graph.rule(alternative);
    double probability = probabilityByAlternative[alternative];
    if (graph.left(alternative) < 0) {
      int offset = index == Forest.NONE ? 0 : grammar.rule(index).headOffset(graph.length(node));
      heads.merge(starts[node] + offset, probability / nodeProbability, Double::sum);
      return;
    }
    rows(
        alternative,
        probability,
        new ArrayList<>(),
        (daughters, share) ->
            replay(grammar.rule(index), daughters, share)
                .forEach(
                    (head, given) ->
                        heads.merge(head, given * share / nodeProbability, Double::sum)));
  }

  /** Passes on each sequence of daughters that an alternative has, with its probability. */
  private void rows(
      int alternative,
      double probability,
      List<Integer> row,
      BiConsumer<List<Integer>, Double> taker) {
    int size = row.size();
    int right = graph.right(alternative);
    row.add(graph.left(alternative));
    if (right >= 0 && graph.isTail(right)) {
      double all = probabilityOf(right);
      for (int at = graph.firstAlternative(right); at < graph.firstAlternative(right + 1); at++) {
        if (probability * probabilityByAlternative[at] / all > LEAST) {
          rows(at, probability * probabilityByAlternative[at] / all, row, taker);
        }
      }
    } else {
      if (right >= 0) {
        row.add(right);
      }
      taker.accept(row, probability);
    }
    row.subList(size, row.size()).clear();
  }

  /** A learned rule has the arcs of the derivation that it stands for. */
  private Map<Integer, Double> replay(Rule rule, List<Integer> daughters, double probability) {
    List<Map<Integer, Double>> heads = new ArrayList<>(daughters.size());
    daughters.forEach(node -> heads.add(headsByNode.get(node)));
    Origin origin = rule.origin();
    return origin == null
        ? attach(rule, heads, probability)
        : replay(origin, heads.iterator(), probability);
  }

  private Map<Integer, Double> replay(
      Origin origin, Iterator<Map<Integer, Double>> leaves, double probability) {
    if (origin.isLeaf()) {
      return leaves.next();
    }
    List<Map<Integer, Double>> parts = new ArrayList<>();
    origin.parts().forEach(part -> parts.add(replay(part, leaves, probability)));
    return parts.isEmpty() ? Map.of() : attach(grammar.rule(origin.rule()), parts, probability);
  }

  /**
   * Notes the arcs of one rule, given its daughters' heads, and returns its own. They are found as
   * {@link Dependencies} does.
   */
  private Map<Integer, Double> attach(
      Rule rule, List<Map<Integer, Double>> daughters, double probability) {
    int main = Math.max(0, rule.head());
    for (int i = daughters.size() - 1; i >= 0; i--) {
      main = daughters.get(main).isEmpty() ? i : main;
    }
    Map<Integer, Double> heads = daughters.get(main);
    for (int i = 0; i < daughters.size(); i++) {
      if (i != main) {
        String label = rule.labels(i).get(0);
        daughters
            .get(i)
            .forEach(
                (word, share) ->
                    heads.forEach(
                        (head, given) ->
                            probabilityByArc.merge(
                                new Arc(word, head, label),
                                probability * share * given,
                                Double::sum)));
      }
    }
    return heads;
  }

  /** Returns the probability of an arc, whose label must be the first that its rule declares. */
  public double of(int word, Dependencies.Arc arc) {
    return probabilityByArc.getOrDefault(new Arc(word, arc.head(), arc.label()), 0.0);
  }
}
