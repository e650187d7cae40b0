package org.unilr.internal.parser.forest;

import java.util.Arrays;
import org.unilr.internal.support.collect.IntKey;
import org.unilr.internal.support.collect.Numbering;
import org.unilr.internal.support.limit.Budget;

/**
 * Unfolds a forest's cycles, so that no phrase dominates itself. Within a cycle a node is copied
 * for each set of phrases above it; the rest of the forest stays shared.
 */
final class CycleBreaker {
  private static final int ENTRIES_PER_COPY = 8;

  private final ForestComponents components;
  private final Forest cyclic;
  private final Budget budget;
  private final Forest unfolded = new Forest();

  /** A copy: the original node, and then the phrases of its cycle above it, in ascending order. */
  private final Numbering<IntKey> copies = new Numbering<>();

  private CycleBreaker(ForestComponents components, Budget budget) {
    this.components = components;
    this.cyclic = components.forest();
    this.budget = budget;
  }

  /** Returns a forest without cycles, whose root is node 0. Some nodes may have no derivation. */
  static Forest unfold(ForestComponents components, int root, Budget budget) {
    CycleBreaker breaker = new CycleBreaker(components, budget);
    breaker.copy(root);
    for (int copy = 0; copy < breaker.copies.size(); copy++) {
      breaker.fill(copy);
    }
    return breaker.unfolded;
  }

  private int copy(int... key) {
    int copy = copies.number(new IntKey(key));
    if (copy == unfolded.nodeCount()) {
      budget.allocate(ENTRIES_PER_COPY + key.length / 4);
      unfolded.addNode(cyclic.symbol(key[0]), cyclic.start(key[0]), cyclic.end(key[0]));
    }
    return copy;
  }

  private void fill(int copy) {
    int[] key = copies.get(copy).values();
    int node = key[0];
    int[] above = Arrays.copyOfRange(key, cyclic.symbol(node) == Forest.TAIL ? 1 : 0, key.length);
    Arrays.sort(above);
    for (int at = cyclic.newest(node); at != Forest.NONE; at = cyclic.older(at)) {
      int left = cyclic.left(at);
      int right = cyclic.right(at);
      if (Arrays.binarySearch(above, left) < 0 && Arrays.binarySearch(above, right) < 0) {
        budget.allocate(1);
        unfolded.addAlternative(
            copy, cyclic.label(at), below(node, above, left), below(node, above, right));
      }
    }
  }

  private int below(int node, int[] above, int daughter) {
    if (daughter < 0) {
      return daughter;
    }
    if (!components.dominateEachOther(node, daughter)) {
      return copy(daughter);
    }
    int[] key = new int[above.length + 1];
    key[0] = daughter;
    System.arraycopy(above, 0, key, 1, above.length);
    return copy(key);
  }
}
