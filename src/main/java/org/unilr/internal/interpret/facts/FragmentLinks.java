package org.unilr.internal.interpret.facts;

import static java.util.Objects.requireNonNull;
import static org.unilr.internal.grammar.rule.FunctorKind.ACCOMPANIES;
import static org.unilr.internal.grammar.rule.FunctorKind.COMPLEMENT;
import static org.unilr.internal.grammar.rule.FunctorKind.CONDITIONS;
import static org.unilr.internal.grammar.rule.FunctorKind.JOINS;
import static org.unilr.internal.grammar.rule.FunctorKind.MODAL;
import static org.unilr.internal.grammar.rule.FunctorKind.NEGATES;
import static org.unilr.internal.grammar.rule.FunctorKind.REPORTS;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.FragmentGrammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.Semantics;
import org.unilr.internal.grammar.rule.Truth;
import org.unilr.internal.grammar.rule.WordList;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.interpret.form.Factuality;
import org.unilr.internal.interpret.form.Functor;
import org.unilr.internal.interpret.form.Heads;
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
  private static final String COMPOUND = "compound";
  private static final String CONJUNCT = "conj";
  private static final String VERB = "VERB";
  private static final String OBLIQUE = "obl";
  private static final Set<String> BEFORE_NOUN =
      Set.of("det", "amod", COMPOUND, "nummod", "nmod:poss");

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

  /** Returns the arcs by which a model joins the fragments; none for a whole parse. */
  public List<Dependencies.Arc> arcs() {
    return arcs;
  }

  /** Returns the statements with their roles in other fragments, and those of the loose verbs. */
  List<Statement> completed(List<Statement> statements) {
    if (arcs.isEmpty()) {
      return statements;
    }
    List<Statement> all = new ArrayList<>(statements);
    IntStream.range(0, arcs.size())
        .filter(word -> isLooseVerb(word, statements))
        .forEach(word -> all.add(loose(word)));
    // What a statement depends on comes first, since it hands its factuality down.
    all.sort(Comparator.comparingInt(statement -> depth(statement.span().start())));
    Map<Integer, Statement> doneByWord = new HashMap<>();
    all.replaceAll(
        statement -> {
          Statement done = statement.with(roles(statement)).with(factuality(statement, doneByWord));
          doneByWord.put(statement.span().start(), done);
          return done;
        });
    return all;
  }

  private boolean isLooseVerb(int word, List<Statement> statements) {
    return requireNonNull(syntax.context()).bestTag(word).equals(VERB)
        && statements.stream().noneMatch(statement -> statement.span().contains(word))
        && dependents(word)
            .anyMatch(
                other ->
                    isApart(word, other)
                        && semantics.roleByLabel().containsKey(arcs.get(other).label()));
  }

  /** Nothing is known of such a verb's tense, so it claims nothing. */
  private Statement loose(int word) {
    String form = syntax.word(word).toLowerCase(Locale.ROOT);
    String lemma =
        WordList.of(syntax.grammar().declarations().lexis().wordLists(), form).stream()
            .filter(listing -> listing.classes().contains(VERB.toLowerCase(Locale.ROOT)))
            .map(WordList.Listing::lemma)
            .findFirst()
            .orElse(form);
    Functor verb =
        new Functor(lemma, new Span(word, word + 1), semantics.functors().kindsOf(lemma));
    return new Statement(verb, Factuality.TOP.with(Truth.OPEN), List.of(), Statement.Kind.VERB);
  }

  private IntStream dependents(int word) {
    return IntStream.range(0, arcs.size()).filter(other -> arcs.get(other).head() == word);
  }

  private int depth(int word) {
    return arcs.get(word).head() < 0 ? 0 : 1 + depth(arcs.get(word).head());
  }

  private List<Statement.Role> roles(Statement statement) {
    int word = statement.span().start();
    List<Statement.Role> roles = new ArrayList<>(statement.roles());
    for (int other : dependents(word).filter(it -> isApart(word, it)).toArray()) {
      String name = statement.kind() == Statement.Kind.NOUN ? null : roleOf(other);
      if (statement.kind() == Statement.Kind.DESCRIPTION
          && arcs.get(other).label().startsWith(SUBJECT)) {
        name = Statement.THEME;
      }
      String own = name;
      if (own != null
          && roles.stream()
              .noneMatch(known -> known.name().equals(own) && Heads.span(known.filler()) != null)) {
        roles.add(Statement.Role.ofWords(own, wordsBelow(other, word)));
      }
    }
    return roles;
  }

  /** Returns the words of a role with those that depend on them in the next fragments. */
  Span widened(Span role, Span predicate) {
    if (arcs.isEmpty()) {
      return role;
    }
    int start = role.start();
    while (start > 0
        && !predicate.contains(start - 1)
        && isApart(start - 1, role.start())
        && leadsInto(start - 1, role)
        && BEFORE_NOUN.contains(arcs.get(start - 1).label())) {
      start--;
    }
    int end = role.end();
    if (role.contains(arcs.get(predicate.start()).head())) {
      return new Span(start, end, role.lead());
    }
    while (end < arcs.size()
        && !predicate.contains(end)
        && isApart(end, role.start())
        && leadsInto(end, role)) {
      end++;
    }
    while (end > role.end() && arcs.get(end - 1).label().equals(Rule.PUNCTUATION_LABEL)) {
      end--;
    }
    return new Span(start, end, role.lead());
  }

  private boolean leadsInto(int word, Span words) {
    return word >= 0 && (words.contains(word) || leadsInto(arcs.get(word).head(), words));
  }

  public boolean isApart(int word, int other) {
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
    while (start > 0 && start - 1 != predicate && Dependencies.isBelow(start - 1, top, arcs)) {
      start--;
    }
    while (end < arcs.size() && end != predicate && Dependencies.isBelow(end, top, arcs)) {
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

  /**
   * Adds the denials, modals and conditions of other fragments, and what the fragment depends on.
   */
  private Factuality factuality(Statement statement, Map<Integer, Statement> doneByWord) {
    int word = statement.span().start();
    int top = topOfFragment(word);
    Factuality own = statement.factuality();
    boolean isMain = own.isMain() || !own.under().isEmpty();
    for (int other = 0; other < arcs.size(); other++) {
      int head = arcs.get(other).head();
      if (head >= 0 && isApart(word, other)) {
        boolean isOwn = head == word || head == top;
        own =
            isOwn || (isMain && arcs.get(head).head() == top)
                ? below(other, isOwn, isMain, own)
                : own;
      }
    }
    // A verb that hangs on another fragment only looks like an order.
    own =
        arcs.get(top).head() >= 0 && own.under().stream().noneMatch(it -> it.is(MODAL))
            ? own.withoutForce()
            : own;
    Statement above = doneByWord.get(arcs.get(top).head());
    return isMain ? dependent(own, arcs.get(top).label(), above) : own;
  }

  /**
   * Applies a word of another fragment. The link is only a guess, so a denial leaves the fact open.
   *
   * @param isOwn whether it depends on the statement, and not on one of its dependents
   */
  private Factuality below(int word, boolean isOwn, boolean isMain, Factuality own) {
    String lemma = syntax.lemma(word).toLowerCase(Locale.ROOT);
    Functor operator = new Functor(lemma, null, semantics.functors().kindsOf(lemma));
    if (operator.is(CONDITIONS) && !operator.is(ACCOMPANIES)) {
      return isOwn && !own.isCondition() ? own.asCondition() : own.conditional();
    }
    boolean isOfPhrase =
        !isOwn
            && !arcs.get(word).label().equals(COMPOUND)
            && semantics.roleByLabel().containsKey(arcs.get(arcs.get(word).head()).label());
    if (!isMain
        || !operator.isNonVeridical()
        || operator.is(JOINS)
        || !(isOwn || (isOfPhrase && operator.is(NEGATES)))) {
      return own;
    }
    return operator.is(NEGATES)
        ? own.denied().with(Truth.OPEN)
        : own.within(List.of(operator), 0).with(Truth.OPEN);
  }

  /** A complement holds only if its word implies it, and a conjunct only if the first one does. */
  private Factuality dependent(Factuality own, String label, @Nullable Statement above) {
    boolean completes =
        semantics.functors().is(COMPLEMENT, semantics.roleByLabel().getOrDefault(label, ""));
    if (above == null) {
      return completes ? own.with(Truth.OPEN) : own;
    }
    Factuality outer = above.factuality();
    if (completes) {
      boolean isImplied =
          outer.truth() == Truth.YES
              && semantics.implicationOf(above.predicate(), false).ifSo() == Truth.YES;
      Factuality inner =
          own.within(outer.withoutForce().below(above.word().withoutForce()).under(), 0);
      return isImplied ? inner : inner.with(Truth.OPEN);
    }
    if (label.equals(CONJUNCT) && outer.truth() == Truth.OPEN && !own.isPast()) {
      return (outer.isConditional() ? own.conditional() : own).with(Truth.OPEN);
    }
    return own.under().stream().anyMatch(it -> it.is(REPORTS))
        ? own
        : own.within(outer.granted().under(), 0);
  }
}
