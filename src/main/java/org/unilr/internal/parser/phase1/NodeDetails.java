package org.unilr.internal.parser.phase1;

import java.util.Arrays;
import org.unilr.internal.compiler.table.RuleSignatures;

/** What phase one knows about each node of its forest, besides its alternatives. */
final class NodeDetails {
  /** Marks a phrase that is not yet in the list of those which a later reduction may pop. */
  static final int UNLISTED = -2;

  private static final int PLACE = 0;
  private static final int NEIGHBOUR = 1;
  private static final int VISITS = 2;
  private static final int WAITING = 3;
  private static final int ONES = 0;
  private static final int ZEROS = 1;
  private static final int LOOKAHEADS = 2;
  private static final int VARIANTS = 3;
  private static final int WIDTH = 4;

  private int[] ints = new int[WIDTH * 256];
  private long[] longs = new long[WIDTH * 256];

  /** Describes a new node, which waits for its first visit. */
  void set(int node, int place, RuleSignatures.Fit fit, long lookaheads) {
    int at = WIDTH * node;
    if (at >= ints.length) {
      ints = Arrays.copyOf(ints, at + WIDTH * (node / 2));
      longs = Arrays.copyOf(longs, ints.length);
    }
    ints[at + PLACE] = place;
    ints[at + NEIGHBOUR] = UNLISTED;
    ints[at + VISITS] = 0;
    ints[at + WAITING] = 1;
    longs[at + ONES] = fit.ones;
    longs[at + ZEROS] = fit.zeros;
    longs[at + LOOKAHEADS] = lookaheads;
    longs[at + VARIANTS] = fit.variants;
  }

  /**
   * Widens a node's signature and lookaheads to fit one more alternative. Returns true if that
   * changed a node which was visited already, so that it must go on the agenda again.
   */
  boolean generalize(int node, RuleSignatures.Fit fit, long lookaheads) {
    int at = WIDTH * node;
    long gained =
        (longs[at + ONES] & ~fit.ones)
            | (longs[at + ZEROS] & ~fit.zeros)
            | (lookaheads & ~longs[at + LOOKAHEADS])
            | (fit.variants & ~longs[at + VARIANTS]);
    if (gained == 0) {
      return false;
    }
    longs[at + ONES] &= fit.ones;
    longs[at + ZEROS] &= fit.zeros;
    longs[at + LOOKAHEADS] |= lookaheads;
    longs[at + VARIANTS] |= fit.variants;
    boolean waiting = ints[at + WAITING] != 0;
    ints[at + WAITING] = 1;
    return !waiting;
  }

  void visit(int node) {
    assert ints[WIDTH * node + WAITING] == 1 : "a node is on the agenda once at most";
    ints[WIDTH * node + WAITING] = 0;
    ints[WIDTH * node + VISITS]++;
  }

  int visits(int node) {
    return ints[WIDTH * node + VISITS];
  }

  /** Returns a phrase's bundle, or the item whose rest a tail covers. */
  int place(int node) {
    return ints[WIDTH * node + PLACE];
  }

  /** Returns the previous phrase with this symbol and end that a later reduction may pop. */
  int neighbour(int node) {
    return ints[WIDTH * node + NEIGHBOUR];
  }

  void setNeighbour(int node, int neighbour) {
    ints[WIDTH * node + NEIGHBOUR] = neighbour;
  }

  long ones(int node) {
    return longs[WIDTH * node + ONES];
  }

  long zeros(int node) {
    return longs[WIDTH * node + ZEROS];
  }

  long lookaheads(int node) {
    return longs[WIDTH * node + LOOKAHEADS];
  }

  /** Returns the variants of its production that a tail fits. */
  long variants(int node) {
    return longs[WIDTH * node + VARIANTS];
  }
}
