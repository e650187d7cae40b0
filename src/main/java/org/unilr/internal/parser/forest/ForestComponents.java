package org.unilr.internal.parser.forest;

import org.unilr.internal.support.collect.IntList;

/** Orders the nodes below a root, daughters first, and finds their cycles (Tarjan's method). */
public final class ForestComponents {
  private static final int FINISHED = Integer.MAX_VALUE;

  private final Forest forest;
  private final int[] lowLinks;
  private final int[] componentByNode;
  private final IntList order = new IntList();
  private final IntList open = new IntList();

  // The path from the root: for each node its number of arrival, and its next alternative.
  private final IntList path = new IntList();
  private final IntList arrivals = new IntList();
  private final IntList cursors = new IntList();
  private int arrived;
  private int alternatives;
  private boolean cyclic;

  public ForestComponents(Forest forest, int root) {
    this.forest = forest;
    lowLinks = new int[forest.nodeCount()];
    componentByNode = new int[forest.nodeCount()];
    enter(root);
    while (!path.isEmpty()) {
      step();
    }
  }

  private void enter(int node) {
    lowLinks[node] = ++arrived;
    open.add(node);
    path.add(node);
    arrivals.add(arrived);
    cursors.add(forest.newest(node));
  }

  private void step() {
    int node = path.last();
    for (int at = cursors.last(); at != Forest.NONE; at = forest.older(at)) {
      int unseen =
          isUnseen(node, forest.left(at))
              ? forest.left(at)
              : isUnseen(node, forest.right(at)) ? forest.right(at) : Forest.NONE;
      if (unseen != Forest.NONE) {
        cursors.set(cursors.size() - 1, at);
        enter(unseen);
        return;
      }
      alternatives++;
    }
    path.pop();
    cursors.pop();
    if (lowLinks[node] == arrivals.pop()) {
      int member;
      do {
        member = open.pop();
        lowLinks[member] = FINISHED;
        componentByNode[member] = node;
        order.add(member);
      } while (member != node);
    }
  }

  /** Tells whether a daughter is still to be entered; if it is open, notes the cycle. */
  private boolean isUnseen(int node, int daughter) {
    if (daughter < 0 || lowLinks[daughter] == FINISHED) {
      return false;
    }
    if (lowLinks[daughter] == 0) {
      return true;
    }
    cyclic = true;
    lowLinks[node] = Math.min(lowLinks[node], lowLinks[daughter]);
    return false;
  }

  public boolean isCyclic() {
    return cyclic;
  }

  /** Returns how many alternatives the nodes below the root have. */
  int alternativeCount() {
    return alternatives;
  }

  Forest forest() {
    return forest;
  }

  /** Returns the nodes below the root, and the root last. */
  IntList order() {
    return order;
  }

  public boolean dominateEachOther(int node, int other) {
    return componentByNode[node] == componentByNode[other];
  }
}
