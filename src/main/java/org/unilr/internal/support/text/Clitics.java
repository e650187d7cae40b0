package org.unilr.internal.support.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** English words that lean on the one before, and that treebanks have apart from it. */
public final class Clitics {
  static final Pattern WITH_APOSTROPHE = Pattern.compile("(?i)n't|'(?:s|m|d|ll|re|ve)");

  /**
   * Matches what comes before the clitic. "Cant" and "wont" are words too, but far rarer than these
   * slips.
   */
  private static final Pattern FUSED =
      Pattern.compile(
          "(?i)can(?=not$)|(?:gon|wan)(?=na$)|got(?=ta$)|i(?=(?:m|ve)$)(?-i:(?![A-Z]))|(?:you|they)(?=(?:re|ve)$)|(?:that|there|what)(?=s$)"
              + "|(?:do|does|did|is|are|was|were|has|have|had|ca|wo|ai|could|would|should)(?=nt$)");

  private static final int LONGEST_FUSED = 8;

  private Clitics() {}

  /**
   * Returns how many letters come before a clitic without an apostrophe, as in "cannot" and "dont",
   * or else all.
   */
  static int hostLength(String word) {
    char last = Character.toLowerCase(word.charAt(word.length() - 1));
    if (word.length() > LONGEST_FUSED || "tames".indexOf(last) < 0) {
      return word.length();
    }
    Matcher host = FUSED.matcher(word);
    return host.lookingAt() ? host.end() : word.length();
  }

  /** Tells whether a token that touches a word is its clitic. */
  public static boolean leansOn(String host, String token) {
    String plain = Punctuation.plain(token);
    return Character.isLetterOrDigit(host.charAt(host.length() - 1))
        && (WITH_APOSTROPHE.matcher(plain).matches() || hostLength(host + token) == host.length());
  }
}
