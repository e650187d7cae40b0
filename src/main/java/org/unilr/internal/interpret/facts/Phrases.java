package org.unilr.internal.interpret.facts;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.FunctorKind;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.parser.forest.Derivation;

/** Finds the words of a role. */
@SuppressWarnings("ReferenceEquality") // Two equal terms may come from different words.
final class Phrases {
  private static final String DETERMINER = "det";

  private final Form form;
  private final Syntax syntax;

  Phrases(Form form, Syntax syntax) {
    this.form = form;
    this.syntax = syntax;
  }

  /** Returns the words of a filler, without its predicate's, or null if it has none. */
  @Nullable Span of(Statement.Link link, Statement statement) {
    Value filler = link.filler();
    Span predicate = statement.span();
    Span main = mainWords(filler);
    if (main == null || main.equals(predicate)) {
      return null;
    }
    List<Span> found = partsOf(filler, statement);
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
    Span phrase = constituent(words, predicate, form.isFormula(filler));
    Span marker = link.marker();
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
    return new Span(start, end);
  }

  /** Returns the spans that a filler's phrase has to cover. */
  private List<Span> partsOf(Value filler, Statement statement) {
    Compound quantifier = form.quantifier(filler);
    List<Span> found = new ArrayList<>();
    if (filler instanceof Variable
        && quantifier != null
        && surrounds(quantifier, statement.span())) {
      // The phrase of a relative clause is what stands before that clause.
      collect(quantifier.argument(0), List.of(), found);
      Values.conjuncts(quantifier.argument(2)).stream()
          .filter(member -> form.topic(member).equals(filler))
          .forEach(member -> collect(member, List.of(), found));
    } else if (!form.isFormula(filler)) {
      List<Value> others =
          statement.links().stream()
              .map(Statement.Link::filler)
              .filter(other -> other != filler)
              .toList();
      collect(quantifier != null ? quantifier : filler, others, found);
    } else if (mainTerm(filler) instanceof Compound preposition
        && preposition.arguments().size() == 2
        && !form.isFormula(preposition.argument(1))) {
      // In the tree, "is for sale" has "sale" as its head.
      collect(preposition.argument(1), List.of(), found);
    }
    return found;
  }

  /** Brackets and quotation marks come in pairs, and so stay with their phrase. */
  private static boolean isSeparator(String word) {
    return word.codePoints()
        .allMatch(
            sign ->
                ",;:.".indexOf(sign) >= 0 || Character.getType(sign) == Character.DASH_PUNCTUATION);
  }

  private static boolean surrounds(Compound quantifier, Span predicate) {
    Span all = Span.around(quantifier);
    return all != null && all.overlaps(predicate);
  }

  /** Returns the words of a phrase's noun, or of a clause's predicate. */
  @Nullable Span mainWords(Value filler) {
    Value main = mainTerm(filler);
    Span span =
        main instanceof Compound term && term.span() != null ? term.span() : Span.around(main);
    return span == null || span.isEmpty() ? null : span;
  }

  private Value mainTerm(Value filler) {
    Value main = form.main(filler);
    if (form.isFormula(filler) || form.isEvent(filler)) {
      Value topic = form.topic(filler);
      Compound core = form.isEvent(topic) ? form.core(topic) : null;
      main =
          predicateOf(
              core == null
                  ? filler
                  : form.is(FunctorKind.PREDICATES, core) ? Form.last(core) : core);
    }
    return main;
  }

  private Value predicateOf(Value formula) {
    Value at = formula;
    while (at instanceof Compound term
        && !term.arguments().isEmpty()
        && form.isFormula(term.argument(0))) {
      at = term.argument(0);
    }
    return at instanceof Compound term && term.span() == null && term.arguments().size() == 2
        ? form.main(term.argument(1))
        : at;
  }

  /** Leaves out the phrases that a clause only shares with the predicate above it. */
  private static void collect(Value value, List<Value> shared, List<Span> found) {
    for (Value other : shared) {
      if (other == value || (value instanceof Compound && Form.isSame(other, value))) {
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
        && (isClause || addsOnlyArticle(path.get(at - 1)))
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

  private boolean isHead(Derivation daughter, Derivation mother) {
    int head = syntax.grammar().rule(mother.rule()).head();
    return head >= 0 && mother.daughters().get(head).equals(daughter);
  }

  private static Span spanOf(Derivation phrase) {
    return new Span(phrase.start(), phrase.end());
  }
}
