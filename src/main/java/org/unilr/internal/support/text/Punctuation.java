package org.unilr.internal.support.text;

/** The kinds of punctuation, and their plain forms on a keyboard. */
public final class Punctuation {
  private static final String SINGLE_QUOTES = "‘’‚‛`´ʼ′‹›＇";
  private static final String DOUBLE_QUOTES = "“”„‟«»″＂";
  private static final String DASHES = "‐‑‒–—―−﹣－";
  private static final String STOPS = ".!?…。！？";
  private static final String BETWEEN_PHRASES = ",;:'\"()[]{}" + STOPS;

  private Punctuation() {}

  /**
   * Returns ', " or - for any kind of quote, apostrophe or dash, and any other character as it is.
   */
  public static char plain(char character) {
    if (character < '«' && character != '`') {
      return character;
    }
    return SINGLE_QUOTES.indexOf(character) >= 0
        ? '\''
        : DOUBLE_QUOTES.indexOf(character) >= 0
            ? '"'
            : DASHES.indexOf(character) >= 0 ? '-' : character;
  }

  /** Returns the text with plain quotes and dashes. Its length stays the same. */
  public static String plain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (plain(text.charAt(i)) != text.charAt(i)) {
        char[] characters = text.toCharArray();
        for (int at = i; at < characters.length; at++) {
          characters[at] = plain(characters[at]);
        }
        return new String(characters);
      }
    }
    return text;
  }

  public static boolean hasQuoteOrDash(String text) {
    for (int i = 0; i < text.length(); i++) {
      char mark = plain(text.charAt(i));
      if (mark == '\'' || mark == '"' || mark == '-') {
        return true;
      }
    }
    return false;
  }

  /** Tells whether a character can end a sentence. */
  public static boolean isStop(char character) {
    return STOPS.indexOf(character) >= 0;
  }

  /** Tells whether a character usually stands between words, and is seldom the edge of one. */
  public static boolean separatesPhrases(char character) {
    return BETWEEN_PHRASES.indexOf(plain(character)) >= 0;
  }

  /** Tells whether a text has neither a letter nor a digit. */
  public static boolean isAllPunctuation(String text) {
    return text.codePoints().noneMatch(Character::isLetterOrDigit);
  }
}
