package org.unilr.internal.interpret.facts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.FragmentGrammar;
import org.unilr.internal.grammar.rule.FunctorKind;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.Semantics;
import org.unilr.internal.grammar.rule.Truth;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.interpret.form.Functor;
import org.unilr.internal.interpret.form.Statement;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.parser.forest.Derivation;

/**
 * Carries facts across fragments, along the arcs by which the model joins those. A fragment may
 * have its subject in another, and so may the "if" or the "not" that belongs to it.
 */
public final class FragmentLinks {
  private static final String CASE = "case";
  private static final String MARKER = "mark";
  private static final String SUBJECT = "nsubj";
  private static final String OBLIQUE = "obl";

  private final Semantics semantics;
  private final Syntax syntax;
  private final List<Dependencies.Arc> arcs;
  private final int[] fragmentByWord;

  /**
   * Finds the fragments of a parse.
   *
   * @param arcs those by which a model joins the fragments; none for a whole parse
   */
  public FragmentLinks(Syntax syntax, List<Dependencies.Arc> arcs) {
    semantics = syntax.grammar().declarations().semantics();
    this.syntax = syntax;
    this.arcs = arcs;
    fragmentByWord = new int[arcs.size()];
    if (!arcs.isEmpty()) {
      noteFragments(syntax.derivation());
    }
  }

  private void noteFragments(Derivation top) {
    Deque<Derivation> open = new ArrayDeque<>(List.of(top));
    while (!open.isEmpty()) {
      Derivation phrase = open.pop();
      if (syntax.grammar().rule(phrase.rule()).mother().name().equals(FragmentGrammar.PIECE)) {
        Arrays.fill(fragmentByWord, phrase.start(), phrase.end(), phrase.start());
      } else {
        open.addAll(phrase.daughters());
      }
    }
  }

  /**
   * Tells whether the model takes some words for the verb of a clause whose subject is in another
   * fragment.
   */
  public boolean hasSubjectApart(Span verb) {
    boolean hasSubject = false;
    for (int word = 0; word < arcs.size(); word++) {
      if (arcs.get(word).head() == verb.start()) {
        if (arcs.get(word).label().equals(MARKER) && !isApart(word, verb.start())) {
          return false;
        }
        hasSubject |= arcs.get(word).label().startsWith(SUBJECT) && isApart(word, verb.start());
      }
    }
    return hasSubject;
  }

  List<FoundFact> completed(List<FoundFact> facts, List<Statement> statements) {
    if (arcs.isEmpty()) {
      return facts;
    }
    Map<Integer, Statement> statementByWord = new HashMap<>();
    statements.forEach(it -> statementByWord.put(it.span().start(), it));
    return facts.stream().map(fact -> completed(fact, statementByWord)).toList();
  }

  private FoundFact completed(FoundFact fact, Map<Integer, Statement> statementByWord) {
    int word = fact.span().start();
    List<FoundFact.Role> roles = new ArrayList<>(fact.roles());
    for (int other = 0; other < arcs.size(); other++) {
      String role = arcs.get(other).head() == word && isApart(word, other) ? roleOf(other) : null;
      if (role != null && roles.stream().noneMatch(known -> known.name().equals(role))) {
        double confidence = Facts.rounded(syntax.fragmentArcProbability(other));
        roles.add(new FoundFact.Role(role, wordsBelow(other, word), false, confidence, null, null));
      }
    }
    boolean isMain = requireNonNull(statementByWord.get(word)).factuality().isMain();
    int top = topOfFragment(word);
    boolean isDoubted =
        fact.holds() != Truth.OPEN
            && (isDoubted(word, top, isMain)
                || (isMain && !isImplied(top, statementByWord.get(arcs.get(top).head()))));
    return new FoundFact(
        fact.predicate(), fact.span(), isDoubted ? Truth.OPEN : fact.holds(), fact.under(), roles);
  }

  private boolean isApart(int word, int other) {
    return fragmentByWord[word] != fragmentByWord[other];
  }

  private int topOfFragment(int word) {
    int top = word;
    while (arcs.get(top).head() >= 0 && !isApart(top, arcs.get(top).head())) {
      top = arcs.get(top).head();
    }
    return top;
  }

  private @Nullable String roleOf(int word) {
    String label = arcs.get(word).label();
    for (int marker = 0; label.startsWith(OBLIQUE) && marker < word; marker++) {
      if (arcs.get(marker).head() == word && arcs.get(marker).label().equals(CASE)) {
        return syntax.lemma(marker).toLowerCase(Locale.ROOT);
      }
    }
    return semantics.roleByLabel().get(label);
  }

  /**
   * Returns the unbroken span that depends on a word, without punctuation and prepositions around
   * it.
   */
  private Span wordsBelow(int top, int predicate) {
    int start = top;
    int end = top + 1;
    while (start > 0 && start - 1 != predicate && isBelow(start - 1, top)) {
      start--;
    }
    while (end < arcs.size() && end != predicate && isBelow(end, top)) {
      end++;
    }
    while (start < top && List.of(CASE, Rule.PUNCTUATION_LABEL).contains(arcs.get(start).label())) {
      start++;
    }
    while (end - 1 > top && arcs.get(end - 1).label().equals(Rule.PUNCTUATION_LABEL)) {
      end--;
    }
    return new Span(start, end);
  }

  private boolean isBelow(int word, int top) {
    int above = word;
    while (above >= 0 && above != top) {
      above = arcs.get(above).head();
    }
    return above == top;
  }

  /** Tells whether something in another fragment may deny a predicate, or leave it open. */
  private boolean isDoubted(int word, int top, boolean isMain) {
    for (int other = 0; other < arcs.size(); other++) {
      int head = arcs.get(other).head();
      if (head < 0 || !isApart(word, other)) {
        continue;
      }
      String lemma = syntax.lemma(other).toLowerCase(Locale.ROOT);
      Set<FunctorKind> kinds = semantics.functors().kindsOf(lemma);
      boolean isCondition =
          kinds.contains(FunctorKind.CONDITIONS) && !kinds.contains(FunctorKind.ACCOMPANIES);
      boolean isNear = head == word || head == top || arcs.get(head).head() == top;
      if ((isCondition && isNear)
          || (isMain
              && (head == word || head == top)
              && new Functor(lemma, null, kinds).isNonVeridical())) {
        return true;
      }
    }
    return false;
  }

  /** A fragment that completes a word of another holds only if that word implies it. */
  private boolean isImplied(int top, @Nullable Statement above) {
    int head = arcs.get(top).head();
    String role = semantics.roleByLabel().getOrDefault(arcs.get(top).label(), "");
    if (head < 0 || !semantics.functors().is(FunctorKind.COMPLEMENT, role)) {
      return true;
    }

    return above != null
        && above.factuality().truth() == Truth.YES
        && semantics.implicationOf(above.predicate(), false).ifSo() == Truth.YES;
  }
}
