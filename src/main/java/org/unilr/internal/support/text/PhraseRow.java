package org.unilr.internal.support.text;

import java.util.Locale;
import java.util.Map;

/**
 * One row of a vocabulary: a phrase, what it means, and its further cells by their columns' names
 * in small letters.
 */
public record PhraseRow(String phrase, String value, Map<String, String> cells) {
  /** Returns the text in a column, which is empty if there is none. */
  public String cell(String column) {
    return cells.getOrDefault(column.toLowerCase(Locale.ROOT), "");
  }
}
