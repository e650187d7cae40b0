package org.unilr.internal.support.vocabulary;

import java.text.Normalizer;
import java.util.Locale;
import org.unilr.internal.support.text.Punctuation;
import org.unilr.internal.support.text.Tokenizer;
import org.unilr.internal.support.text.Words;

/**
 * Gives the ways to type one phrase one key: case, apostrophes and punctuation between words do not
 * count.
 */
public final class PhraseKeys {
  private static final String SEPARATORS = ".,;:!?-\"()[]/_";

  private enum Kind {
    LETTER,
    DIGIT,
    SYMBOL,
    SPACE
  }

  private PhraseKeys() {}

  /** Returns the parts of a phrase in lower case, with a space between each two: "co 2 sensor". */
  public static String of(String phrase) {
    String text =
        isAscii(phrase)
            ? phrase.toLowerCase(Locale.ROOT)
            : Punctuation.plain(Words.caseless(Normalizer.normalize(phrase, Normalizer.Form.NFKC)));
    StringBuilder key = new StringBuilder(text.length() + 2);
    Kind last = Kind.SPACE;
    for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
      int character = text.codePointAt(at);
      if (character == '\'') {
        continue;
      }
      Kind kind = kindOf(character);
      if (kind != Kind.SPACE) {
        if ((kind != last || kind == Kind.SYMBOL) && !key.isEmpty()) {
          key.append(' ');
        }
        key.appendCodePoint(character);
      }
      last = kind;
    }
    return text.contentEquals(key) ? text : key.toString();
  }

  public static boolean hasWords(String phrase) {
    return (!phrase.isEmpty() && Character.isLetterOrDigit(phrase.charAt(0)))
        || !of(phrase).isEmpty();
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~' || text.charAt(i) == '`') {
        return false;
      }
    }
    return true;
  }

  private static Kind kindOf(int character) {
    if (character >= 'a' && character <= 'z') {
      return Kind.LETTER;
    }
    if (Character.isDigit(character)) {
      return Kind.DIGIT;
    }
    if (Character.isLetter(character)
        ? !Tokenizer.isUnspaced(character)
        : Tokenizer.isAttached(character)) {
      return Kind.LETTER;
    }
    return Words.isSpace(character) || SEPARATORS.indexOf(character) >= 0
        ? Kind.SPACE
        : Kind.SYMBOL;
  }
}
