package org.unilr.internal.support.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What counts as white space, and when two spellings are one word. */
public final class Words {
  /** Stands for a control character in text for people. */
  public static final char REPLACEMENT = '\uFFFD';

  private static final char FIRST_COMBINING_MARK = '\u0300';

  private static final Pattern LINE_BREAKING = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\n]]");

  private Words() {}

  /** Includes the no-break spaces, which {@link Character#isWhitespace} leaves out. */
  public static boolean isSpace(int character) {
    return Character.isWhitespace(character) || Character.isSpaceChar(character);
  }

  public static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    forEachWord(text, (start, end) -> words.add(text.substring(start, end)));
    return words;
  }

  /** Receives the offsets of a word. */
  public interface OffsetConsumer {
    void accept(int start, int end);
  }

  public static void forEachWord(String text, OffsetConsumer consumer) {
    int start = 0;
    for (int at = 0; at <= text.length(); at++) {
      if (at == text.length() || isSpace(text.charAt(at))) {
        if (at > start) {
          consumer.accept(start, at);
        }
        start = at + 1;
      }
    }
  }

  /**
   * Tells whether a character shows nothing and changes no letter, as a soft hyphen or a zero-width
   * space does.
   */
  public static boolean isInvisible(int character) {
    return character == '\u00AD'
        || character == '\u200B'
        || character == '\u2060'
        || character == '\uFEFF';
  }

  /** Returns a text without its invisible characters, unless it has no others. */
  public static String visible(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (isInvisible(text.charAt(at))) {
        StringBuilder kept = new StringBuilder(text.length());
        text.chars()
            .filter(character -> !isInvisible(character))
            .forEach(character -> kept.append((char) character));
        return kept.isEmpty() ? text : kept.toString();
      }
    }
    return text;
  }

  /** Composes accents (NFC), so that both ways to store a letter compare equal. */
  public static String composed(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) >= FIRST_COMBINING_MARK) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text;
  }

  /** Quotes users' text for a one-line message. */
  public static String quoted(String text) {
    String shown =
        text.length() > 60 ? text.substring(0, text.offsetByCodePoints(0, 28)) + "..." : text;
    return "'" + LINE_BREAKING.matcher(shown).replaceAll(" ") + "'";
  }

  /** Control characters in the input must not steer the terminal. */
  public static String printable(String text) {
    return CONTROL.matcher(text).replaceAll(String.valueOf(REPLACEMENT));
  }

  /**
   * Returns a text that is equal for spellings which differ only in case, in any language:
   * "STRASSE" and "straße", or Turkish "İğne" and "iğne".
   */
  public static String caseless(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    for (int at = 0; at < lower.length(); at++) {
      if (lower.charAt(at) > '~') {
        // Small letters that share a capital fall together on the way through it.
        return composed(
            lower
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT)
                .replace("i\u0307", "i")
                .replace('ς', 'σ'));
      }
    }
    return lower;
  }
}
