package org.unilr.internal.parser.forest;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.support.collect.IntList;
import org.unilr.internal.support.limit.Budget;

/**
 * All parses of a sentence: an immutable {@link Forest} without cycles or dead ends. Daughters come
 * before their mothers, the root is last, and alternatives are labelled with rule indexes.
 */
public final class ParseGraph {
  private static final int WIDTH = 3;

  /** Doubles count exactly up to here. */
  private static final double MOST_EXACT = 1e15;

  private final int[] lengths;
  private final BitSet tails;
  private final int[] firstAlternatives;
  private final int[] alternatives;
  private final int nodeCount;
  private final int height;
  private final Map<Integer, Value> termByNode;

  /** Builds a graph node by node, daughters first. */
  public static final class Builder {
    private final IntList lengths = new IntList();
    private final IntList heights = new IntList();
    private final BitSet tails = new BitSet();
    private final IntList firstAlternatives = new IntList();
    private final IntList alternatives;
    private final Map<Integer, Value> termByNode = new HashMap<>();
    private int height;

    public Builder(int expectedAlternatives) {
      alternatives = new IntList(WIDTH * expectedAlternatives);
      firstAlternatives.add(0);
    }

    public void addAlternative(int rule, int left, int right) {
      alternatives.add(rule);
      alternatives.add(left);
      alternatives.add(right);
      height =
          Math.max(
              height,
              1 + Math.max(left < 0 ? 0 : heights.get(left), right < 0 ? 0 : heights.get(right)));
    }

    /** Makes a node of the alternatives since the last one, and returns it. */
    public int endNode(int length, boolean isTail) {
      firstAlternatives.add(alternatives.size() / WIDTH);
      tails.set(lengths.add(length), isTail);
      int node = heights.add(height);
      height = 0;
      return node;
    }

    /** Notes what the goals of a DCG have made of a phrase. */
    public void setTerm(int node, Value term) {
      termByNode.put(node, term);
    }

    /** The last node is the root. It can be called once. */
    public ParseGraph build() {
      return new ParseGraph(this);
    }
  }

  /** Joins the graphs of one sentence, which must have no parse in common, under one root. */
  public static final class Union {
    private final Builder all = new Builder(64);
    private final IntList rootAlternatives = new IntList();
    private int length;

    /** Adds a graph, and returns the number of nodes so far. */
    public int add(ParseGraph graph) {
      int shift = all.lengths.size();
      for (int node = 0; node < graph.nodeCount; node++) {
        for (int at = graph.firstAlternative(node); at < graph.firstAlternative(node + 1); at++) {
          int left = graph.left(at) + (graph.left(at) < 0 ? 0 : shift);
          int right = graph.right(at) + (graph.right(at) < 0 ? 0 : shift);
          if (node == graph.root()) {
            IntStream.of(graph.rule(at), left, right).forEach(rootAlternatives::add);
          } else {
            all.addAlternative(graph.rule(at), left, right);
          }
        }
        if (node != graph.root()) {
          all.endNode(graph.length(node), graph.isTail(node));
        }
      }
      length = graph.length(graph.root());
      return all.lengths.size();
    }

    /** Returns the union, or null if no graph was added. */
    public @Nullable ParseGraph build() {
      if (rootAlternatives.isEmpty()) {
        return null;
      }
      for (int at = 0; at < rootAlternatives.size(); at += WIDTH) {
        all.addAlternative(
            rootAlternatives.get(at), rootAlternatives.get(at + 1), rootAlternatives.get(at + 2));
      }
      all.endNode(length, false);
      return all.build();
    }
  }

  private ParseGraph(Builder built) {
    lengths = built.lengths.toArray();
    tails = built.tails;
    termByNode = built.termByNode;
    firstAlternatives = built.firstAlternatives.toArray();
    alternatives = built.alternatives.release();
    nodeCount = lengths.length;
    height = built.heights.last();
  }

  private static ParseGraph compact(ForestComponents components, IntUnaryOperator ruleByLabel) {
    Forest forest = components.forest();
    IntList order = components.order();
    Builder graph = new Builder(components.alternativeCount());
    // 1 + the node's number here, or 0 for a dead end.
    int[] numbers = new int[forest.nodeCount()];
    for (int i = 0; i < order.size(); i++) {
      int node = order.get(i);
      boolean isTail = forest.symbol(node) == Forest.TAIL;
      for (int at = forest.newest(node); at != Forest.NONE; at = forest.older(at)) {
        int left = forest.left(at);
        int right = forest.right(at);
        if ((left < 0 || numbers[left] > 0) && (right < 0 || numbers[right] > 0)) {
          int rule =
              left == Forest.WORDS ? forest.label(at) : ruleByLabel.applyAsInt(forest.label(at));
          graph.addAlternative(
              isTail ? Forest.NONE : rule,
              left < 0 ? left : numbers[left] - 1,
              right < 0 ? right : numbers[right] - 1);
        }
      }
      numbers[node] =
          graph.height == 0 ? 0 : 1 + graph.endNode(forest.end(node) - forest.start(node), isTail);
    }
    assert numbers[order.last()] > 0 : "a root with a derivation has one without repetition";
    return graph.build();
  }

  /** Compacts what lies below a root, which must have a derivation. */
  public static ParseGraph of(
      ForestComponents components, IntUnaryOperator ruleByLabel, Budget budget) {
    if (!components.isCyclic()) {
      return compact(components, ruleByLabel);
    }
    Forest unfolded = CycleBreaker.unfold(components, components.order().last(), budget);
    return compact(new ForestComponents(unfolded, 0), ruleByLabel);
  }

  public int nodeCount() {
    return nodeCount;
  }

  public int alternativeCount() {
    return firstAlternatives[nodeCount];
  }

  public int root() {
    return nodeCount - 1;
  }

  /** Returns the number of nodes on the longest path from the root. */
  public int height() {
    return height;
  }

  /** Returns how many words a node covers. */
  public int length(int node) {
    return lengths[node];
  }

  /** Returns where each node starts. An empty one may stand at other places too. */
  public int[] starts() {
    int[] starts = new int[nodeCount];
    for (int node = root(); node >= 0; node--) {
      for (int at = firstAlternative(node); at < firstAlternative(node + 1); at++) {
        if (left(at) >= 0) {
          starts[left(at)] = starts[node];
        }
        if (right(at) >= 0) {
          starts[right(at)] = starts[node] + length(left(at));
        }
      }
    }
    return starts;
  }

  /** Returns a phrase's nonterminal with its arguments, if goals have had a say in those. */
  public @Nullable Value term(int node) {
    return termByNode.isEmpty() ? null : termByNode.get(node);
  }

  public boolean isTail(int node) {
    return tails.get(node);
  }

  /** Returns a node's first alternative. The next node's first comes after its last. */
  public int firstAlternative(int node) {
    return firstAlternatives[node];
  }

  /** Returns an alternative's rule, or {@link Forest#NONE} for a tail and a word in a rule. */
  public int rule(int alternative) {
    return alternatives[WIDTH * alternative];
  }

  public int left(int alternative) {
    return alternatives[WIDTH * alternative + 1];
  }

  public int right(int alternative) {
    return alternatives[WIDTH * alternative + 2];
  }

  /** Returns the rules and entries that some parse uses. */
  public BitSet rules() {
    BitSet rules = new BitSet();
    IntStream.range(0, alternativeCount())
        .map(this::rule)
        .filter(rule -> rule != Forest.NONE)
        .forEach(rules::set);
    return rules;
  }

  /** Counts the parses, without enumerating them. */
  public BigInteger count(Budget budget) {
    long[] small = new long[nodeCount];
    for (int node = 0; node < nodeCount; node++) {
      for (int at = firstAlternative(node); at < firstAlternative(node + 1); at++) {
        long left = left(at) < 0 ? 1 : small[left(at)];
        long right = right(at) < 0 ? 1 : small[right(at)];
        small[node] += left * right;
        if (Math.multiplyHigh(left, right) != 0 || left * right < 0 || small[node] < 0) {
          return countLarge(budget);
        }
      }
    }
    return BigInteger.valueOf(small[root()]);
  }

  private BigInteger countLarge(Budget budget) {
    BigInteger[] counts = new BigInteger[nodeCount];
    for (int node = 0; node < nodeCount; node++) {
      BigInteger sum = BigInteger.ZERO;
      for (int at = firstAlternative(node); at < firstAlternative(node + 1); at++) {
        budget.tick();
        BigInteger left = left(at) < 0 ? BigInteger.ONE : counts[left(at)];
        sum = sum.add(right(at) < 0 ? left : left.multiply(counts[right(at)]));
      }
      counts[node] = sum;
    }
    return counts[root()];
  }

  /** Returns the nodes that every parse has exactly once. With very many parses it returns none. */
  public BitSet certainNodes() {
    double[] below = new double[nodeCount];
    for (int node = 0; node < nodeCount; node++) {
      for (int at = firstAlternative(node); at < firstAlternative(node + 1); at++) {
        below[node] += ways(below, left(at)) * ways(below, right(at));
      }
    }
    BitSet certain = new BitSet();
    double[] above = new double[nodeCount];
    above[root()] = 1;
    for (int node = root(); node >= 0 && below[root()] < MOST_EXACT; node--) {
      certain.set(node, length(node) > 0 && above[node] * below[node] == below[root()]);
      for (int at = firstAlternative(node); at < firstAlternative(node + 1); at++) {
        if (left(at) >= 0) {
          above[left(at)] += above[node] * ways(below, right(at));
        }
        if (right(at) >= 0) {
          above[right(at)] += above[node] * ways(below, left(at));
        }
      }
    }
    return certain;
  }

  private static double ways(double[] counts, int node) {
    return node < 0 ? 1 : counts[node];
  }
}
