package org.unilr.internal.interpret.facts;

import static org.unilr.internal.grammar.rule.FunctorKind.ELIDED;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.interpret.form.Heads;
import org.unilr.internal.interpret.form.Node;
import org.unilr.internal.interpret.form.Phrase;
import org.unilr.internal.interpret.form.Proposition;
import org.unilr.internal.interpret.form.Referent;
import org.unilr.internal.interpret.form.Statement;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.parser.forest.Derivation;
import org.unilr.internal.support.text.Punctuation;

/** Finds the words of a role. */
@SuppressWarnings("ReferenceEquality") // Two equal terms may come from different words.
public final class RoleSpans {
  private static final String DETERMINER = "det";
  private static final String MODIFIER = "nmod";
  private static final String POSSESSOR = "nmod:poss";
  private static final Span NOWHERE = new Span(-1, -1);
  private static final String QUOTE = "\"";

  private final Syntax syntax;

  public RoleSpans(Syntax syntax) {
    this.syntax = syntax;
  }

  /** Returns all the words of a phrase, or null if it has none. */
  public @Nullable Span of(Node phrase) {
    Span words = Span.around(phrase.source());
    return words == null || words.isEmpty() ? null : widened(words, NOWHERE, null, false);
  }

  /** Returns the words of a filler, without its predicate's, or null if it has none. */
  @Nullable Span of(Statement.Role role, Statement statement) {
    if (role.words() != null) {
      return role.name().equals(Statement.MODIFIER) ? hyphenated(role.words()) : role.words();
    }
    Node filler = role.filler();
    Span predicate = statement.span();
    Span main = mainWords(filler, predicate);
    if (main == null || main.overlaps(predicate) || isHeadless(filler)) {
      return null;
    }
    List<Span> found = partsOf(filler, main, statement);
    found.add(main);
    boolean isAfter = main.start() > predicate.start();
    found.removeIf(
        span ->
            span != main
                && (isAfter ? span.start() < predicate.end() : span.end() > predicate.start()));
    Span words =
        new Span(
            found.stream().mapToInt(Span::start).min().orElseThrow(),
            found.stream().mapToInt(Span::end).max().orElseThrow());
    return widened(words, predicate, role.marker(), filler instanceof Proposition);
  }

  /** A quoted title may have no main word, and "one" stands for the noun of "one built in May". */
  private static @Nullable Span mainWords(Node filler, Span predicate) {
    Node head = Heads.of(filler);
    if (head instanceof Proposition.Clause clause
        && clause.verb().span() == null
        && clause.state() == null
        && !clause.verb().is(ELIDED)) {
      return Span.around(filler.source());
    }
    return head instanceof Phrase.Quantified phrase
            && phrase.noun() == null
            && surrounds(phrase, predicate)
        ? Span.around(phrase.restriction().get(0).source())
        : Heads.span(filler);
  }

  /** Returns the phrase around some words, without its marker and the punctuation at its ends. */
  private Span widened(Span words, Span predicate, @Nullable Span marker, boolean isClause) {
    Span phrase = withPredeterminer(constituent(words, predicate, isClause));
    int start =
        marker != null && marker.overlaps(phrase) && marker.end() <= words.start()
            ? marker.end()
            : phrase.start();
    int end = phrase.end();
    while (end > words.end() && isSeparator(syntax.word(end - 1))) {
      end--;
    }
    while (start < words.start() && isSeparator(syntax.word(start))) {
      start++;
    }
    return balanced(new Span(start, end), predicate);
  }

  /** A relative clause that is a fragment of its own is said of nothing. */
  private static boolean isHeadless(Node filler) {
    return filler instanceof Referent referent
        && referent.quantifier() != null
        && referent.quantifier().determiner().span() == null
        && referent.quantifier().restriction().get(0).core() instanceof Proposition.Clause;
  }

  /** The "old" of "nine-month-old" says nothing alone. */
  private Span hyphenated(Span words) {
    int start = words.start();
    while (start > 1 && syntax.word(start - 1).equals("-")) {
      start -= 2;
    }
    return new Span(start, words.end());
  }

  /** A rule may take one mark of a pair with a larger phrase, and leave the other inside. */
  private Span balanced(Span words, Span predicate) {
    if (words.end() < syntax.length()
        && syntax.word(words.end()).equals(")")
        && count(words, "(") > count(words, ")")) {
      return new Span(words.start(), words.end() + 1);
    }
    if (count(words, QUOTE) % 2 == 0) {
      return words;
    }
    if (words.end() < syntax.length() && isQuote(words.end())) {
      return new Span(words.start(), words.end() + 1);
    }
    boolean opensBefore =
        words.start() > 0 && isQuote(words.start() - 1) && !predicate.contains(words.start() - 1);
    return opensBefore && !isQuote(words.end() - 1)
        ? new Span(words.start() - 1, words.end())
        : words;
  }

  private long count(Span words, String sign) {
    return IntStream.range(words.start(), words.end())
        .filter(word -> Punctuation.plain(syntax.word(word)).equals(sign))
        .count();
  }

  private boolean isQuote(int word) {
    return count(new Span(word, word + 1), QUOTE) > 0;
  }

  /** The meaning has the first words of "all the maps" and of "whose map" elsewhere. */
  private Span withPredeterminer(Span phrase) {
    Dependencies.Arc before =
        phrase.start() == 0 || syntax.arcs().isEmpty()
            ? null
            : syntax.arcs().get(phrase.start() - 1);
    return before != null
            && (before.label().startsWith(DETERMINER) || before.label().equals(POSSESSOR))
            && phrase.contains(before.head())
        ? new Span(phrase.start() - 1, phrase.end())
        : phrase;
  }

  /** Returns the spans that a filler's phrase has to cover. */
  private static List<Span> partsOf(Node filler, Span main, Statement statement) {
    Phrase.Quantified binder = filler instanceof Referent referent ? referent.quantifier() : null;
    List<Span> found = new ArrayList<>();
    if (binder != null && surrounds(binder, statement.span())) {
      // The phrase of a relative clause is what stands before that clause.
      Optional.ofNullable(binder.determiner().span())
          .filter(it -> !it.isEmpty())
          .ifPresent(found::add);
      for (Proposition member : binder.restriction()) {
        Span own = Span.around(member.source());
        if ((member.core() instanceof Proposition.Predication && member.subject() == filler)
            || (own != null && own.end() <= main.start())) {
          collect(member.source(), List.of(), found);
        }
      }
    } else if (filler instanceof Phrase) {
      List<Value> others =
          statement.roles().stream()
              .map(Statement.Role::filler)
              .filter(other -> other != filler)
              .map(Node::source)
              .toList();
      collect((binder != null ? binder : filler).source(), others, found);
    } else if (Heads.of(filler) instanceof Proposition.Predication preposition
        && preposition.parts().size() == 2
        && preposition.filler() instanceof Phrase object) {
      // In the tree, "is for sale" has "sale" as its head.
      collect(object.source(), List.of(), found);
    } else if (filler instanceof Proposition clause
        && clause.core() instanceof Proposition.Clause copula
        && copula.state() != null
        && copula.subject() instanceof Proposition) {
      // The main word of "flying is the best way" is that of its subject.
      collect(copula.state().source(), List.of(), found);
    }
    return found;
  }

  /** Brackets and quotation marks come in pairs, and so stay with their phrase. */
  private static boolean isSeparator(String word) {
    return word.codePoints()
        .allMatch(
            character ->
                ",;:.".indexOf(character) >= 0
                    || Character.getType(character) == Character.DASH_PUNCTUATION);
  }

  private static boolean surrounds(Node phrase, Span predicate) {
    Span all = Span.around(phrase.source());
    return all != null && all.overlaps(predicate);
  }

  /** Leaves out the phrases that a clause only shares with the predicate above it. */
  private static void collect(Value value, List<Value> shared, List<Span> found) {
    for (Value other : shared) {
      if (other == value
          || (value instanceof Compound
              && other.equals(value)
              && Objects.equals(Span.around(other), Span.around(value)))) {
        return;
      }
    }
    Span own =
        value instanceof Atom atom
            ? atom.span()
            : value instanceof Compound term ? term.span() : null;
    if (own != null && !own.isEmpty()) {
      found.add(own);
    }
    for (Value part : Values.parts(value)) {
      collect(part, shared, found);
    }
  }

  /**
   * Widens some words to the least phrase around them, which brings in those that mean nothing of
   * their own. A clause goes on to the largest that it is the head of, for its "not" and its "to".
   */
  private Span constituent(Span words, Span predicate, boolean isClause) {
    List<Derivation> path = new ArrayList<>(List.of(syntax.derivation()));
    for (int at = 0; at < path.size(); at++) {
      for (Derivation daughter : path.get(at).daughters()) {
        if (daughter.start() <= words.start() && daughter.end() >= words.end()) {
          path.add(daughter);
        }
      }
    }
    int at = path.size() - 1;
    if (spanOf(path.get(at)).overlaps(predicate)
        || (!isClause
            && path.get(at).daughters().isEmpty()
            && !spanOf(path.get(at)).equals(words))) {
      return words;
    }
    while (at > 0
        && isHead(path.get(at), path.get(at - 1))
        && (isClause
            || addsOnlyArticle(path.get(at - 1))
            || (predicate != NOWHERE && endsInSilence(path.get(at - 1))))
        && !spanOf(path.get(at - 1)).overlaps(predicate)) {
      at--;
    }
    return spanOf(path.get(at));
  }

  /** The article of "the Hirer" leaves no trace in its meaning. */
  private boolean addsOnlyArticle(Derivation phrase) {
    Rule rule = syntax.grammar().rule(phrase.rule());
    return rule.daughters().size() == 1
        || (rule.daughters().size() == 2 && rule.labels(0).contains(DETERMINER));
  }

  /** Nor do the last words of "we all", "Ada herself" and "both of which". */
  private boolean endsInSilence(Derivation phrase) {
    Rule rule = syntax.grammar().rule(phrase.rule());
    return rule.daughters().size() == 2
        && rule.labels(1).stream().anyMatch(it -> it.equals(DETERMINER) || it.startsWith(MODIFIER))
        && !rule.meanings().isEmpty()
        && rule.meanings().stream()
            .noneMatch(it -> Values.contains(it.result(), it.patterns().get(1)::equals));
  }

  private boolean isHead(Derivation daughter, Derivation mother) {
    int head = syntax.grammar().rule(mother.rule()).head();
    return head >= 0 && mother.daughters().get(head).equals(daughter);
  }

  private static Span spanOf(Derivation phrase) {
    return new Span(phrase.start(), phrase.end());
  }
}
