package org.unilr.internal.parser.phase2;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.parser.forest.Forest;
import org.unilr.internal.parser.forest.ParseGraph;
import org.unilr.internal.support.collect.IntList;
import org.unilr.internal.support.limit.Budget;

/** A phrase whose Prolog goals have succeeded, with all the ways to build it. */
final class SolvedPhrase {
  /** A word inside a rule. */
  static final SolvedPhrase WORD = new SolvedPhrase(null, 1);

  /** A rule with its daughters. An entry has none. */
  record Way(int rule, List<SolvedPhrase> daughters) {}

  /** The nonterminal with its arguments. */
  final @Nullable Value term;

  final int length;
  final List<Way> ways = new ArrayList<>(1);

  SolvedPhrase(@Nullable Value term, int length) {
    this.term = term;
    this.length = length;
  }

  /** Returns the graph of all parses below this answer. */
  ParseGraph graph(Budget budget) {
    ParseGraph.Builder graph = new ParseGraph.Builder(ways.size());
    addTo(graph, new IdentityHashMap<>(), budget);
    return graph.build();
  }

  private int addTo(
      ParseGraph.Builder graph, Map<SolvedPhrase, Integer> nodeByPhrase, Budget budget) {
    Integer known = nodeByPhrase.get(this);
    if (known != null) {
      return known;
    }
    IntList sides = new IntList();
    for (Way way : ways) {
      budget.tick();
      int left = way.daughters.isEmpty() && length > 0 ? Forest.WORDS : Forest.NONE;
      int right = Forest.NONE;
      int covered = 0;
      for (int at = way.daughters.size() - 1; at >= 0; at--) {
        if (right != Forest.NONE) {
          graph.addAlternative(Forest.NONE, left, right);
          left = graph.endNode(covered, true);
        }
        right = left == Forest.WORDS ? Forest.NONE : left;
        left = way.daughters.get(at).addTo(graph, nodeByPhrase, budget);
        covered += way.daughters.get(at).length;
      }
      sides.add(left);
      sides.add(right);
    }
    for (int at = 0; at < ways.size(); at++) {
      graph.addAlternative(ways.get(at).rule, sides.get(2 * at), sides.get(2 * at + 1));
    }
    if (term == null) {
      graph.addAlternative(Forest.NONE, Forest.WORDS, Forest.NONE);
    }
    int node = graph.endNode(length, false);
    if (term != null) {
      graph.setTerm(node, term);
      nodeByPhrase.put(this, node);
    }
    return node;
  }
}
