package org.unilr.internal.support.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the typed text around a word says about it.
 *
 * @param before the text since the word before, with all that was skipped
 * @param phrases the phrases of vocabularies that start here
 */
public record SurfaceContext(String before, List<Phrase> phrases) {
  public static final SurfaceContext NONE = new SurfaceContext(" ", List.of());

  private static final Pattern LAST_WORDS = Pattern.compile("(?U)\\b(?:\\w++(?:['’-]\\w++)*+ )++$");

  /**
   * Returns the skipped words that no punctuation separates from this word, with the space after
   * them.
   */
  public String skippedWords() {
    Matcher words = LAST_WORDS.matcher(before);
    return words.find() ? words.group() : "";
  }

  /** Some words that spell a phrase, with the rows that have it. */
  public record Phrase(String vocabulary, int length, List<PhraseRow> rows) {}
}
