package org.unilr.internal.grammar.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Prolog's numbers, as they are written. Equal numbers get equal texts. */
public final class Numerals {
  /** A number without a sign. Character codes, such as {@code 0'a}, are the lexer's. */
  public static final Pattern UNSIGNED =
      Pattern.compile(
          "0x\\p{XDigit}++|0o[0-7]++|0b[01]++|(?:[2-9]|[12]\\d|3[0-6])'\\p{Alnum}++"
              + "|\\d++\\.\\d++(?:[eE][-+]?\\d++)?|\\d++[eE][-+]?\\d++|\\d++(?:_\\d++)*+");

  private static final int LONGEST = 10_000;
  private static final int PLAIN_DIGITS = 15;

  private Numerals() {}

  /** Returns a {@link BigInteger}, a {@link Double}, or null if the text is no number. */
  public static @Nullable Number read(String text) {
    String digits = text.startsWith("-") || text.startsWith("+") ? text.substring(1) : text;
    if (digits.length() > LONGEST || !UNSIGNED.matcher(digits).matches()) {
      return null;
    }
    int mark = digits.indexOf('\'');
    int letter = digits.length() > 2 ? "box".indexOf(digits.charAt(1)) : -1;
    if (mark < 0 && letter < 0 && digits.matches(".*[.eE].*")) {
      double real = Double.parseDouble(text);
      return Double.isFinite(real) ? real : null;
    }
    try {
      BigInteger whole =
          mark > 0
              ? new BigInteger(digits.substring(mark + 1), Integer.parseInt(digits, 0, mark, 10))
              : letter >= 0
                  ? new BigInteger(digits.substring(2), letter == 0 ? 2 : 8 * letter)
                  : new BigInteger(digits.replace("_", ""));
      return text.startsWith("-") ? whole.negate() : whole;
    } catch (NumberFormatException e) {
      return null;
    }
  }

  /** Writes a float with the fewest digits that give it back. */
  public static String text(Number number) {
    if (!(number instanceof Double real) || real == 0) {
      return number.toString();
    }
    BigDecimal shortest = BigDecimal.ZERO;
    for (int digits = PLAIN_DIGITS; shortest.doubleValue() != real; digits++) {
      shortest = new BigDecimal(real).round(new MathContext(digits)).stripTrailingZeros();
    }
    int exponent = shortest.precision() - shortest.scale() - 1;
    boolean isPlain = exponent >= -4 && exponent < PLAIN_DIGITS;
    String digits = (isPlain ? shortest : shortest.scaleByPowerOfTen(-exponent)).toPlainString();
    return (digits.contains(".") ? digits : digits + ".0")
        + (isPlain ? "" : String.format(Locale.ROOT, "e%+d", exponent));
  }
}
