package org.unilr.internal.interpret.mentions;

import static org.unilr.internal.grammar.rule.FunctorKind.CALENDAR;
import static org.unilr.internal.grammar.rule.FunctorKind.COUNTS;
import static org.unilr.internal.grammar.rule.FunctorKind.EQUATES;
import static org.unilr.internal.grammar.rule.FunctorKind.KIND;
import static org.unilr.internal.grammar.rule.FunctorKind.UNIT;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Arithmetic;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.interpret.facts.RoleSpans;
import org.unilr.internal.interpret.facts.Syntax;
import org.unilr.internal.interpret.form.Heads;
import org.unilr.internal.interpret.form.Node;
import org.unilr.internal.interpret.form.Phrase;
import org.unilr.internal.interpret.form.Phrase.Coordinated;
import org.unilr.internal.interpret.form.Phrase.Quantified;
import org.unilr.internal.interpret.form.PhraseUse;
import org.unilr.internal.interpret.form.Proposition;
import org.unilr.internal.interpret.form.Proposition.Coordination;
import org.unilr.internal.interpret.form.Proposition.Predication;
import org.unilr.internal.interpret.form.ScopedForm;
import org.unilr.internal.model.network.Names;
import org.unilr.internal.model.network.SentenceContext;
import org.unilr.internal.parser.forest.Dependencies;

/** Finds the noun phrases of a reading, the members of their lists, and the names. */
final class NounPhrases {
  /** A phrase with an apposition and its first part have one head, and are one mention. */
  private record Key(Span head, boolean isList) {}

  /** By the first letters of what recognizers of named entities call them. */
  private static final Map<String, String> TYPE_BY_LABEL =
      Map.of(
          "PER",
          NounPhrase.PERSON,
          "ORG",
          NounPhrase.ORGANIZATION,
          "LOC",
          NounPhrase.LOCATION,
          "GPE",
          NounPhrase.LOCATION);

  private final Syntax syntax;
  private final RoleSpans spans;
  private final Map<Key, NounPhrase> found = new LinkedHashMap<>();

  private NounPhrases(Syntax syntax) {
    this.syntax = syntax;
    spans = new RoleSpans(syntax);
  }

  /** Returns them in the order of their words, and a longer one before its parts. */
  static List<NounPhrase> of(ScopedForm form, Syntax syntax) {
    NounPhrases phrases = new NounPhrases(syntax);
    form.phrases().forEach(phrases::add);
    phrases.addLooseNouns();
    syntax.names().forEach(phrases::addName);
    return phrases.found.values().stream().sorted(inOrder(NounPhrase::span)).toList();
  }

  static <T> Comparator<T> inOrder(Function<T, Span> words) {
    return Comparator.comparingInt((T it) -> words.apply(it).start())
        .thenComparingInt(it -> -words.apply(it).end());
  }

  private void add(PhraseUse use) {
    Phrase phrase = use.phrase();
    Node main = Heads.of(phrase);
    Span head = headOf(main);
    Span span = head == null || !isMention(main, use) ? null : spans.of(phrase);
    if (span == null || head == null) {
      return;
    }
    Span name = main instanceof Phrase.Name ? Span.around(main.source()) : null;
    Coordination nouns =
        main instanceof Quantified it && it.restriction().get(0) instanceof Coordination joined
            ? joined
            : null;
    boolean isList = isList(phrase);
    found.putIfAbsent(
        new Key(head, isList || nouns != null),
        new NounPhrase(span, head, use, true, isList || nouns != null, isList ? null : name, null));
    if (nouns != null && !isList) {
      addMembers(nouns, use, span.end());
    }
  }

  /** The first part of a compound names only a kind, and a piece that is no noun phrase nothing. */
  private boolean isMention(Node main, PhraseUse use) {
    if (main instanceof Quantified phrase) {
      Span noun = Heads.span(phrase);
      return !phrase.determiner().is(KIND)
          && noun != null
          && (phrase.determiner().span() != null
              || syntax.isNoun(noun.end() - 1)
              || isNamed(phrase));
    }
    return !(main instanceof Phrase.Constant)
        || (!use.relation().name().isEmpty()
            && Values.contains(main.source(), part -> Arithmetic.evaluate(part) != null));
  }

  private static boolean isNamed(Quantified phrase) {
    return phrase.restriction().stream()
        .anyMatch(
            it -> it instanceof Predication word && word.functor().isAny(CALENDAR, COUNTS, UNIT));
  }

  private static @Nullable Span headOf(Node main) {
    Span head = Heads.span(main);
    return head == null || main instanceof Phrase.Constant
        ? head
        : new Span(head.end() - 1, head.end());
  }

  private static boolean isList(Node phrase) {
    if (phrase instanceof Quantified whole
        && whole.restriction().get(0) instanceof Predication first
        && first.functor().is(EQUATES)) {
      return isList(first.filler());
    }
    return phrase instanceof Coordinated && phrase.parts().size() > 1;
  }

  /**
   * "No fever or pain on walking" is one phrase with two nouns. What follows the last noun belongs
   * to it at least.
   *
   * @param end where the last of these nouns ends, or 0 if that is with its own words
   */
  private void addMembers(Proposition nouns, PhraseUse use, int end) {
    if (nouns instanceof Coordination joined) {
      int last = joined.parts().size() - 1;
      for (int at = 0; at <= last; at++) {
        addMembers(joined.parts().get(at), use, at == last ? end : 0);
      }
      return;
    }
    Span head =
        nouns.core() instanceof Predication noun && noun.parts().size() == 1
            ? noun.functor().span()
            : Heads.span(nouns);
    Span span = Span.around(nouns.source());
    if (head != null && !head.isEmpty() && span != null) {
      Span word = new Span(head.end() - 1, head.end());
      Span whole = new Span(span.start(), Math.max(span.end(), end));
      found.putIfAbsent(
          new Key(word, false), new NounPhrase(whole, word, use, false, false, null, null));
    }
  }

  private void addLooseNouns() {
    List<Dependencies.Arc> arcs =
        syntax.fragmentLinks().arcs().isEmpty() ? syntax.arcs() : syntax.fragmentLinks().arcs();
    SentenceContext model = syntax.context();
    for (int word = 0; model != null && word < arcs.size(); word++) {
      Span head = new Span(word, word + 1);
      if (model.bestTag(word).equals("NOUN")
          && !arcs.get(word).label().equals("compound")
          && found.values().stream().noneMatch(it -> it.span().overlaps(head))) {
        found.put(new Key(head, false), new NounPhrase(head, head, null, false, false, null, null));
      }
    }
  }

  /** A name goes to the phrase whose head it has, and is a mention of its own if there is none. */
  private void addName(Names.Name name) {
    Span words = new Span(name.start(), name.end());
    String label = name.type().toUpperCase(Locale.ROOT);
    String type = TYPE_BY_LABEL.get(label.substring(0, Math.min(label.length(), 3)));
    NounPhrase list =
        found.values().stream()
            .filter(it -> it.isList() && it.span().equals(words))
            .findFirst()
            .orElse(null);
    if (list != null && NounPhrase.ORGANIZATION.equals(type)) {
      // "Procter and Gamble" is one firm, though it is parsed as two names.
      found
          .values()
          .removeIf(it -> words.contains(it.span().start()) && it.span().end() <= words.end());
      found.put(
          new Key(words, true),
          new NounPhrase(words, list.head(), list.use(), true, false, words, type));
      return;
    }
    for (Map.Entry<Key, NounPhrase> entry : found.entrySet()) {
      NounPhrase phrase = entry.getValue();
      if (!phrase.isList()
          && phrase.type() == null
          && words.overlaps(phrase.head())
          && phrase.span().contains(words.start())
          && phrase.span().contains(words.end() - 1)) {
        entry.setValue(phrase.named(words, type));
        return;
      }
    }
    PhraseUse around =
        found.values().stream()
            .filter(it -> it.span().overlaps(words))
            .map(NounPhrase::use)
            .filter(Objects::nonNull)
            .reduce((outer, inner) -> inner)
            .orElse(null);
    found.put(
        new Key(words, true),
        new NounPhrase(
            words, new Span(words.end() - 1, words.end()), around, false, false, words, type));
  }
}
