package org.unilr.internal.grammar.notation.prolog;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.unilr.internal.grammar.notation.reading.Cursor;
import org.unilr.internal.grammar.value.Numerals;
import org.unilr.internal.support.text.Words;

/** Reads the numbers and the escapes of standard Prolog. */
final class StandardLiterals {
  private static final String LETTERS = "abfnrtves\\'\"`";
  private static final String MEANINGS = "\007\b\f\n\r\t\013\033 \\'\"`";
  private static final Pattern CODE =
      Pattern.compile(
          "x(\\p{XDigit}{1,7})\\\\?|u(\\p{XDigit}{4})|U(00\\p{XDigit}{6})|([0-7]{1,8})\\\\?");

  private final Cursor cursor;

  StandardLiterals(Cursor cursor) {
    this.cursor = cursor;
  }

  String number() {
    int from = cursor.position();
    if (cursor.take("0'")) {
      int character = cursor.next();
      String text =
          character == '\\'
              ? escape()
              : character == Cursor.END ? "" : Character.toString(character);
      if (character == '\'') {
        cursor.take("'");
      }
      if (text.isEmpty()) {
        throw cursor.errorFrom(from, "expected a character after 0'", "the code of a is 0'a");
      }
      return String.valueOf(text.codePointAt(0));
    }
    Number number =
        Numerals.read(cursor.take(Numerals.UNSIGNED).map(MatchResult::group).orElse(""));
    if (number == null) {
      throw cursor.errorFrom(from, "this number cannot be read", "check its size and its digits");
    }
    return Numerals.text(number);
  }

  /** Reads what follows a backslash. An unknown escape stays as it is. */
  String escape() {
    int known = LETTERS.indexOf(cursor.peek());
    if (known >= 0) {
      cursor.next();
      return MEANINGS.substring(known, known + 1);
    }
    if (cursor.take("\n") || cursor.take("c")) {
      cursor.takeWhile(Words::isSpace);
      return "";
    }
    int from = cursor.position();
    MatchResult digits = cursor.take(CODE).orElse(null);
    if (digits == null) {
      return "\\";
    }
    int group = IntStream.rangeClosed(1, 4).filter(at -> digits.group(at) != null).sum();
    int code = Integer.parseInt(digits.group(group), group == 4 ? 8 : 16);
    if (!Character.isValidCodePoint(code)) {
      throw cursor.errorFrom(from, "no character has this code", "the highest is \\x10FFFF\\");
    }
    return Character.toString(code);
  }
}
