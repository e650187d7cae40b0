package org.unilr.internal.support.text;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A token, with what earlier components know about it. What is not known is empty.
 *
 * @param entity the type of the named entity that starts here
 * @param entityLength how many tokens that entity has
 */
public record InputWord(String text, String tag, String lemma, String entity, int entityLength) {
  public InputWord(String text, String tag, String lemma, String entity, int entityLength) {
    this.text = Words.composed(text);
    this.tag = tag;
    this.lemma = Words.composed(lemma);
    this.entity = entity;
    this.entityLength = entityLength;
  }

  public InputWord(String text) {
    this(text, "", "", "", 0);
  }

  /** Joins words with spaces. */
  public static String text(List<InputWord> words) {
    return words.size() == 1
        ? words.get(0).text
        : words.stream().map(InputWord::text).collect(Collectors.joining(" "));
  }
}
