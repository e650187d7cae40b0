package org.unilr.internal.parser.forest;

import org.unilr.internal.support.collect.IntList;
import org.unilr.internal.support.collect.IntRecords;

/**
 * A binarized packed forest that is being built. It may have cycles.
 *
 * <p>A node is a phrase, or a tail: the last two daughters or more of a rule. Each alternative of a
 * node has a label, its first daughter on the left, and on the right the tail, the last daughter or
 * nothing. An empty phrase has no position, and is shared by all the places where it stands.
 */
public final class Forest {
  public static final int NONE = -1;

  /** The left of an alternative that covers words. Its label is an entry, or {@link #NONE}. */
  public static final int WORDS = -2;

  /** The symbol of a tail. */
  public static final int TAIL = -1;

  /** The symbol of the daughters that an unfinished phrase still lacks. */
  public static final int MISSING = -2;

  /** The start and the end of an empty phrase. */
  public static final int ANYWHERE = -1;

  /** Fewer alternatives stay in the processor's cache as they are. */
  private static final int WORTH_GROUPING = 2048;

  private static final int SYMBOL = 0;
  private static final int START = 1;
  private static final int END = 2;
  private static final int NEWEST = 3;

  private static final int LABEL = 0;
  private static final int LEFT = 1;
  private static final int RIGHT = 2;
  private static final int OLDER = 3;

  private final IntRecords nodes = new IntRecords(4);
  private final IntRecords alternatives = new IntRecords(4);

  public int addNode(int symbol, int start, int end) {
    int node = nodes.add();
    nodes.set(node, SYMBOL, symbol);
    nodes.set(node, START, start);
    nodes.set(node, END, end);
    nodes.set(node, NEWEST, NONE);
    return node;
  }

  public void addAlternative(int node, int label, int left, int right) {
    int alternative = alternatives.add();
    alternatives.set(alternative, LABEL, label);
    alternatives.set(alternative, LEFT, left);
    alternatives.set(alternative, RIGHT, right);
    alternatives.set(alternative, OLDER, nodes.get(node, NEWEST));
    nodes.set(node, NEWEST, alternative);
  }

  public boolean hasAlternative(int node, int label, int left, int right) {
    for (int at = newest(node); at != NONE; at = older(at)) {
      if (left(at) == left && right(at) == right && label(at) == label) {
        return true;
      }
    }
    return false;
  }

  /** Forgets all but the oldest nodes and alternatives, which must not refer to later ones. */
  public void truncate(int nodeCount, int alternativeCount) {
    nodes.truncate(nodeCount);
    alternatives.truncate(alternativeCount);
  }

  public int nodeCount() {
    return nodes.size();
  }

  public int alternativeCount() {
    return alternatives.size();
  }

  public int symbol(int node) {
    return nodes.get(node, SYMBOL);
  }

  public int start(int node) {
    return nodes.get(node, START);
  }

  public int end(int node) {
    return nodes.get(node, END);
  }

  public boolean sameSpan(int node, int other) {
    return start(node) == start(other) && end(node) == end(other);
  }

  /** Returns the alternative that a node got last, or {@link #NONE}. */
  public int newest(int node) {
    return nodes.get(node, NEWEST);
  }

  /** Returns the alternative that the same node got before this one, or {@link #NONE}. */
  public int older(int alternative) {
    return alternatives.get(alternative, OLDER);
  }

  public int label(int alternative) {
    return alternatives.get(alternative, LABEL);
  }

  public int left(int alternative) {
    return alternatives.get(alternative, LEFT);
  }

  public int right(int alternative) {
    return alternatives.get(alternative, RIGHT);
  }

  /**
   * Moves the newest alternatives so that each node's lie together, which makes a large forest much
   * quicker to walk. They must be all those of the newest nodes, and no others.
   */
  public void group(int firstNode, int firstAlternative) {
    if (alternativeCount() - firstAlternative < WORTH_GROUPING) {
      return;
    }
    IntList grouped = new IntList(3 * (alternativeCount() - firstAlternative));
    int[] counts = new int[nodeCount() - firstNode];
    for (int node = firstNode; node < nodeCount(); node++) {
      for (int at = newest(node); at != NONE; at = older(at)) {
        grouped.add(label(at));
        grouped.add(left(at));
        grouped.add(right(at));
        counts[node - firstNode]++;
      }
    }
    alternatives.truncate(firstAlternative);
    for (int node = nodeCount() - 1; node >= firstNode; node--) {
      nodes.set(node, NEWEST, NONE);
      for (int i = 0; i < counts[node - firstNode]; i++) {
        int right = grouped.pop();
        int left = grouped.pop();
        addAlternative(node, grouped.pop(), left, right);
      }
    }
  }
}
