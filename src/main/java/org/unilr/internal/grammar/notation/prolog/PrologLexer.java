package org.unilr.internal.grammar.notation.prolog;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.notation.reading.Cursor;
import org.unilr.internal.support.diagnostic.Place;
import org.unilr.internal.support.text.Words;

/** Splits Prolog syntax into tokens. */
final class PrologLexer {
  private static final String SYMBOL_CHARACTERS = "+-*/\\^<>=~:.?@#&$";
  private static final String PUNCTUATION = "()[]{},|";

  /** What a token is. */
  enum TokenType {
    VARIABLE,
    NAME,
    QUOTED_NAME,
    NUMBER,
    STRING,
    CODES,
    PUNCTUATION,
    FULL_STOP,
    END
  }

  /** A token; {@code attached} if no space comes before it. */
  record Token(TokenType type, String text, Place place, boolean attached) {
    boolean is(String punctuation) {
      return type == TokenType.PUNCTUATION && text.equals(punctuation);
    }
  }

  private final Cursor cursor;

  /** It is null for {@code .ug}, which has simpler numbers and escapes. */
  private final @Nullable StandardLiterals standard;

  PrologLexer(Cursor cursor, boolean isProlog) {
    this.cursor = cursor;
    standard = isProlog ? new StandardLiterals(cursor) : null;
  }

  Token next() {
    int before = cursor.position();
    skipLayout();
    int from = cursor.position();
    int first = cursor.peek();
    TokenType type;
    String text;
    if (first == Cursor.END) {
      type = TokenType.END;
      text = "";
    } else if (first == '"' || first == '\'') {
      type = first == '"' ? TokenType.STRING : TokenType.QUOTED_NAME;
      text = quoted();
    } else if (first == '`' && standard != null) {
      type = TokenType.CODES;
      text = quoted();
    } else if (first >= '0' && first <= '9') {
      type = TokenType.NUMBER;
      text = standard != null ? standard.number() : number();
    } else if (Cursor.isWordCharacter(first)) {
      type = first == '_' || Character.isUpperCase(first) ? TokenType.VARIABLE : TokenType.NAME;
      text = cursor.takeWhile(Cursor::isWordCharacter);
    } else if (atFullStop()) {
      type = TokenType.FULL_STOP;
      text = Character.toString(cursor.next());
    } else if (isSymbol(first)) {
      type = TokenType.NAME;
      text = symbol();
    } else {
      type = PUNCTUATION.indexOf(first) >= 0 ? TokenType.PUNCTUATION : TokenType.NAME;
      text = solo();
    }
    return new Token(type, text, cursor.placeFrom(from), from == before);
  }

  private boolean atFullStop() {
    int after = cursor.peek(1);
    return cursor.peek() == '.' && (after == Cursor.END || after == '%' || Words.isSpace(after));
  }

  private boolean isSymbol(int character) {
    int type = Character.getType(character);
    return SYMBOL_CHARACTERS.indexOf(character) >= 0
        || (standard != null
            && character > Byte.MAX_VALUE
            && (type == Character.MATH_SYMBOL
                || type == Character.OTHER_SYMBOL
                || type == Character.CURRENCY_SYMBOL));
  }

  /**
   * In {@code .ug} a later '$' or '@' starts a new token, so that {@code f=@macro} needs no space.
   */
  private String symbol() {
    return Character.toString(cursor.next())
        + cursor.takeWhile(
            c ->
                isSymbol(c)
                    && (standard != null
                        ? !atFullStop() || cursor.peek(-1) == '.'
                        : c != '$' && c != '@' && !atFullStop()));
  }

  private String solo() {
    int from = cursor.position();
    String character = Character.toString(cursor.next());
    if (!(PUNCTUATION + ";!").contains(character)) {
      throw cursor.errorFrom(
          from,
          "unexpected character %s (U+%04X)"
              .formatted(Words.quoted(character), character.codePointAt(0)),
          "put words in straight double quotes");
    }
    return character;
  }

  private String number() {
    String digits = cursor.takeWhile(Character::isDigit);
    return cursor.peek() == '.' && Character.isDigit(cursor.peek(1))
        ? digits + Character.toString(cursor.next()) + cursor.takeWhile(Character::isDigit)
        : digits;
  }

  private String quoted() {
    int from = cursor.position();
    int quote = cursor.next();
    StringBuilder text = new StringBuilder();
    while (true) {
      int character = cursor.peek();
      if (character == Cursor.END || character == '\n') {
        throw cursor.errorFrom(from, "this text has no closing quote", "close it on the same line");
      }
      cursor.next();
      if (character == quote && !cursor.take(Character.toString(quote))) {
        return Words.composed(text.toString());
      }
      text.append(
          character != '\\'
              ? Character.toString(character)
              : standard != null ? standard.escape() : escape());
    }
  }

  /** An unknown escape stays as it is, so that a regular expression needs no doubling. */
  private String escape() {
    int known = "\\'\"nt".indexOf(cursor.peek());
    if (known >= 0) {
      cursor.next();
      return "\\'\"\n\t".substring(known, known + 1);
    }
    int from = cursor.position();
    String digits = cursor.take("x") ? cursor.takeWhile(HexFormat::isHexDigit) : "";
    if (!digits.isEmpty() && digits.length() <= 5 && cursor.take("\\")) {
      return Character.toString(Integer.parseInt(digits, 16));
    }
    cursor.moveTo(from);
    return "\\";
  }

  private void skipLayout() {
    while (true) {
      int from = cursor.position();
      if (cursor.peek() != Cursor.END && Words.isSpace(cursor.peek())) {
        cursor.next();
      } else if (cursor.take("%") || (from == 0 && cursor.take("#!"))) {
        cursor.takeWhile(character -> character != '\n');
      } else if (cursor.take("/*")) {
        cursor.takeWhile(character -> !cursor.at("*/"));
        if (!cursor.take("*/")) {
          throw cursor.errorFrom(from, "this comment never ends", "close it with */");
        }
      } else {
        return;
      }
    }
  }
}
