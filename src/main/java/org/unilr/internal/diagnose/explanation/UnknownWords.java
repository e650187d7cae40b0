package org.unilr.internal.diagnose.explanation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.compiler.table.Backbone;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.input.lexicon.Lexicon;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Language;
import org.unilr.internal.support.text.Punctuation;
import org.unilr.internal.support.text.Spelling;
import org.unilr.internal.support.text.Words;

/** Finds the word that a grammar does not know. */
record UnknownWords(Grammar grammar, Backbone backbone, Lexicon lexicon, boolean hasFreeText) {
  UnknownWords(Grammar grammar, Backbone backbone, Lexicon lexicon) {
    this(grammar, backbone, lexicon, grammar.rules().stream().anyMatch(UnknownWords::isFreeText));
  }

  private static boolean isFreeText(Rule rule) {
    return rule.name().equals(Rule.FREE_WORD);
  }

  /**
   * Free text takes any word, but a sentence that fails most likely does so on a word that nothing
   * else takes.
   */
  @Nullable Explanation find(Lattice lattice, int furthest, boolean isTagged) {
    int unknown = lexicon.firstUnknown(withoutFreeText(lattice));
    if (unknown < 0 && furthest < lattice.length()) {
      int stop =
          startsNothing(lattice, furthest)
              ? lexicon.follow(lattice.words(), furthest).position()
              : furthest;
      unknown =
          stop < lattice.length()
                  && startsNothing(lattice, stop)
                  && !lexicon.known().spells(lattice.words().get(stop).text())
              ? stop
              : -1;
    }
    return unknown < 0 ? null : unknownWord(lattice, unknown, isTagged);
  }

  Lattice withoutFreeText(Lattice lattice) {
    return !hasFreeText
        ? lattice
        : lattice.without(
            edge ->
                edge.group().entries().size() == 1
                    && isFreeText(grammar.rule(edge.group().entries().get(0))));
  }

  /** Tells whether no entry starts at a position, but for those that take any word. */
  boolean startsNothing(Lattice lattice, int position) {
    return lattice.startingAt(position).stream()
        .map(Lattice.Edge::group)
        .allMatch(
            group ->
                group.entries().isEmpty()
                    ? takesAnyWord(backbone.terminals().get(group.symbol()))
                    : group.entries().stream()
                        .allMatch(
                            entry ->
                                takesAnyWord(
                                    (Terminal) grammar.rule(entry).daughters().get(0).element())));
  }

  private static boolean takesAnyWord(@Nullable Terminal word) {
    return word != null && word.word() == null && word.tests().isEmpty();
  }

  private Explanation unknownWord(Lattice lattice, int position, boolean isTagged) {
    List<InputWord> words = lattice.words();
    Span parts = wholeAround(words, position);
    InputWord word =
        parts.end() - parts.start() == 1
            ? words.get(position)
            : new InputWord(InputWord.text(words.subList(parts.start(), parts.end())));
    String message =
        "unknown word "
            + Words.quoted(word.text())
            + " at position "
            + InputWord.position(words, position);
    // Any punctuation mark is one edit away from any other, so the nearest would be a mere guess.
    String hint =
        Punctuation.isAllPunctuation(word.text())
            ? ""
            : Spelling.hint(word.text(), notOpposite(word.text()), "");
    message += hint.isEmpty() ? "" : "; " + hint;
    String start = (hint.isEmpty() ? "; the" : " The") + " grammar also takes words by ";
    if (word.tag().isEmpty() && !isTagged && lexicon.known().looksAt(Terminal.Property.TAG)) {
      message += start + "tag, so add a part-of-speech tagger before the parser";
    } else if (word.lemma().isEmpty() && lexicon.known().looksAt(Terminal.Property.LEMMA)) {
      message += start + "lemma, so add a lemmatizer before the parser";
    }
    return Explanation.of(message, parts);
  }

  /**
   * Returns the words that are spelt nearly like one, but for those that would deny it or drop its
   * denial.
   */
  private List<String> notOpposite(String word) {
    Language language = grammar.declarations().language();
    String typed = Words.caseless(word);
    return lexicon.known().speller().near(word).stream()
        .filter(near -> !language.denies(typed) || language.denies(near))
        .filter(
            near ->
                language.words(Language.Kind.NEGATIVE_PREFIXES).stream()
                    .noneMatch(
                        prefix -> typed.equals(prefix + near) || near.equals(prefix + typed)))
        .toList();
  }

  /** Returns all the parts of the word at a position. */
  static Span wholeAround(List<InputWord> words, int position) {
    int first = position;
    int last = position;
    while (first > 0 && (words.get(first).isJoin() || words.get(first - 1).isJoin())) {
      first--;
    }
    while (last + 1 < words.size() && (words.get(last).isJoin() || words.get(last + 1).isJoin())) {
      last++;
    }
    return new Span(first, last + 1);
  }
}
