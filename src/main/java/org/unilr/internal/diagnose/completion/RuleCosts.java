package org.unilr.internal.diagnose.completion;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.unilr.internal.compiler.encoding.EncodedGrammar;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.Terminal;

/**
 * How few words each rule can cover, and how unlikely it is. Any number of threads can share it.
 */
public final class RuleCosts {
  /** The length of what derives no words. Sums of a few do not overflow. */
  public static final int ENDLESS = 1 << 20;

  private final Grammar grammar;
  private final RuleGraph graph;
  private final int[] shortestByRule;
  private final Map<Integer, Integer> shortestByPhrase = new HashMap<>();
  private final int[] rankByRule;
  private final boolean hasProbabilities;

  public RuleCosts(EncodedGrammar encoded) {
    grammar = encoded.grammar();
    graph = new RuleGraph(encoded);
    hasProbabilities = grammar.hasProbabilities();
    shortestByRule = new int[grammar.rules().size()];
    Arrays.fill(shortestByRule, ENDLESS);
    Map<Integer, int[]> giversByPhrase = new HashMap<>();
    int[] active =
        IntStream.range(0, shortestByRule.length)
            .filter(rule -> !grammar.isDormant(rule))
            .toArray();
    rankByRule = new int[shortestByRule.length];
    Map<String, Integer> rulesByCategory = new HashMap<>();
    for (int rule : active) {
      Rule written = grammar.rule(rule);
      rankByRule[rule] =
          written.isLexical() ? 1 : rulesByCategory.merge(written.mother().name(), 1, Integer::sum);
      for (int at = 0; !written.isLexical() && at < written.daughters().size(); at++) {
        giversByPhrase.put(graph.phrase(rule, at), graph.givers(rule, at));
      }
    }
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int rule : active) {
        int length = shortestFrom(rule, 0);
        changed |= length < shortestByRule[rule];
        shortestByRule[rule] = length;
      }
      giversByPhrase.forEach(
          (phrase, givers) ->
              shortestByPhrase.put(
                  phrase,
                  Arrays.stream(givers).map(rule -> shortestByRule[rule]).min().orElse(ENDLESS)));
    }
  }

  public RuleGraph graph() {
    return graph;
  }

  public int shortest(int rule) {
    return shortestByRule[rule];
  }

  /** Returns the fewest words that a rule's daughters cover, from one of them on. */
  public int shortestFrom(int rule, int first) {
    Rule written = grammar.rule(rule);
    int length = 0;
    for (int at = first; at < written.daughters().size() && length < ENDLESS; at++) {
      length +=
          written.daughters().get(at).element() instanceof Terminal
              ? 1
              : shortestByPhrase.getOrDefault(graph.phrase(rule, at), ENDLESS);
    }
    return Math.min(length, ENDLESS);
  }

  double cost(int rule) {
    return cost(grammar.rule(rule), rankByRule[rule], hasProbabilities);
  }

  /**
   * Returns a rule's negative log probability.
   *
   * @param rank its place among its category's rules. Without probabilities, earlier is likelier
   */
  static double cost(Rule rule, int rank, boolean hasProbabilities) {
    return Math.max(0, -rule.weight() + (hasProbabilities ? 0 : Math.log(1 + rank)));
  }
}
