package org.unilr.internal.support.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Cuts typed text into sentences, by its layout and its signs. */
public final class SentenceSplitter {
  /** What a grammar knows about its own words. */
  public interface Entries {
    /**
     * Tells whether an entry goes on from the end of one text to the start of another, as "St.
     * Anne" does.
     */
    boolean join(String before, String after);

    /** Tells whether a text ends in a word of the grammar that ends in a stop. */
    boolean endsInWord(String text);

    /** Tells whether the grammar has large word lists, and yet they lack a word. */
    boolean lacks(String word);

    Language language();
  }

  /**
   * A list that completes its lead-in is cut when it has so many tokens, since it would meet the
   * limit on length.
   */
  private static final int LONGEST_LIST = 600;

  private final Entries entries;

  public SentenceSplitter(Entries entries) {
    this.entries = entries;
  }

  public Language language() {
    return entries.language();
  }

  /** Returns the sentences, each as its tokens with their offsets in the whole text. */
  public List<List<InputWord>> split(String text) {
    List<InputWord> tokens =
        SentenceBoundaries.withAbbreviations(
            text, Tokenizer.tokens(text, entries.language()), entries);
    Layout layout = new Layout(text, tokens, entries.language());
    SentenceBoundaries stops = new SentenceBoundaries(text, tokens, entries);
    List<List<InputWord>> sentences = new ArrayList<>();
    int first = 0;
    int item = 0;
    boolean lacksStops = !tokens.isEmpty() && lacksStops(tokens, layout, 0);
    for (int next = 1; next < tokens.size(); next++) {
      int breaks = layout.lineBreaks(next);
      boolean startsItem = breaks > 0 && startsItem(tokens, layout, item, next);
      boolean ends =
          startsItem
              ? endsList(tokens.subList(first, next))
              : breaks > 1
                  || layout.bordersStamp(first, next)
                  || (stops.endsBefore(next) && tokens.get(next - 1).end() > layout.markerEnd(item))
                  || (breaks > 0
                      && stops.mayEndLine(next)
                      && layout.startsSentence(first, item, next, lacksStops));
      if (ends) {
        sentences.add(tokens.subList(first, next));
        first = next;
      }
      item = ends || startsItem ? next : item;
      lacksStops = breaks > 1 ? lacksStops(tokens, layout, next) : lacksStops;
    }
    if (!tokens.isEmpty()) {
      sentences.add(tokens.subList(first, tokens.size()));
    }
    return sentences;
  }

  /**
   * Prose has full stops. A paragraph without any has a sentence on each line, such as a request.
   */
  private static boolean lacksStops(List<InputWord> tokens, Layout layout, int first) {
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
  private static boolean startsItem(List<InputWord> tokens, Layout layout, int earlier, int next) {
    String last = tokens.get(next - 1).text();
    return layout.isMarker(next)
        && (layout.lineBreaks(next) > 1
            || last.equals(":")
            || Punctuation.isStop(last.charAt(0))
            || layout.isMarker(earlier)
            || layout.isShortLine(earlier, next - 1));
  }

  /** Tells whether a sentence is one that a list completes, as "The gateway shall:" is. */
  public boolean leadsIn(List<InputWord> sentence) {
    return IntStream.range(1, sentence.size())
        .anyMatch(
            at ->
                sentence.get(at).text().equals(":")
                    && entries.language().has(Language.Kind.LEAD_INS, sentence.get(at - 1).text()));
  }

  private boolean endsList(List<InputWord> sentence) {
    return sentence.size() > LONGEST_LIST || !leadsIn(sentence);
  }

  /** Returns each line that is not blank as one sentence. */
  public List<List<InputWord>> lines(String text) {
    List<InputWord> tokens = Tokenizer.tokens(text, entries.language());
    Layout layout = new Layout(text, tokens, entries.language());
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
