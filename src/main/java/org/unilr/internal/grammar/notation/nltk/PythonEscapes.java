package org.unilr.internal.grammar.notation.nltk;

import org.unilr.internal.grammar.notation.reading.Cursor;

/** Reads the escapes of Python's strings, which NLTK's feature values are. */
final class PythonEscapes {
  private static final String LETTERS = "\\'\"abfnrtv";
  private static final String MEANINGS = "\\'\"\007\b\f\n\r\t\013";
  private static final int OCTAL = 8;
  private static final int HEXADECIMAL = 16;

  private PythonEscapes() {}

  /** Reads what follows a backslash. As in Python, an unknown escape keeps the backslash. */
  static String read(Cursor cursor) {
    int from = cursor.position() - 1;
    if (Character.digit(cursor.peek(), OCTAL) >= 0) {
      return Character.toString(Integer.parseInt(digits(cursor, OCTAL, 3), OCTAL));
    }
    int letter = cursor.next();
    int known = LETTERS.indexOf(letter);
    try {
      return switch (letter) {
        case 'x' -> hexadecimal(cursor, 2);
        case 'u' -> hexadecimal(cursor, 4);
        case 'U' -> hexadecimal(cursor, 8);
        case 'N' -> named(cursor);
        default ->
            known >= 0 ? MEANINGS.substring(known, known + 1) : "\\" + Character.toString(letter);
      };
    } catch (IllegalArgumentException e) {
      throw cursor.errorFrom(
          from,
          "this escape names no character",
          "write \\xE9, \\u00E9, \\U000000E9 or \\N{NAME}; a backslash itself is \\\\");
    }
  }

  private static String digits(Cursor cursor, int radix, int most) {
    int end = cursor.position() + most;
    return cursor.takeWhile(digit -> cursor.position() < end && Character.digit(digit, radix) >= 0);
  }

  private static String hexadecimal(Cursor cursor, int length) {
    String digits = digits(cursor, HEXADECIMAL, length);
    return Character.toString(
        digits.length() == length ? Integer.parseInt(digits, HEXADECIMAL) : -1);
  }

  private static String named(Cursor cursor) {
    String name = cursor.take("{") ? cursor.takeWhile(character -> character != '}') : "";
    return Character.toString(Character.codePointOf(cursor.take("}") ? name : ""));
  }
}
