package org.unilr.internal.result;

import java.util.ArrayList;
import java.util.List;
import org.unilr.internal.input.segmentation.SentenceSplitter;
import org.unilr.internal.support.collect.IntList;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Words;

/**
 * A sentence with its tokens.
 *
 * @param document the text into which all offsets point, also those of the sentence's result
 */
public record SentenceText(String document, int begin, int end, List<Token> tokens) {
  /**
   * A token, with what earlier components know about it. What they do not know is empty.
   *
   * @param text its spelling as given
   * @param word what the parser sees of it: its offsets, tag, lemma and named entity
   * @param coarseTag the universal tag that goes with its tag
   * @param morphology its features, as in CoNLL-U
   */
  public record Token(String text, InputWord word, String coarseTag, String morphology) {}

  private static SentenceText of(String document, int begin, int end, List<InputWord> words) {
    List<Token> tokens = new ArrayList<>(words.size());
    for (InputWord word : words) {
      tokens.add(new Token(document.substring(word.begin(), word.end()), word, "", ""));
    }
    return new SentenceText(document, begin, end, tokens);
  }

  /** Joins tokens with single spaces. */
  public static SentenceText of(List<String> tokens) {
    int[] offsets = new int[2 * tokens.size()];
    for (int i = 0; i < tokens.size(); i++) {
      offsets[2 * i] = i == 0 ? 0 : offsets[2 * i - 1] + 1;
      offsets[2 * i + 1] = offsets[2 * i] + tokens.get(i).length();
    }
    String text = String.join(" ", tokens);
    return of(text, 0, text.length(), InputWord.at(text, offsets));
  }

  public static SentenceText splitAtSpaces(String line) {
    IntList offsets = new IntList();
    Words.forEachWord(
        line,
        (begin, end) -> {
          offsets.add(begin);
          offsets.add(end);
        });
    return of(line, 0, line.length(), InputWord.at(line, offsets.toArray()));
  }

  /** Takes a line as one sentence, and tokenizes it. */
  public static SentenceText typed(String line, SentenceSplitter splitter) {
    return of(line, 0, line.length(), splitter.tokens(line));
  }

  /** Returns the sentences of a text, without the white space between them. */
  public static List<SentenceText> sentences(String text, SentenceSplitter splitter) {
    return splitter.split(text).stream()
        .map(words -> of(text, words.get(0).begin(), words.get(words.size() - 1).end(), words))
        .toList();
  }

  public String text() {
    return document.substring(begin, end);
  }

  /** Tells whether an empty line, or nothing at all, comes before it. */
  public boolean opensParagraph() {
    int start = begin;
    while (start > 0 && Words.isSpace(document.charAt(start - 1))) {
      start--;
    }
    return start == 0 || (document.substring(start, begin) + " ").lines().count() > 2;
  }

  public List<InputWord> words() {
    return tokens.stream().map(Token::word).toList();
  }

  public List<String> spellings() {
    return tokens.stream().map(Token::text).toList();
  }

  /** Returns this sentence with other words for the same tokens, as a tagger gives them. */
  public SentenceText withWords(List<InputWord> words) {
    List<Token> changed = new ArrayList<>(tokens.size());
    for (Token token : tokens) {
      changed.add(
          new Token(token.text, words.get(changed.size()), token.coarseTag, token.morphology));
    }
    return new SentenceText(document, begin, end, changed);
  }

  /** Returns the stretches between the sentence's tabs. There is one at least. */
  public List<SentenceText> splitAtTabs() {
    List<InputWord> words = words();
    List<SentenceText> parts = new ArrayList<>();
    int first = 0;
    for (int next = 1; next <= words.size(); next++) {
      int partEnd = words.get(next - 1).end();
      if (next == words.size()
          || document
              .substring(partEnd, Math.max(partEnd, words.get(next).begin()))
              .contains("\t")) {
        parts.add(
            new SentenceText(
                document, words.get(first).begin(), partEnd, tokens.subList(first, next)));
        first = next;
      }
    }
    return parts.isEmpty() ? List.of(this) : parts;
  }
}
