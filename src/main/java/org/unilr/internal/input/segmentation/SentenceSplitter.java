package org.unilr.internal.input.segmentation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.input.lexicon.KnownWords;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Language;
import org.unilr.internal.support.text.Markup;
import org.unilr.internal.support.text.Punctuation;
import org.unilr.internal.support.text.Tokenizer;
import org.unilr.internal.support.text.VisibleText;

/** Cuts typed text into sentences, by its layout and its punctuation. */
public final class SentenceSplitter {
  /**
   * A list that completes its lead-in is cut when it has so many tokens, since it would meet the
   * limit on length.
   */
  private static final int LONGEST_LIST = 600;

  private final Abbreviations entries;
  private final KnownWords known;

  public SentenceSplitter(Grammar grammar, KnownWords known) {
    entries = new Abbreviations(grammar);
    this.known = known;
  }

  public Language language() {
    return known.language();
  }

  /**
   * Reads the markup of a text. That takes word lists, and a small grammar may have a use of its
   * own for the signs.
   */
  public VisibleText visible(String text) {
    return known.hasWordLists()
        ? Markup.read(text, language(), word -> !known.lacks(word))
        : VisibleText.plain(text);
  }

  /** Returns the tokens of a text that is one sentence. */
  public List<InputWord> tokens(String sentence) {
    VisibleText visible = visible(sentence);
    return visible.restore(List.of(Tokenizer.tokens(visible.text(), language()))).get(0);
  }

  /** Returns the sentences, each as its tokens with their offsets in the whole text. */
  public List<List<InputWord>> split(String text) {
    VisibleText visible = visible(text);
    return visible.restore(splitPlain(visible.text()));
  }

  private List<List<InputWord>> splitPlain(String text) {
    List<InputWord> tokens =
        new SentenceBoundaries(text, Tokenizer.tokens(text, language()), entries, known)
            .withAbbreviations();
    LineLayout layout = new LineLayout(text, tokens, language());
    SentenceBoundaries boundaries = new SentenceBoundaries(text, tokens, entries, known);
    List<List<InputWord>> sentences = new ArrayList<>();
    int first = 0;
    int item = 0;
    int marker = !tokens.isEmpty() && layout.isMarker(0) ? 0 : -1;
    boolean lacksStops = !tokens.isEmpty() && lacksStops(tokens, layout, 0);
    for (int next = 1; next < tokens.size(); next++) {
      int breaks = layout.lineBreaks(next);
      boolean startsItem =
          breaks > 0
              ? startsItem(tokens, layout, item, next)
              : marker == first && startsItemInLine(tokens, layout, marker, next);
      boolean ends =
          startsItem
              ? endsList(tokens.subList(first, next))
              : breaks > 1
                  || endsAtStop(tokens, layout, boundaries, first, item, marker, next)
                  || layout.bordersTimestamp(first, next)
                  || endsAtLine(layout, boundaries, first, item, next, lacksStops);
      if (ends) {
        sentences.add(tokens.subList(first, next));
        first = next;
      }
      item = ends || startsItem ? next : item;
      marker = startsMarker(tokens, layout, item, next) ? next : marker;
      lacksStops = breaks > 1 ? lacksStops(tokens, layout, next) : lacksStops;
    }
    if (!tokens.isEmpty()) {
      sentences.add(tokens.subList(first, tokens.size()));
    }
    return sentences;
  }

  /**
   * The stop of an item's marker ends nothing, nor does one before a number that starts no item.
   */
  private static boolean endsAtStop(
      List<InputWord> tokens,
      LineLayout layout,
      SentenceBoundaries boundaries,
      int first,
      int item,
      int marker,
      int next) {
    if (!boundaries.endsBefore(first, next)
        || tokens.get(next - 1).end() <= layout.markerEnd(item)) {
      return false;
    }
    return layout.lineBreaks(next) > 0
        || !boundaries.precedesNumber(next)
        || tokens.get(next).text().equals("1")
        || layout.countsOn(marker, next);
  }

  private static boolean startsMarker(
      List<InputWord> tokens, LineLayout layout, int item, int next) {
    return (item == next || tokens.get(next - 1).text().equals(":")) && layout.isMarker(next);
  }

  /** Tells whether a line break alone ends a sentence. */
  private boolean endsAtLine(
      LineLayout layout,
      SentenceBoundaries boundaries,
      int first,
      int item,
      int next,
      boolean lacksStops) {
    if (layout.lineBreaks(next) == 0
        || !boundaries.mayEndLine(next)
        || !layout.startsSentence(first, item, next, lacksStops)) {
      return false;
    }
    boolean goesOn =
        known.hasWordLists()
            && (boundaries.isUnfinished(first, next, lacksStops)
                || (!lacksStops && layout.isWrapped(item, next)));
    return !goesOn;
  }

  /**
   * Prose has full stops. A paragraph without any has a sentence on each line, such as a request.
   */
  private static boolean lacksStops(List<InputWord> tokens, LineLayout layout, int first) {
    int next = first;
    while (next < tokens.size() && (next == first || layout.lineBreaks(next) < 2)) {
      if (Punctuation.isStop(tokens.get(next++).text().charAt(0))) {
        return false;
      }
    }
    return true;
  }

  /**
   * A wrapped line may start with a dash or a number by chance, so what comes before must fit too.
   */
  private static boolean startsItem(
      List<InputWord> tokens, LineLayout layout, int earlier, int next) {
    String last = tokens.get(next - 1).text();
    return layout.isMarker(next)
        && (layout.lineBreaks(next) > 1
            || last.equals(":")
            || Punctuation.isStop(last.charAt(0))
            || layout.isMarker(earlier)
            || layout.isShortLine(earlier, next - 1));
  }

  /** A list may have lost its line breaks. Inside a sentence, its items go on in small letters. */
  private static boolean startsItemInLine(
      List<InputWord> tokens, LineLayout layout, int earlier, int next) {
    if (tokens.get(next - 1).touches(tokens.get(next)) || !layout.countsOn(earlier, next)) {
      return false;
    }
    int word = next;
    while (word < tokens.size() && tokens.get(word).begin() < layout.markerEnd(next)) {
      word++;
    }
    return word < tokens.size()
        && Character.isUpperCase(tokens.get(word).text().charAt(0))
        && !layout.language().has(Language.Kind.BEFORE_NUMBERS, tokens.get(next - 1).text());
  }

  /** Tells whether a sentence is one that a list completes, as "The gateway shall:" is. */
  public boolean leadsIn(List<InputWord> tokens) {
    List<InputWord> sentence = tokens.stream().filter(token -> !token.isHidden()).toList();
    return IntStream.range(1, sentence.size())
        .anyMatch(
            at ->
                sentence.get(at).text().equals(":")
                    && language().has(Language.Kind.LEAD_INS, sentence.get(at - 1).text()));
  }

  private boolean endsList(List<InputWord> sentence) {
    return sentence.size() > LONGEST_LIST || !leadsIn(sentence);
  }

  /** Returns each line that is not blank as one sentence. */
  public List<List<InputWord>> lines(String text) {
    List<InputWord> tokens = tokens(text);
    LineLayout layout = new LineLayout(text, tokens, language());
    List<List<InputWord>> sentences = new ArrayList<>();
    int first = 0;
    for (int next = 1; next <= tokens.size(); next++) {
      if (next == tokens.size() || layout.lineBreaks(next) > 0) {
        sentences.add(tokens.subList(first, next));
        first = next;
      }
    }
    return sentences;
  }
}
