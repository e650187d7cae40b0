package org.unilr.internal.engine.compiled;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.unilr.internal.grammar.rule.Daughter;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Terminal;

/** What trees call the phrases and words of a grammar's rules. */
public final class TreeLabels {
  private static final String ROOT = "ROOT";

  private final String[] labelByRule;
  private final BitSet preterminals = new BitSet();
  private final Set<String> ofWords;

  TreeLabels(Grammar grammar) {
    labelByRule = grammar.rules().stream().map(grammar::labelOf).toArray(String[]::new);
    labelByRule[Grammar.TOP] = ROOT;
    for (int rule = 0; rule < labelByRule.length; rule++) {
      List<Daughter> daughters = grammar.rule(rule).daughters();
      preterminals.set(
          rule, daughters.size() == 1 && daughters.get(0).element() instanceof Terminal);
    }
    ofWords = all(true);
  }

  /** Returns a rule's label, which is empty if trees leave its phrases out. */
  public String of(int rule) {
    return labelByRule[rule];
  }

  public boolean isPreterminal(int rule) {
    return preterminals.get(rule);
  }

  public boolean isOfWord(String label) {
    return ofWords.contains(label);
  }

  /** Returns the labels of the single words, or of the phrases, that trees can have. */
  public Set<String> all(boolean words) {
    Set<String> labels = new TreeSet<>();
    for (int rule = 0; rule < labelByRule.length; rule++) {
      if (isPreterminal(rule) == words && !labelByRule[rule].isEmpty()) {
        labels.add(labelByRule[rule]);
      }
    }
    return labels;
  }
}
