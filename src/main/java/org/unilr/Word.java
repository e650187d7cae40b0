package org.unilr;

import org.unilr.internal.support.text.InputWord;

/** A token, with what a tagger, a lemmatizer or a recognizer of names knows about it. Immutable. */
public final class Word {
  private final String text;
  private final InputWord input;

  private Word(String text, String tag, String lemma, String entity, int entityLength) {
    this.text = text;
    this.input = new InputWord(text, tag, lemma, entity, entityLength);
  }

  /** Makes a word of which only the spelling is known. */
  public static Word of(String text) {
    return new Word(text, "", "", "", 0);
  }

  /** Returns this word with a part-of-speech tag. */
  public Word withTag(String tag) {
    return new Word(text, tag, input.lemma(), input.entity(), input.entityLength());
  }

  /** Returns this word with a lemma. */
  public Word withLemma(String lemma) {
    return new Word(text, input.tag(), lemma, input.entity(), input.entityLength());
  }

  /** Returns this word as the first of a named entity that is {@code length} words long. */
  public Word startingEntity(String type, int length) {
    if (length < 1) {
      throw new IllegalArgumentException("a named entity has at least one word, not " + length);
    }
    return new Word(text, input.tag(), input.lemma(), type, length);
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
}
