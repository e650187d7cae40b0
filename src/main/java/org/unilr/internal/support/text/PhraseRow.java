package org.unilr.internal.support.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;

/**
 * One row of a vocabulary: a phrase, what it means, and its further cells by their columns' names
 * in lower case.
 */
public record PhraseRow(String phrase, String value, Map<String, String> cells) {
  /** Returns the text in a column, which is empty if there is none. */
  public String cell(String column) {
    return cells.getOrDefault(column.toLowerCase(Locale.ROOT), "");
  }

  /** Tells whether a cell says a word, whatever its case, its Unicode form or a period after it. */
  public boolean has(String column, String wanted) {
    String cell = cell(column);
    return cell.equalsIgnoreCase(wanted) || plain(cell).equalsIgnoreCase(plain(wanted));
  }

  private static String plain(String text) {
    int end = text.length() > 1 && text.endsWith(".") ? text.length() - 1 : text.length();
    for (int at = 0; at < end; at++) {
      if (text.charAt(at) > '~') {
        return Normalizer.normalize(text.substring(0, end), Normalizer.Form.NFKC);
      }
    }
    return text.substring(0, end);
  }
}
