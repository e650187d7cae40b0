package org.unilr;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Language;
import org.unilr.internal.support.text.Tokenizer;

/** A token, with what a tagger, a lemmatizer or a recognizer of names knows about it. Immutable. */
public final class Word {
  private final String text;
  private final InputWord input;

  private Word(String text, InputWord input) {
    this.text = text;
    this.input = input;
  }

  /** Makes a word of which only the spelling is known. */
  public static Word of(String text) {
    return new Word(text, new InputWord(text));
  }

  /**
   * Cuts typed text into tokens, each with its offsets. It goes by rules for English, and needs no
   * model.
   */
  public static List<Word> split(String text) {
    return within(text, Tokenizer.tokens(text, Language.ENGLISH));
  }

  static List<Word> within(String text, List<InputWord> tokens) {
    return tokens.stream()
        .map(token -> new Word(text.substring(token.begin(), token.end()), token))
        .toList();
  }

  /**
   * Returns this word with its place in a text. Words that touch there can match one entry
   * together.
   */
  public Word at(int begin, int end) {
    if (begin < 0 || end < begin) {
      throw new IllegalArgumentException("a word cannot go from " + begin + " to " + end);
    }
    return new Word(text, input.at(begin, end));
  }

  /** Returns the word's place in its text, if that is known. */
  public Optional<Offsets> offsets() {
    return input.begin() == InputWord.NOWHERE
        ? Optional.empty()
        : Optional.of(new Offsets(input.begin(), input.end()));
  }

  /** Joins words, with a space between those that do not touch. */
  static String join(List<Word> words) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < words.size(); i++) {
      text.append(i == 0 || words.get(i - 1).input.touches(words.get(i).input) ? "" : " ")
          .append(words.get(i).text);
    }
    return text.toString();
  }

  /** Returns this word with a part-of-speech tag. */
  public Word withTag(String tag) {
    return new Word(text, input.tagged(tag, input.lemma()));
  }

  /** Returns this word with a lemma. */
  public Word withLemma(String lemma) {
    return new Word(text, input.tagged(input.tag(), lemma));
  }

  /** Returns this word as the first of a named entity that is {@code length} words long. */
  public Word startingEntity(String type, int length) {
    if (length < 1) {
      throw new IllegalArgumentException("a named entity has at least one word, not " + length);
    }
    return new Word(text, input.startingEntity(type, length));
  }

  /**
   * Returns this word with its dependency, for a parser that {@linkplain
   * Parser.Builder#useDependencies uses dependencies}.
   *
   * @param head the position of its head in the sentence, from 0; or -1 for the root
   */
  public Word withDependency(int head, String label) {
    if (head < InputWord.Arc.ROOT) {
      throw new IllegalArgumentException("a head has a position from 0, or -1, and not " + head);
    }
    return new Word(text, input.dependingOn(head, label));
  }

  /** Returns the spelling. */
  public String text() {
    return text;
  }

  InputWord input() {
    return input;
  }

  @Override
  public String toString() {
    return text;
  }

  /** Two words are equal if their spelling, place, tag, lemma, named entity and dependency are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Word word && text.equals(word.text) && input.equals(word.input);
  }

  @Override
  public int hashCode() {
    return input.hashCode();
  }
}
