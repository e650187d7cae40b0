package org.unilr.forest;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.unilr.collect.IntList;
import org.unilr.diagnostic.Budget;

/**
 * All parses of a sentence: an immutable {@link Forest} without cycles or dead ends. Daughters come
 * before their mothers, the root is last, and alternatives are labelled with rule indexes.
 */
public final class ParseGraph {
  private static final int WIDTH = 3;

  private final int[] lengths;
  private final BitSet tails = new BitSet();
  private final int[] firstAlternatives;
  private final int[] alternatives;
  private int nodeCount;
  private int height;

  private ParseGraph(Components components, IntUnaryOperator ruleByLabel) {
    Forest forest = components.forest();
    IntList order = components.order();
    int most = 0;
    for (int i = 0; i < order.size(); i++) {
      for (int at = forest.newest(order.get(i)); at != Forest.NONE; at = forest.older(at)) {
        most++;
      }
    }
    lengths = new int[order.size()];
    firstAlternatives = new int[order.size() + 1];
    alternatives = new int[WIDTH * most];
    int[] heights = new int[order.size()];
    // 1 + the node's number here, or 0 for a dead end.
    int[] numbers = new int[forest.nodeCount()];
    for (int i = 0; i < order.size(); i++) {
      int node = order.get(i);
      int count = firstAlternatives[nodeCount];
      height = 0;
      for (int at = forest.newest(node); at != Forest.NONE; at = forest.older(at)) {
        int left = forest.left(at);
        int right = forest.right(at);
        if ((left >= 0 && numbers[left] == 0) || (right >= 0 && numbers[right] == 0)) {
          continue;
        }
        int rule =
            left == Forest.WORDS ? forest.label(at) : ruleByLabel.applyAsInt(forest.label(at));
        alternatives[WIDTH * count] = forest.symbol(node) == Forest.TAIL ? Forest.NONE : rule;
        alternatives[WIDTH * count + 1] = left < 0 ? left : numbers[left] - 1;
        alternatives[WIDTH * count + 2] = right < 0 ? right : numbers[right] - 1;
        height = Math.max(height, left < 0 ? 1 : heights[numbers[left] - 1] + 1);
        height = Math.max(height, right < 0 ? 1 : heights[numbers[right] - 1] + 1);
        count++;
      }
      if (height > 0) {
        lengths[nodeCount] = forest.end(node) - forest.start(node);
        tails.set(nodeCount, forest.symbol(node) == Forest.TAIL);
        heights[nodeCount] = height;
        numbers[node] = ++nodeCount;
        firstAlternatives[nodeCount] = count;
      }
    }
    assert height > 0 : "a root with a derivation has one without repetition";
  }

  /** Compacts what lies below a root, which must have a derivation. */
  public static ParseGraph of(Components components, IntUnaryOperator ruleByLabel, Budget budget) {
    if (!components.isCyclic()) {
      return new ParseGraph(components, ruleByLabel);
    }
    Forest unfolded = CycleBreaker.unfold(components, components.order().last(), budget);
    return new ParseGraph(new Components(unfolded, 0), ruleByLabel);
  }

  public int nodeCount() {
    return nodeCount;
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
}
