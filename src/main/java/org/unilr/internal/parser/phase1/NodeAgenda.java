package org.unilr.internal.parser.phase1;

import org.unilr.internal.parser.forest.Forest;
import org.unilr.internal.support.collect.IntList;

/** The nodes that end at the current position and wait for their reductions, shortest first. */
final class NodeAgenda {
  /** The starts that have nodes, ascending. */
  private final IntList starts = new IntList();

  private final IntList nodes = new IntList();
  private final IntList olderEntries = new IntList();

  // Invariant: newestByStart[start] is 0 if that start is not on the agenda. Otherwise it is
  // 1 + the index of its newest entry in `nodes`, or OPEN if its last node is taken but more may
  // come.
  private static final int OPEN = -1;
  private int[] newestByStart = new int[0];

  void reset(int length) {
    starts.clear();
    nodes.clear();
    olderEntries.clear();
    newestByStart = new int[length + 1];
  }

  void add(int node, int start) {
    if (newestByStart[start] == 0) {
      int at = starts.add(start);
      for (; at > 0 && starts.get(at - 1) > start; at--) {
        starts.set(at, starts.get(at - 1));
      }
      starts.set(at, start);
    }
    olderEntries.add(newestByStart[start] == 0 ? OPEN : newestByStart[start]);
    newestByStart[start] = nodes.add(node) + 1;
  }

  boolean isEmpty() {
    return starts.isEmpty();
  }

  /** Returns the latest start that has nodes. The caller must then drain it. */
  int nextStart() {
    return starts.pop();
  }

  /** Returns a node with this start, or {@link Forest#NONE} when they are drained. */
  int poll(int start) {
    assert newestByStart[start] != 0 : "start " + start + " is not being drained";
    int entry = newestByStart[start];
    newestByStart[start] = entry == OPEN ? 0 : olderEntries.get(entry - 1);
    return entry == OPEN ? Forest.NONE : nodes.get(entry - 1);
  }
}
