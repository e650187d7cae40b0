package org.unilr.internal.model.ranking;

import java.util.ArrayList;
import java.util.Arrays;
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
  /** What fewer parses have makes no difference to three decimal places. */
  private static final double LEAST = 1e-4;

  private record Arc(int word, int head, String label) {}

  private final ParseGraph graph;
  private final Grammar grammar;
  private final double[] chanceByAlternative;
  private final int[] starts;
  private final double total;
  private final Map<Arc, Double> chanceByArc = new HashMap<>();

  /** For each node, the probability of each of its head words, given the node. */
  private final Map<Integer, Map<Integer, Double>> headsByNode = new HashMap<>();

  public ArcProbabilities(Ranked ranked, Grammar grammar) {
    this.grammar = grammar;
    graph = ranked.graph();
    double[] weights = new double[graph.alternativeCount()];
    Arrays.setAll(weights, ranked.weights());
    Probabilities probabilities = new Probabilities(graph, weights);
    chanceByAlternative = probabilities.expectations();
    total = probabilities.total();
    starts = graph.starts();
    for (int node = 0; node < graph.nodeCount(); node++) {
      double chance = graph.isTail(node) || graph.length(node) == 0 ? 0 : chanceOf(node);
      for (int at = graph.firstAlternative(node);
          chance > LEAST && at < graph.firstAlternative(node + 1);
          at++) {
        if (chanceByAlternative[at] > LEAST) {
          expand(node, at, chance);
        }
      }
    }
  }

  private double chanceOf(int node) {
    double chance = 0;
    for (int at = graph.firstAlternative(node); at < graph.firstAlternative(node + 1); at++) {
      chance += chanceByAlternative[at];
    }
    return chance;
  }

  private void expand(int node, int alternative, double nodeChance) {
    Map<Integer, Double> heads = headsByNode.computeIfAbsent(node, key -> new HashMap<>(2));
    int index = graph.rule(alternative);
    double chance = chanceByAlternative[alternative];
    if (graph.left(alternative) < 0) {
      int offset = index == Forest.NONE ? 0 : grammar.rule(index).headOffset(graph.length(node));
      heads.merge(starts[node] + offset, chance / nodeChance, Double::sum);
      return;
    }
    rows(
        alternative,
        chance,
        new ArrayList<>(),
        (daughters, share) ->
            replay(grammar.rule(index), daughters, share)
                .forEach(
                    (head, given) -> heads.merge(head, given * share / nodeChance, Double::sum)));
  }

  /** Hands on each row of daughters that an alternative has, with its probability. */
  private void rows(
      int alternative, double chance, List<Integer> row, BiConsumer<List<Integer>, Double> taker) {
    int size = row.size();
    int right = graph.right(alternative);
    row.add(graph.left(alternative));
    if (right >= 0 && graph.isTail(right)) {
      double all = chanceOf(right);
      for (int at = graph.firstAlternative(right); at < graph.firstAlternative(right + 1); at++) {
        if (chance * chanceByAlternative[at] / all > LEAST) {
          rows(at, chance * chanceByAlternative[at] / all, row, taker);
        }
      }
    } else {
      if (right >= 0) {
        row.add(right);
      }
      taker.accept(row, chance);
    }
    row.subList(size, row.size()).clear();
  }

  /** A learned rule has the arcs of the derivation that it stands for. */
  private Map<Integer, Double> replay(Rule rule, List<Integer> daughters, double chance) {
    List<Map<Integer, Double>> heads =
        daughters.stream().map(node -> headsByNode.getOrDefault(node, Map.of())).toList();
    Origin origin = rule.origin();
    return origin == null ? attach(rule, heads, chance) : replay(origin, heads.iterator(), chance);
  }

  private Map<Integer, Double> replay(
      Origin origin, Iterator<Map<Integer, Double>> leaves, double chance) {
    if (origin.isLeaf()) {
      return leaves.next();
    }
    List<Map<Integer, Double>> parts = new ArrayList<>();
    origin.parts().forEach(part -> parts.add(replay(part, leaves, chance)));
    return parts.isEmpty() ? Map.of() : attach(grammar.rule(origin.rule()), parts, chance);
  }

  /**
   * Notes the arcs of one rule, given its daughters' heads, and returns its own. They are found as
   * {@link Dependencies} does.
   */
  private Map<Integer, Double> attach(
      Rule rule, List<Map<Integer, Double>> daughters, double chance) {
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
                            chanceByArc.merge(
                                new Arc(word, head, label), chance * share * given, Double::sum)));
      }
    }
    return heads;
  }

  /** Takes the first label that the arc's rule gives it. */
  public double of(int word, Dependencies.Arc arc) {
    return chanceByArc.getOrDefault(new Arc(word, arc.head(), arc.label()), 0.0);
  }

  /** Returns the probability of a whole parse, given its weight. */
  public double ofParse(double weight) {
    return Math.exp(weight - total);
  }
}
