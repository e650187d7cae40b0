package org.unilr.internal.model.ranking;

import org.unilr.internal.parser.forest.ParseGraph;

/** Sums over all parses of a weighted graph, by inside and outside scores in logarithms. */
public final class Probabilities {
  private final ParseGraph graph;
  private final double[] weights;
  private final double[] inside;

  public Probabilities(ParseGraph graph, double[] weightByAlternative) {
    this.graph = graph;
    weights = weightByAlternative;
    inside = new double[graph.nodeCount()];
    for (int node = 0; node < inside.length; node++) {
      double sum = Double.NEGATIVE_INFINITY;
      for (int at = graph.firstAlternative(node); at < graph.firstAlternative(node + 1); at++) {
        sum = add(sum, inside(at));
      }
      inside[node] = sum;
    }
  }

  /** Adds two numbers that are given as logarithms. */
  public static double add(double first, double second) {
    double high = Math.max(first, second);
    double low = Math.min(first, second);
    // Beyond this the smaller one is lost in rounding.
    return low - high > -36 ? high + Math.log(1 + Math.exp(low - high)) : high;
  }

  private double inside(int alternative) {
    int left = graph.left(alternative);
    int right = graph.right(alternative);
    return weights[alternative] + (left < 0 ? 0 : inside[left]) + (right < 0 ? 0 : inside[right]);
  }

  /** Returns the logarithm of the sum over all parses. */
  public double total() {
    return inside[graph.root()];
  }

  /** Returns how often a parse is expected to use each alternative. */
  public double[] expectations() {
    double[] byNode = new double[graph.nodeCount()];
    double[] byAlternative = new double[weights.length];
    byNode[graph.root()] = 1;
    for (int node = graph.root(); node >= 0; node--) {
      for (int at = graph.firstAlternative(node); at < graph.firstAlternative(node + 1); at++) {
        byAlternative[at] = byNode[node] * Math.exp(inside(at) - inside[node]);
        if (graph.left(at) >= 0) {
          byNode[graph.left(at)] += byAlternative[at];
        }
        if (graph.right(at) >= 0) {
          byNode[graph.right(at)] += byAlternative[at];
        }
      }
    }
    return byAlternative;
  }
}
