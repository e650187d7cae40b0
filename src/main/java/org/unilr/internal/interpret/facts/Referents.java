package org.unilr.internal.interpret.facts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.FunctorKind;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.Semantics;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.input.segmentation.Excerpt;
import org.unilr.internal.parser.forest.Derivation;

/** Finds what the pronouns of a sentence stand for, where only one phrase can be meant. */
final class Referents {
  /**
   * A phrase that a pronoun might stand for.
   *
   * @param entry that of its main word
   * @param isThere false for "nobody" and "every pilot", which a later sentence cannot pick up
   */
  private record Mention(
      Span words, Category entry, String lemma, boolean isName, boolean isThere) {}

  private final Form form;
  private final Syntax syntax;
  private final List<Statement> statements;
  private final Phrases phrases;
  private final List<Mention> mentions = new ArrayList<>();
  private final SortedMap<Integer, Atom> pronouns = new TreeMap<>();
  private final Set<Value> seen = new HashSet<>();

  Referents(Value meaning, Form form, Syntax syntax, List<Statement> statements, Phrases phrases) {
    this.form = form;
    this.syntax = syntax;
    this.statements = statements;
    this.phrases = phrases;
    collect(meaning, false);
  }

  static boolean canResolve(Atom pronoun, Form form) {
    return pronoun.span() != null
        && (form.is(FunctorKind.REFLEXIVE, pronoun)
            || form.semantics.antecedentsByPronoun().containsKey(pronoun.name()));
  }

  /** Takes whether the value only renames a phrase that is noted already, as an apposition does. */
  private void collect(Value value, boolean renames) {
    Atom pronoun = form.pronoun(value);
    Compound quantifier = form.semantics.asQuantifier(value);
    if (pronoun != null && pronoun.span() != null) {
      pronouns.put(pronoun.span().start(), pronoun);
    } else if (quantifier != null && !seen.add(quantifier.argument(1))) {
      return;
    } else if (!renames
        && (quantifier != null
            || form.is(FunctorKind.NAME, value)
            || (form.isJoin(value) && !form.isFormula(value)))) {
      note(value, quantifier);
    }
    boolean equates = value instanceof Compound && form.is(FunctorKind.EQUATES, value);
    int at = 0;
    for (Value part : Values.parts(value)) {
      collect(part, equates && at++ > 0);
    }
  }

  private void note(Value term, @Nullable Compound quantifier) {
    Span all = Span.around(term);
    Span main = phrases.mainWords(term);
    if (all == null
        || main == null
        || mentions.stream().anyMatch(known -> known.words.equals(all))) {
      return;
    }
    Rule entry = entryAt(main.end() - 1);
    Category category =
        form.isJoin(term)
            ? new Category(((Compound) term).functor(), Map.of(), entry.place())
            : entry.mother();
    mentions.add(
        new Mention(
            all,
            category,
            syntax.lemma(main.end() - 1).toLowerCase(Locale.ROOT),
            !form.isJoin(term) && form.is(FunctorKind.NAME, form.main(term)),
            quantifier == null || !form.is(FunctorKind.GENERALIZES, quantifier.argument(0))));
  }

  private Rule entryAt(int word) {
    Derivation phrase = syntax.derivation();
    for (Derivation inner = phrase; inner != null; ) {
      phrase = inner;
      inner =
          phrase.daughters().stream()
              .filter(it -> !it.isWord() && it.start() <= word && word < it.end())
              .findFirst()
              .orElse(null);
    }
    return syntax.grammar().rule(phrase.rule());
  }

  /** A phrase that fits a pronoun, and whether it may be chosen if it is the only one. */
  private record Candidate(FoundFact.Referent referent, boolean isSafe) {}

  FoundFact.@Nullable Referent of(Atom pronoun, @Nullable Referents previous) {
    return resolve(pronoun, previous, new HashMap<>());
  }

  /** Pronouns are resolved from the first on, since each depends on those before it. */
  private FoundFact.@Nullable Referent resolve(
      Atom wanted, @Nullable Referents previous, Map<Integer, FoundFact.Referent> known) {
    for (Atom pronoun : pronouns.headMap(positionOf(wanted) + 1).values()) {
      FoundFact.Referent referent =
          !canResolve(pronoun, form)
              ? null
              : form.is(FunctorKind.REFLEXIVE, pronoun)
                  ? subjectOf(pronoun, known)
                  : byAgreement(pronoun, previous, known);
      if (referent != null) {
        known.put(positionOf(pronoun), referent);
      }
    }
    return known.get(positionOf(wanted));
  }

  private static int positionOf(Atom pronoun) {
    return requireNonNull(pronoun.span()).start();
  }

  private FoundFact.@Nullable Referent subjectOf(
      Atom reflexive, Map<Integer, FoundFact.Referent> known) {
    for (Statement statement : statementsOf(reflexive)) {
      Span words = phrases.of(statement.links().get(0), statement);
      if (statement.isFact() && words != null && words.start() < positionOf(reflexive)) {
        return known.getOrDefault(words.start(), referent(words, 0));
      }
    }
    return null;
  }

  private FoundFact.@Nullable Referent byAgreement(
      Atom pronoun, @Nullable Referents previous, Map<Integer, FoundFact.Referent> known) {
    List<Statement> own = statementsOf(pronoun);
    Set<Integer> partners = partners(pronoun, own);
    List<Candidate> found = candidates(pronoun, own, partners, previous);
    // Another word for the same phrase would be odd, and so would the same phrase in two roles.
    known.forEach(
        (position, taken) -> {
          if (partners.contains(position) || !isSameWord(pronouns.get(position), pronoun)) {
            found.removeIf(candidate -> candidate.referent.equals(taken));
          }
        });
    boolean isOne =
        found.stream().map(candidate -> candidate.referent.text()).distinct().count() == 1;
    return isOne && found.get(0).isSafe && !hasOpenRival(pronoun, previous, known)
        ? found.get(0).referent
        : null;
  }

  private List<Candidate> candidates(
      Atom pronoun, List<Statement> own, Set<Integer> partners, @Nullable Referents previous) {
    List<Candidate> found = new ArrayList<>();
    boolean takesName =
        !form.is(FunctorKind.IMPERSONAL, pronoun)
            || own.stream().noneMatch(it -> isSaidToBe(pronoun, it));
    // In "when she left, Ada cried" a later phrase can be meant, but not in "she cried when Ada
    // left".
    boolean looksAhead =
        own.stream().noneMatch(statement -> statement.isFact() && statement.standing().isMain());
    for (Mention mention : mentions) {
      boolean isEarlier = mention.words.end() <= positionOf(pronoun);
      boolean isLater = mention.words.start() > positionOf(pronoun);
      if (fits(pronoun, mention)
          && !partners.contains(mention.words.start())
          && (isEarlier || (isLater && looksAhead))) {
        found.add(
            new Candidate(referent(mention.words, 0), isEarlier && (takesName || !mention.isName)));
      }
    }
    for (Mention mention : previous == null ? List.<Mention>of() : previous.mentions) {
      if (fits(pronoun, mention)) {
        found.add(
            new Candidate(
                requireNonNull(previous).referent(mention.words, -1),
                mention.isThere && (takesName || !mention.isName)));
      }
    }
    return found;
  }

  private static boolean isSameWord(@Nullable Atom one, Atom other) {
    return one != null && one.name().equals(other.name());
  }

  /**
   * The same pronoun before this one, if it has no referent, stands for someone who is not named.
   */
  private boolean hasOpenRival(
      Atom pronoun, @Nullable Referents previous, Map<Integer, FoundFact.Referent> known) {
    return pronouns.headMap(positionOf(pronoun)).values().stream()
            .anyMatch(other -> isSameWord(other, pronoun) && !known.containsKey(positionOf(other)))
        || (previous != null
            && previous.pronouns.values().stream()
                .anyMatch(other -> isSameWord(other, pronoun) && previous.of(other, null) == null));
  }

  private List<Statement> statementsOf(Atom pronoun) {
    return statements.stream()
        .filter(statement -> statement.links().stream().anyMatch(link -> isThe(pronoun, link)))
        .toList();
  }

  private boolean isThe(Atom pronoun, Statement.Link link) {
    Atom word = form.pronoun(link.filler());
    return word != null && Objects.equals(word.span(), pronoun.span());
  }

  /** Tells whether the pronoun is what something is said of, as in "it was late". */
  private boolean isSaidToBe(Atom pronoun, Statement statement) {
    String role = statement.links().get(0).name();
    boolean isAgent =
        form.semantics.all(FunctorKind.SUBJECT).stream().limit(1).anyMatch(role::equals);
    return !isAgent || !isThe(pronoun, statement.links().get(0));
  }

  /**
   * Returns where the other phrases of the pronoun's own clause start. It stands for none of them.
   */
  private Set<Integer> partners(Atom pronoun, List<Statement> own) {
    Set<Integer> starts = new HashSet<>();
    for (Statement statement : own) {
      for (Statement.Link link : statement.links()) {
        Span words =
            statement.isFact()
                    && !isThe(pronoun, link)
                    && form.semantics.is(FunctorKind.SUBJECT, link.name())
                ? phrases.of(link, statement)
                : null;
        if (words != null) {
          starts.add(words.start());
        }
      }
    }
    return starts;
  }

  /** Takes a name, joined phrases, or the variable of a quantifier. */
  boolean agrees(String pronoun, Value phrase) {
    Span words = Span.around(Objects.requireNonNullElse(form.quantifier(phrase), phrase));
    return form.semantics.antecedentsByPronoun().containsKey(pronoun)
        && mentions.stream()
            .anyMatch(it -> it.words.equals(words) && fits(Atom.symbol(pronoun), it));
  }

  private boolean fits(Atom pronoun, Mention mention) {
    Semantics.Antecedents allowed =
        requireNonNull(form.semantics.antecedentsByPronoun().get(pronoun.name()));
    return allowed.entries().stream().anyMatch(mention.entry::fits)
        && allowed.except().stream().noneMatch(mention.entry::fits)
        && !allowed.exceptWords().contains(mention.lemma);
  }

  private FoundFact.Referent referent(Span words, int sentence) {
    Excerpt excerpt = syntax.excerpt(words);
    return new FoundFact.Referent(excerpt.text(), sentence, excerpt.begin(), excerpt.end());
  }
}
