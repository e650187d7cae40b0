package org.unilr.internal.parser.forest;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Picks the parses of a graph that use any of some rules. Each node gets up to three versions, so
 * that no parse is there twice: one with such a rule, one without, and one with all its parses.
 */
public final class ParseSubset {
  private static final int WITH = 0;
  private static final int WITHOUT = 1;
  private static final int ALL = 2;
  private static final int VERSIONS = 3;

  /** Receives an alternative, with the versions of its two sides. */
  private interface Way {
    void take(int alternative, int left, int right);
  }

  private final BitSet rules;
  private final ParseGraph graph;
  private final BitSet possible = new BitSet();

  private ParseSubset(BitSet rules, ParseGraph graph) {
    this.rules = rules;
    this.graph = graph;
  }

  /** Returns null if no parse uses one of the rules. */
  public static @Nullable ParseGraph using(BitSet rules, ParseGraph graph) {
    return new ParseSubset(rules, graph).build();
  }

  private @Nullable ParseGraph build() {
    int top = version(graph.root(), WITH);
    for (int version = 0; version <= top; version++) {
      int own = version;
      forEachWay(version, (at, left, right) -> possible.set(own));
    }
    if (!possible.get(top)) {
      return null;
    }
    BitSet needed = new BitSet();
    needed.set(top);
    for (int version = top; version >= 0; version = needed.previousSetBit(version - 1)) {
      forEachWay(
          version,
          (at, left, right) ->
              IntStream.of(left, right).filter(it -> it >= 0).forEach(needed::set));
    }
    ParseGraph.Builder subset = new ParseGraph.Builder(graph.nodeCount());
    int[] nodes = new int[top + 1];
    for (int version = needed.nextSetBit(0);
        version >= 0;
        version = needed.nextSetBit(version + 1)) {
      forEachWay(
          version,
          (at, left, right) ->
              subset.addAlternative(
                  graph.rule(at), left < 0 ? left : nodes[left], right < 0 ? right : nodes[right]));
      nodes[version] =
          subset.endNode(graph.length(version / VERSIONS), graph.isTail(version / VERSIONS));
    }
    return subset.build();
  }

  /** A side that is no node keeps its negative number. */
  private static int version(int node, int kind) {
    return node < 0 ? node : VERSIONS * node + kind;
  }

  private void forEachWay(int version, Way way) {
    int node = version / VERSIONS;
    int kind = version % VERSIONS;
    for (int at = graph.firstAlternative(node); at < graph.firstAlternative(node + 1); at++) {
      boolean isWanted = graph.rule(at) != Forest.NONE && rules.get(graph.rule(at));
      if (kind == ALL || (kind == WITH && isWanted)) {
        offer(at, ALL, ALL, way);
      } else if (kind == WITH) {
        offer(at, WITH, ALL, way);
        offer(at, WITHOUT, WITH, way);
      } else if (!isWanted) {
        offer(at, WITHOUT, WITHOUT, way);
      }
    }
  }

  private void offer(int alternative, int leftKind, int rightKind, Way way) {
    int left = graph.left(alternative);
    int right = graph.right(alternative);
    if (isPossible(left, leftKind) && isPossible(right, rightKind)) {
      way.take(alternative, version(left, leftKind), version(right, rightKind));
    }
  }

  private boolean isPossible(int node, int kind) {
    return node < 0 ? kind != WITH : possible.get(version(node, kind));
  }
}
