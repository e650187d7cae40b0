package org.unilr.internal.interpret.mentions;

import static java.util.Objects.requireNonNull;
import static org.unilr.internal.grammar.rule.FunctorKind.CONDITIONS;
import static org.unilr.internal.grammar.rule.FunctorKind.EXISTS;
import static org.unilr.internal.grammar.rule.FunctorKind.IDENTIFIES;
import static org.unilr.internal.grammar.rule.FunctorKind.NEGATES;
import static org.unilr.internal.grammar.rule.FunctorKind.OFFERS;
import static org.unilr.internal.grammar.rule.FunctorKind.PARTITIVE;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.unilr.internal.grammar.rule.FunctorTable;
import org.unilr.internal.grammar.rule.Semantics;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.interpret.facts.Syntax;
import org.unilr.internal.interpret.form.Factuality;
import org.unilr.internal.interpret.form.Functor;
import org.unilr.internal.interpret.form.Phrase;
import org.unilr.internal.interpret.form.Statement;
import org.unilr.internal.parser.forest.Dependencies;

/**
 * Carries a status along dependencies where the meaning has no link: in lists, and across
 * fragments.
 */
final class LinkedStatuses {
  /** Such a phrase has the status of the one that it hangs on. */
  private static final Set<String> PARALLEL = Set.of("conj", "appos", "compound");

  private final Syntax syntax;
  private final Statuses statuses;

  /** The arcs that join fragments; none for a whole parse. */
  private final List<Dependencies.Arc> arcs;

  /** Those, or else the parse's own. */
  private final List<Dependencies.Arc> tree;

  private final List<NounPhrase> phrases;
  private final List<Statement> statements;

  LinkedStatuses(
      Syntax syntax, Statuses statuses, List<NounPhrase> phrases, List<Statement> statements) {
    this.syntax = syntax;
    this.statuses = statuses;
    this.phrases = phrases;
    this.statements = statements;
    arcs = syntax.fragmentLinks().arcs();
    tree = syntax.joinedArcs();
  }

  Statuses.Cued of(NounPhrase phrase) {
    Statuses.Cued own = phrase.use() == null ? Statuses.Cued.PRESENT : statuses.of(phrase.use());
    if (own.status() != Status.PRESENT || isDefinite(phrase)) {
      return own;
    }
    Statuses.Cued listed = asAlternative(phrase.head().start());
    return arcs.isEmpty() || listed.status() != Status.PRESENT ? listed : at(phrase.head().start());
  }

  /**
   * In "no cough, chills or fever" the determiner of the first covers the bare ones, if "or" joins
   * them.
   */
  private Statuses.Cued asAlternative(int word) {
    if (tree.isEmpty()
        || !tree.get(word).label().equals("conj")
        || dependents(word, "det").findAny().isPresent()) {
      return Statuses.Cued.PRESENT;
    }
    int first = tree.get(word).head();
    boolean hasOr =
        dependents(first, "conj")
            .flatMap(member -> dependents(member, "cc"))
            .anyMatch(it -> syntax.semantics().functors().is(OFFERS, lemma(it)));
    return hasOr
        ? ofPhraseAt(leader(first, word)).orElse(Statuses.Cued.PRESENT)
        : Statuses.Cued.PRESENT;
  }

  /**
   * Returns the noun whose determiner a bare member of a list shares: the last one before it that
   * has any. In "no change in sight, pain or change in hearing", the repeated noun shows that the
   * list starts at "change", even if the parse starts it at "sight".
   */
  private int leader(int first, int member) {
    int above = tree.get(first).head();
    boolean isRepeated =
        above >= 0 && dependents(first, "conj").anyMatch(it -> lemma(it).equals(lemma(above)));
    return dependents(first, "conj")
        .filter(it -> it < member && dependents(it, "det").findAny().isPresent())
        .max()
        .orElse(isRepeated ? above : first);
  }

  private IntStream dependents(int head, String label) {
    return IntStream.range(0, syntax.length())
        .filter(it -> tree.get(it).head() == head && tree.get(it).label().equals(label));
  }

  private Optional<Statuses.Cued> ofPhraseAt(int head) {
    return phrases.stream()
        .filter(it -> it.head().contains(head) && it.use() != null)
        .map(it -> statuses.of(requireNonNull(it.use())))
        .filter(it -> it.status() != Status.PRESENT)
        .findFirst();
  }

  private static boolean isDefinite(NounPhrase phrase) {
    return phrase.isPronoun()
        || (phrase.main() instanceof Phrase.Quantified it
            && it.determiner().is(IDENTIFIES)
            && it.determiner().span() != null);
  }

  private Statuses.Cued at(int word) {
    FunctorTable functors = syntax.semantics().functors();
    String marker = "";
    for (int other = 0; other < word; other++) {
      if (arcs.get(other).head() == word && arcs.get(other).label().matches("det|case|mark")) {
        if (functors.is(NEGATES, lemma(other)) || functors.is(CONDITIONS, lemma(other))) {
          return new Statuses.Cued(
              functors.is(CONDITIONS, lemma(other)) ? Status.HYPOTHETICAL : Status.ABSENT,
              new Span(other, other + 1));
        }
        marker = arcs.get(other).label().equals("case") ? lemma(other) : marker;
      }
    }
    int head = arcs.get(word).head();
    if (head < 0) {
      return Statuses.Cued.PRESENT;
    }
    String label = arcs.get(word).label();
    // What follows a colon is a new heading's.
    boolean isOneList = IntStream.range(head, word).noneMatch(at -> syntax.word(at).equals(":"));
    if (isOneList && (PARALLEL.contains(label) || functors.is(PARTITIVE, marker))) {
      Statuses.Cued outer = ofPhraseAt(head).orElseGet(() -> at(head));
      if (outer.status() != Status.PRESENT) {
        return outer;
      }
    }
    return governed(head, marker, label);
  }

  /** Returns the status that the word in another fragment gives to its object. */
  private Statuses.Cued governed(int head, String marker, String label) {
    Statement statement =
        statements.stream().filter(it -> it.span().contains(head)).findFirst().orElse(null);
    String verb = statement == null ? lemma(head) : statement.predicate();
    Semantics.Implication implied =
        syntax
            .semantics()
            .facts()
            .thingImplications()
            .get(marker.isEmpty() ? verb : verb + "_" + marker);
    boolean isObject =
        !marker.isEmpty()
            || Statement.THEME.equals(syntax.semantics().roleByLabel().get(label))
            || (statement != null && statement.word().is(EXISTS));
    if (implied == null || !isObject) {
      return Statuses.Cued.PRESENT;
    }
    Functor word = new Functor(verb, new Span(head, head + 1), Set.of());
    return statuses.implied(
        implied, statement == null ? Factuality.TOP : statement.factuality(), word, false);
  }

  private String lemma(int word) {
    return syntax.lemma(word).toLowerCase(Locale.ROOT);
  }
}
