package org.unilr.internal.diagnose.completion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.unilr.internal.compiler.encoding.EncodedGrammar;
import org.unilr.internal.compiler.encoding.RuleTerms;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Daughter;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.term.Heap;
import org.unilr.internal.grammar.term.Term;
import org.unilr.internal.parser.forest.Forest;
import org.unilr.internal.parser.forest.ForestComponents;
import org.unilr.internal.support.collect.IntList;
import org.unilr.internal.support.collect.Numbering;

/** Which rules can give which daughters, going by unification two rules at a time. */
public final class RuleGraph {
  private final Grammar grammar;
  private final RuleTerms terms;
  private final Heap heap = new Heap();
  private final Map<String, Map<Term, List<Integer>>> rulesByMotherByCategory = new HashMap<>();

  /** A distinct daughter, and the rules that can give it. */
  private final Numbering<Term> phrases = new Numbering<>();

  private final List<int[]> giversByPhrase = new ArrayList<>();

  /** For each rule and daughter its phrase, or -1 for a word. */
  private final int[][] phrasesByRule;

  public RuleGraph(EncodedGrammar encoded) {
    grammar = encoded.grammar();
    terms = encoded.tested();
    phrasesByRule = new int[grammar.rules().size()][0];
    for (int rule = 0; rule < phrasesByRule.length; rule++) {
      if (!grammar.isDormant(rule)) {
        rulesByMotherByCategory
            .computeIfAbsent(grammar.rule(rule).mother().name(), name -> new LinkedHashMap<>())
            .computeIfAbsent(part(rule, RuleTerms.MOTHER), mother -> new ArrayList<>())
            .add(rule);
      }
    }
    for (int rule = 0; rule < phrasesByRule.length; rule++) {
      List<Daughter> daughters =
          grammar.isDormant(rule) || grammar.rule(rule).isLexical()
              ? List.of()
              : grammar.rule(rule).daughters();
      phrasesByRule[rule] = new int[daughters.size()];
      for (int i = 0; i < daughters.size(); i++) {
        phrasesByRule[rule][i] =
            daughters.get(i).element() instanceof Category category
                ? number(part(rule, RuleTerms.FIRST_DAUGHTER + i), category.name())
                : -1;
      }
    }
  }

  private Term part(int rule, int part) {
    return heap.argumentOf(terms.term(rule), part);
  }

  private int number(Term phrase, String category) {
    int number = phrases.number(phrase);
    if (number == giversByPhrase.size()) {
      IntList givers = new IntList();
      rulesByMotherByCategory
          .getOrDefault(category, Map.of())
          .forEach(
              (mother, rules) -> {
                heap.clear();
                if (heap.unify(heap.load(mother), heap.load(phrase))) {
                  rules.forEach(givers::add);
                }
              });
      giversByPhrase.add(givers.toArray());
    }
    return number;
  }

  /** Returns the rules that can give a daughter: none for a word. */
  public int[] givers(int rule, int daughter) {
    return phrasesByRule[rule][daughter] < 0
        ? new int[0]
        : giversByPhrase.get(phrasesByRule[rule][daughter]);
  }

  /** Returns the rules that derive words or, if {@code empty}, those that can derive none. */
  public BitSet deriving(boolean empty) {
    BitSet rules = new BitSet();
    BitSet given = new BitSet();
    for (int before = -1; before < rules.cardinality(); ) {
      before = rules.cardinality();
      for (int rule = rules.nextClearBit(0);
          rule < phrasesByRule.length;
          rule = rules.nextClearBit(rule + 1)) {
        rules.set(
            rule,
            !grammar.isDormant(rule)
                && !(empty && grammar.rule(rule).isLexical())
                && Arrays.stream(phrasesByRule[rule])
                    .allMatch(phrase -> phrase < 0 ? !empty : given.get(phrase)));
      }
      for (int phrase = given.nextClearBit(0);
          phrase < phrases.size();
          phrase = given.nextClearBit(phrase + 1)) {
        given.set(phrase, Arrays.stream(giversByPhrase.get(phrase)).anyMatch(rules::get));
      }
    }
    return rules;
  }

  /** Returns the number of a daughter among the distinct ones, or -1 for a word. */
  public int phrase(int rule, int daughter) {
    return phrasesByRule[rule][daughter];
  }

  /** Returns the rules that the start category leads to. */
  public BitSet reachable() {
    BitSet rules = new BitSet();
    BitSet seen = new BitSet();
    IntList agenda = new IntList();
    agenda.add(Grammar.TOP);
    while (!agenda.isEmpty()) {
      int rule = agenda.pop();
      for (int phrase : rules.get(rule) ? new int[0] : phrasesByRule[rule]) {
        if (phrase >= 0 && !seen.get(phrase)) {
          seen.set(phrase);
          Arrays.stream(giversByPhrase.get(phrase)).forEach(agenda::add);
        }
      }
      rules.set(rule);
    }
    return rules;
  }

  /** Returns the rules that can lead back to themselves over the same words. */
  public BitSet cyclic() {
    BitSet empty = deriving(true);
    int count = phrasesByRule.length;
    Forest steps = new Forest();
    IntStream.rangeClosed(0, count + phrases.size()).forEach(node -> steps.addNode(0, 0, 0));
    BitSet emptyPhrases = new BitSet();
    for (int phrase = 0; phrase < phrases.size(); phrase++) {
      for (int giver : giversByPhrase.get(phrase)) {
        steps.addAlternative(count + phrase, 0, giver, Forest.NONE);
      }
      emptyPhrases.set(phrase, Arrays.stream(giversByPhrase.get(phrase)).anyMatch(empty::get));
    }
    for (int rule = 0; rule < count; rule++) {
      steps.addAlternative(count + phrases.size(), 0, rule, Forest.NONE);
      int[] wide =
          Arrays.stream(phrasesByRule[rule])
              .filter(phrase -> phrase < 0 || !emptyPhrases.get(phrase))
              .toArray();
      for (int phrase :
          wide.length == 0
              ? phrasesByRule[rule]
              : wide.length == 1 && wide[0] >= 0 ? wide : new int[0]) {
        steps.addAlternative(rule, 0, count + phrase, Forest.NONE);
      }
    }
    ForestComponents components = new ForestComponents(steps, count + phrases.size());
    BitSet cyclic = new BitSet();
    for (int rule = 0; rule < count; rule++) {
      for (int at = steps.newest(rule); at != Forest.NONE; at = steps.older(at)) {
        cyclic.set(rule, cyclic.get(rule) || components.dominateEachOther(rule, steps.left(at)));
      }
    }
    return cyclic;
  }
}
