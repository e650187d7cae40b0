package org.unilr.internal.tools.evaluation;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.interpret.form.Statement;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.tools.conllu.ConlluLine;
import org.unilr.internal.tools.conllu.ConlluSentence;

/** A treebank's tree, which tells whether some words can be a role of a predicate. */
final class GoldTree {
  /** A role may have these dependents of its head, or leave them out. */
  private static final Set<String> OPTIONAL =
      Set.of(
          "case",
          "mark",
          "cc",
          "cop",
          "aux",
          "discourse",
          "parataxis",
          "appos",
          "advmod",
          "dislocated",
          "vocative",
          "dep");

  /** What a noun needs where it is a role in one of its own modifiers. */
  private static final Set<String> BEFORE_NOUN =
      Set.of("det", "amod", "compound", "nummod", "flat");

  /** These may have their roles in the clause above. */
  private static final Set<String> SHARING =
      Set.of("xcomp", "advcl", "acl", "conj", "ccomp", "csubj", "parataxis");

  private static final Set<String> SHARED = Set.of("nsubj", "obj", "iobj");

  private final List<Dependencies.Arc> arcs;
  private final List<ConlluLine> words;

  /** The words that count: no punctuation, and nothing in brackets. */
  private final BitSet counted = new BitSet();

  GoldTree(ConlluSentence sentence) {
    arcs = sentence.arcs();
    int brackets = 0;
    words = sentence.words();
    for (int word = 0; word < words.size(); word++) {
      String form = words.get(word).form();
      brackets =
          Math.max(0, brackets + (form.matches("[(\\[]") ? 1 : form.matches("[)\\]]") ? -1 : 0));
      counted.set(word, brackets == 0 && !words.get(word).universalTag().matches("PUNCT|SYM"));
    }
  }

  /** Tells whether the tokens are one whole phrase that is linked to a predicate. */
  boolean fits(int predicate, Span role, Statement.Kind kind) {
    int head =
        IntStream.range(role.start(), role.end())
            .boxed()
            .min(
                Comparator.comparing((Integer word) -> label(word).equals(Rule.PUNCTUATION_LABEL))
                    .thenComparing(this::depth))
            .orElseThrow();
    // A description may hang on what it describes, and a noun has the subject of its light verb.
    int above = arcs.get(predicate).head();
    boolean isLinked =
        head == predicate
            || isLinked(predicate, head)
            || (kind != Statement.Kind.VERB
                && above >= 0
                && (above == head || isLinked(above, head)));
    boolean isAround = Dependencies.isBelow(predicate, head, arcs);
    return isLinked
        && (head == predicate
            || counted.stream()
                .allMatch(
                    word ->
                        role.contains(word)
                            ? Dependencies.isBelow(word, head, arcs)
                            : !isNeeded(word, head, isAround ? predicate : -1)));
  }

  private boolean isLinked(int predicate, int word) {
    int head = hasEnhancedArc(predicate, word) ? predicate : arcs.get(word).head();
    int clause = predicate;
    while (head != predicate && SHARING.contains(label(clause))) {
      boolean isConjunct = label(clause).equals("conj");
      clause = arcs.get(clause).head();
      if (clause == word
          || (hasEnhancedArc(clause, word) && words.get(word).enhanced().contains("subj"))
          || (head == clause && (isConjunct || SHARED.contains(label(word))))) {
        return true;
      }
    }
    return head == predicate;
  }

  private boolean hasEnhancedArc(int head, int word) {
    return ("|" + words.get(word).enhanced()).contains("|" + (head + 1) + ":");
  }

  /**
   * Tells whether a phrase would be cut short without a word.
   *
   * @param predicate the role's own, if that lies within the phrase, and else -1
   */
  private boolean isNeeded(int word, int head, int predicate) {
    int child = word;
    while (child >= 0 && arcs.get(child).head() != head) {
      child = arcs.get(child).head();
    }
    if (child < 0 || OPTIONAL.contains(label(word))) {
      return false;
    }
    return predicate < 0
        ? !OPTIONAL.contains(label(child))
        : BEFORE_NOUN.contains(label(child)) && !Dependencies.isBelow(predicate, child, arcs);
  }

  private String label(int word) {
    return arcs.get(word).label().replaceFirst(":.*", "");
  }

  private int depth(int word) {
    return word < 0 ? 0 : 1 + depth(arcs.get(word).head());
  }
}
