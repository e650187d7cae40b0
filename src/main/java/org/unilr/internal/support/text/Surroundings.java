package org.unilr.internal.support.text;

import java.util.List;

/**
 * What a word's place in its sentence adds to it.
 *
 * @param before the text since the word before, with all that was skipped
 * @param phrases the phrases of vocabularies that start here
 */
public record Surroundings(String before, List<Phrase> phrases) {
  public static final Surroundings NONE = new Surroundings(" ", List.of());

  /** Some words that spell a phrase, with the rows that have it. */
  public record Phrase(String vocabulary, int length, List<PhraseRow> rows) {}
}
