package org.unilr.internal.input.segmentation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.unilr.internal.input.lexicon.KnownWords;
import org.unilr.internal.support.text.Punctuation;
import org.unilr.internal.support.text.Words;

/** The words, punctuation and phrases that a grammar skips. */
public final class Skips {
  private final KnownWords known;
  private final Set<String> phrases = new HashSet<>();
  private final Set<String> firstWords = new HashSet<>();
  private final int longest;

  public Skips(List<String> declared, KnownWords known) {
    this.known = known;
    for (String phrase : declared) {
      phrases.add(key(String.join(" ", Words.split(phrase))));
      firstWords.add(key(Words.split(phrase).get(0)));
    }
    longest = declared.stream().mapToInt(String::length).max().orElse(0);
  }

  private String key(String text) {
    return Punctuation.plain(known.key(text));
  }

  boolean contains(String text) {
    return text.length() <= longest && phrases.contains(key(text));
  }

  boolean mayStartWith(String word) {
    return word.length() <= longest && firstWords.contains(key(word));
  }

  int longest() {
    return longest;
  }
}
