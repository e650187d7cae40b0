package org.unilr.internal.model.ranking;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.parser.forest.Derivation;
import org.unilr.internal.parser.forest.ParseGraph;
import org.unilr.internal.support.limit.Budget;

/**
 * Enumerates a graph's derivations lazily, best first (Huang and Chiang's third algorithm). Ties go
 * by position in the graph, so the order is the same on every run.
 */
public final class BestFirst {
  /** A derivation with the sum of its alternatives' weights. */
  public record Scored(Derivation derivation, double score) {}

  /** An alternative, with the ranks of the derivations that are taken for its two sides. */
  private record Choice(int alternative, int leftRank, int rightRank, double score) {}

  private static final Comparator<Choice> BEST_FIRST =
      Comparator.comparingDouble((Choice choice) -> -choice.score)
          .thenComparingInt(choice -> choice.leftRank + choice.rightRank)
          .thenComparingInt(Choice::alternative)
          .thenComparingInt(Choice::leftRank);

  /** What is known of one node's derivations. */
  private static final class Ranking {
    final List<Choice> found = new ArrayList<>();
    final PriorityQueue<Choice> candidates = new PriorityQueue<>(BEST_FIRST);
    @Nullable Choice unexpanded;
  }

  private final ParseGraph graph;
  private final IntToDoubleFunction weightByAlternative;
  private final @Nullable Predicate<Derivation> viable;
  private final Choice[] bestByNode;
  private final int[] starts;
  private final Map<Integer, Ranking> rankingByNode = new HashMap<>();

  /**
   * Prepares the enumeration.
   *
   * @param viable if given, a phrase that fails it is left out with all that would contain it
   */
  public BestFirst(
      ParseGraph graph,
      IntToDoubleFunction weightByAlternative,
      @Nullable Predicate<Derivation> viable) {
    this.graph = graph;
    this.weightByAlternative = weightByAlternative;
    this.viable = viable;
    bestByNode = new Choice[graph.nodeCount()];
    for (int node = 0; node < bestByNode.length; node++) {
      int best = -1;
      double bestScore = 0;
      for (int at = graph.firstAlternative(node); at < graph.firstAlternative(node + 1); at++) {
        double score =
            weightByAlternative.applyAsDouble(at)
                + bestScore(graph.left(at))
                + bestScore(graph.right(at));
        if (best < 0 || score > bestScore) {
          best = at;
          bestScore = score;
        }
      }
      bestByNode[node] = new Choice(best, 0, 0, bestScore);
    }
    starts = viable == null ? new int[0] : graph.starts();
  }

  private double bestScore(int node) {
    return node < 0 ? 0 : bestByNode[node].score;
  }

  /** Returns the derivation of a rank, counting from 0, or null if there are fewer. */
  public @Nullable Scored get(int rank, Budget budget) {
    Choice choice = choice(graph.root(), rank, budget);
    return choice == null
        ? null
        : new Scored(derivation(graph.root(), choice, 0, budget), choice.score);
  }

  private @Nullable Choice choice(int node, int rank, Budget budget) {
    if (rank == 0 && viable == null) {
      return bestByNode[node];
    }
    Ranking ranking = rankingByNode.get(node);
    if (ranking == null) {
      ranking = new Ranking();
      for (int at = graph.firstAlternative(node); at < graph.firstAlternative(node + 1); at++) {
        offer(ranking, at, 0, 0, budget);
      }
      rankingByNode.put(node, ranking);
    }
    while (ranking.found.size() <= rank) {
      expand(ranking, budget);
      Choice next = ranking.candidates.poll();
      if (next == null) {
        return null;
      }
      ranking.unexpanded = next;
      if (viable == null
          || graph.isTail(node)
          || viable.test(derivation(node, next, starts[node], budget))) {
        ranking.found.add(next);
      }
    }
    return ranking.found.get(rank);
  }

  /** Offers the neighbours of the last choice. Each pair of ranks has one way to be reached. */
  private void expand(Ranking ranking, Budget budget) {
    Choice last = ranking.unexpanded;
    ranking.unexpanded = null;
    if (last != null && graph.right(last.alternative) >= 0) {
      offer(ranking, last.alternative, last.leftRank, last.rightRank + 1, budget);
    }
    if (last != null && graph.left(last.alternative) >= 0 && last.rightRank == 0) {
      offer(ranking, last.alternative, last.leftRank + 1, 0, budget);
    }
  }

  private void offer(Ranking ranking, int alternative, int leftRank, int rightRank, Budget budget) {
    budget.allocate(1);
    double score = weightByAlternative.applyAsDouble(alternative);
    for (int side = 0; side < 2; side++) {
      int node = side == 0 ? graph.left(alternative) : graph.right(alternative);
      if (node >= 0) {
        Choice below = choice(node, side == 0 ? leftRank : rightRank, budget);
        if (below == null) {
          return;
        }
        score += below.score;
      }
    }
    ranking.candidates.add(new Choice(alternative, leftRank, rightRank, score));
  }

  private Derivation derivation(int node, Choice choice, int start, Budget budget) {
    // Shared empty phrases can make one tree far larger than its forest.
    if (graph.length(node) == 0) {
      budget.allocate(8);
    }
    budget.tick();
    List<Derivation> daughters =
        graph.left(choice.alternative) < 0 ? List.of() : new ArrayList<>(2);
    int position = start;
    Choice rest = choice;
    while (graph.left(rest.alternative) >= 0) {
      int left = graph.left(rest.alternative);
      int right = graph.right(rest.alternative);
      daughters.add(derivation(left, known(left, rest.leftRank, budget), position, budget));
      position += graph.length(left);
      if (right < 0) {
        break;
      }
      rest = known(right, rest.rightRank, budget);
      if (!graph.isTail(right)) {
        daughters.add(derivation(right, rest, position, budget));
        break;
      }
    }
    return new Derivation(
        graph.rule(choice.alternative),
        start,
        start + graph.length(node),
        daughters,
        graph.term(node));
  }

  private Choice known(int node, int rank, Budget budget) {
    return requireNonNull(choice(node, rank, budget));
  }
}
