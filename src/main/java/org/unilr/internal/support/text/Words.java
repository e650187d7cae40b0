package org.unilr.internal.support.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What counts as white space, and when two spellings are one word. */
public final class Words {
  private static final char FIRST_COMBINING_MARK = '\u0300';

  private static final Pattern LINE_BREAKING = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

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
}
