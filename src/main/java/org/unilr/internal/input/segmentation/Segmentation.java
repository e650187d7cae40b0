package org.unilr.internal.input.segmentation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.input.lexicon.NumberWords;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.PhraseRow;
import org.unilr.internal.support.text.SurfaceContext;
import org.unilr.internal.support.vocabulary.PhraseIndex;
import org.unilr.internal.support.vocabulary.PhraseKeys;

/**
 * One way to read a sentence's tokens as words. A word may join tokens that touch, or be a part of
 * one, and skipped tokens are in no word. The parser sees only the words, and users see only the
 * tokens.
 */
public final class Segmentation {
  private static final int LONGEST_PHRASE = 64;
  private static final int TRAILING_PUNCTUATION = 3;

  private final List<InputWord> tokens;
  private final List<InputWord> words;
  private final Lazy<JoinedText> text;

  /** For each word its stretch of the text, or null if the words are the tokens. */
  private final @Nullable List<Piece> pieces;

  /** Makes the segmentation whose words are the tokens. */
  public Segmentation(List<InputWord> tokens) {
    this.tokens = tokens;
    words = tokens;
    text = new Lazy<>(() -> new JoinedText(tokens));
    pieces = null;
  }

  Segmentation(JoinedText joined, List<Piece> wordPieces) {
    tokens = joined.tokens;
    text = new Lazy<>(() -> joined);
    pieces = wordPieces;
    words =
        new ArrayList<>(wordPieces.stream().map(piece -> requireNonNull(piece.word())).toList());
    for (int token = 0; token < tokens.size(); token++) {
      if (tokens.get(token).entityLength() > 0) {
        markEntity(token, Math.min(tokens.size(), token + tokens.get(token).entityLength()));
      }
    }
  }

  private Segmentation(Segmentation plain, List<InputWord> words) {
    tokens = plain.tokens;
    text = plain.text;
    pieces = plain.pieces;
    this.words = words;
  }

  /** Returns this segmentation with each word's {@link SurfaceContext}. */
  public Segmentation withSurfaceContext(
      Map<String, PhraseIndex> vocabularies, NumberWords numbers) {
    String joined = text.get().text;
    List<InputWord> placed = new ArrayList<>(words.size());
    for (int word = 0; word < words.size(); word++) {
      placed.add(
          words
              .get(word)
              .in(
                  new SurfaceContext(
                      word == 0 ? "" : singleSpaced(joined.substring(end(word - 1), begin(word))),
                      phrasesAt(word, vocabularies, numbers))));
    }
    return new Segmentation(this, placed);
  }

  private static String singleSpaced(String gap) {
    return gap.length() < 2 ? gap : gap.replaceAll(" {2,}", " ");
  }

  /** A phrase is looked up in the text, so it may hold words that the grammar skips. */
  private List<SurfaceContext.Phrase> phrasesAt(
      int first, Map<String, PhraseIndex> vocabularies, NumberWords numbers) {
    List<SurfaceContext.Phrase> found = new ArrayList<>(0);
    String earlier = "";
    String opening = PhraseKeys.hasWords(words.get(first).text()) ? "" : words.get(first).text();
    boolean goesOn = !vocabularies.isEmpty();
    for (int last = first;
        goesOn && last < Math.min(words.size(), first + LONGEST_PHRASE);
        last++) {
      // A part of a word may be spelt otherwise than in the text.
      String key =
          PhraseKeys.of(
              first == last
                  ? words.get(first).text()
                  : text.get().text.substring(begin(first), end(last)));
      goesOn = key.isEmpty() || (last + 1 < words.size() && end(last) == begin(last + 1));
      List<String> variants = numbers.variants(key);
      for (Map.Entry<String, PhraseIndex> vocabulary : vocabularies.entrySet()) {
        goesOn |= vocabulary.getValue().mayGoOn(key);
        List<PhraseRow> rows = vocabulary.getValue().rowsOf(key);
        for (String variant : variants) {
          // "Room twenty" may go on to be "Room 21".
          goesOn |= vocabulary.getValue().mayGoOn(variant) || numbers.has(words.get(last).text());
          rows = rows.isEmpty() ? vocabulary.getValue().rowsOf(variant) : rows;
        }
        // Punctuation at either end belongs to the phrase only if that is written with it, as
        // "Jeopardy!" is.
        String closing = key.equals(earlier) ? words.get(last).text() : "";
        rows.removeIf(
            row ->
                !row.phrase().startsWith(opening)
                    || row.phrase().indexOf(closing, row.phrase().length() - TRAILING_PUNCTUATION)
                        < 0);
        if (!rows.isEmpty()) {
          found.add(new SurfaceContext.Phrase(vocabulary.getKey(), last + 1 - first, rows));
        }
      }
      earlier = key;
    }
    return found;
  }

  private void markEntity(int firstToken, int endToken) {
    int[] inside =
        IntStream.range(0, words.size())
            .filter(word -> tokensOf(word).overlaps(new Span(firstToken, endToken)))
            .toArray();
    if (inside.length > 0) {
      words.set(
          inside[0],
          words.get(inside[0]).startingEntity(tokens.get(firstToken).entity(), inside.length));
    }
  }

  public List<InputWord> tokens() {
    return tokens;
  }

  public List<InputWord> words() {
    return words;
  }

  /** Tells whether each token is one word, so that their positions are the same. */
  public boolean isOneToOne() {
    return pieces == null
        || (words.size() == tokens.size()
            && IntStream.range(0, words.size())
                .allMatch(word -> tokensOf(word).equals(new Span(word, word + 1))));
  }

  /** Tells whether a word is one whole token. */
  public boolean isToken(int word) {
    Span over = tokensOf(word);
    return pieces == null
        || (over.end() - over.start() == 1
            && begin(word) == text.get().begin(over.start())
            && end(word) == text.get().end(over.start()));
  }

  int begin(int word) {
    return pieces == null ? text.get().begin(word) : pieces.get(word).begin();
  }

  int end(int word) {
    return pieces == null ? text.get().end(word) : pieces.get(word).end();
  }

  /** Returns the tokens that a word overlaps. */
  public Span tokensOf(int word) {
    return pieces == null
        ? new Span(word, word + 1)
        : text.get().tokensOver(begin(word), end(word));
  }

  /** Returns the tokens that some words overlap. An empty span stays empty. */
  public Span tokensOf(Span span) {
    int end = span.end() == 0 ? 0 : tokensOf(span.end() - 1).end();
    return new Span(span.start() == span.end() ? end : tokensOf(span.start()).start(), end);
  }

  /** Returns the text offset after some first words, which other segmentations can compare. */
  public int reach(int count) {
    return count == 0 || words.isEmpty() ? 0 : end(Math.min(count, words.size()) - 1);
  }

  public Excerpt excerpt(Span span) {
    if (span.start() == span.end()) {
      int word = Math.min(span.start(), words.size() - 1);
      int token = word < 0 ? 0 : tokensOf(word).start();
      int at = word < 0 ? 0 : text.get().original(begin(word), token, false);
      return new Excerpt(new Span(token, token), at, at, "");
    }
    int begin = begin(span.start()) - span.lead();
    int end = end(span.end() - 1);
    JoinedText joined = text.get();
    Span over = span.lead() == 0 ? tokensOf(span) : joined.tokensOver(begin, end);
    return new Excerpt(
        over,
        joined.original(begin, over.start(), false),
        joined.original(end, over.end() - 1, true),
        joined.text.substring(begin, end));
  }
}
