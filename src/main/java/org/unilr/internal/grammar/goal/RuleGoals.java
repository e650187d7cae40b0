package org.unilr.internal.grammar.goal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.unilr.internal.grammar.goal.PrologTerm.Struct;

/**
 * What it takes to run the goals of a DCG.
 *
 * @param scripts for each rule, its head and its steps in order: {@link #WORD}, {@link #PHRASE} and
 *     {@link #GOAL}
 * @param ordered the categories whose rules have a cut, a negation or a condition. Their result
 *     hangs on the order of the search, so the machine runs them as clauses, under their {@link
 *     #traced} names
 * @param ruleByPath the rule that a clause's number and the numbers of its leaves stand for
 */
public record RuleGoals(
    Program program,
    Program library,
    List<Clause> scripts,
    Set<String> ordered,
    Map<List<Integer>, Integer> ruleByPath) {
  public static final String WORD = "word";
  public static final String PHRASE = "phrase";
  public static final String GOAL = "goal";

  /**
   * Returns the goal that parses a nonterminal, and binds a tree to {@code node(Clause, Head,
   * [Leaf-Tree, ...])}.
   */
  public static Struct traced(
      Struct nonterminal, PrologTerm tree, PrologTerm words, PrologTerm rest) {
    return nonterminal.extended("$traced " + nonterminal.name(), tree, words, rest);
  }
}
