package org.unilr.internal.grammar.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;

/**
 * Works out numbers, in exact decimals. Only a division that does not end is rounded, to 16 digits.
 */
public final class Arithmetic {
  private static final int LONGEST = 200;
  private static final Pattern DIGITS =
      Pattern.compile("[-+]?(?=\\.?\\d)(\\d*|\\d{1,3}(,\\d{3})+)(\\.\\d+)?");

  private static final Pattern CODE = Pattern.compile("(?=\\d{3})0+[1-9]\\d*");

  private static final Set<String> OPERATORS =
      Set.of(
          "+", "-", "*", "/", "plus", "minus", "times", "over", "number", "ordinal", "percent",
          "floor", "round");

  private Arithmetic() {}

  /** Returns the number that a term comes to, or null. */
  public static @Nullable BigDecimal evaluate(Value term) {
    try {
      return startsWithNumber(term) ? tidy(number(term)) : null;
    } catch (NoValue e) {
      return null;
    }
  }

  /** Tells whether a term is only digits such as 02134, which in running text are no number. */
  public static boolean isCode(Value term) {
    Value figures =
        term instanceof Compound marked
                && marked.functor().equals("number")
                && marked.arguments().size() == 1
            ? marked.argument(0)
            : term;
    return figures instanceof Atom atom && CODE.matcher(atom.name()).matches();
  }

  /** Most slots are names, and this spares them an exception, which is slow. */
  private static boolean startsWithNumber(Value term) {
    Value first = term;
    while (first instanceof Compound sum
        && !sum.arguments().isEmpty()
        && OPERATORS.contains(sum.functor())) {
      first = sum.argument(0);
    }
    return first instanceof Atom atom && !atom.name().isEmpty() && atom.name().charAt(0) <= '9';
  }

  /** Tells whether a comparison holds. One of anything but numbers does not. */
  public static boolean holds(Value test) {
    try {
      Compound comparison = NoValue.compound(test);
      BigDecimal left = number(comparison.argument(0));
      int order =
          comparison.arguments().size() == 1 ? 0 : left.compareTo(number(comparison.argument(1)));
      return switch (comparison.functor()) {
        case "<" -> order < 0;
        case "=<" -> order <= 0;
        case ">" -> order > 0;
        case ">=" -> order >= 0;
        case "=\\=" -> order != 0;
        default -> order == 0;
      };
    } catch (NoValue e) {
      return false;
    }
  }

  public static BigDecimal tidy(BigDecimal number) {
    BigDecimal stripped = number.stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }

  public static int whole(Value term) {
    try {
      return number(term).intValueExact();
    } catch (ArithmeticException e) {
      throw new NoValue();
    }
  }

  public static BigDecimal number(Value term) {
    if (term instanceof Atom atom) {
      NoValue.unless(
          atom.kind() != Value.Kind.TEXT
              && atom.name().length() <= LONGEST
              && DIGITS.matcher(atom.name()).matches());
      return new BigDecimal(atom.name().replace(",", ""));
    }
    Compound sum = NoValue.compound(term);
    NoValue.unless(sum.arguments().size() == 1 || sum.arguments().size() == 2);
    BigDecimal first = number(sum.argument(0));
    BigDecimal result =
        sum.arguments().size() == 2
            ? apply(sum.functor(), first, number(sum.argument(1)))
            : switch (sum.functor()) {
              case "-", "minus" -> first.negate();
              case "number", "ordinal", "percent" -> first;
              case "floor" -> first.setScale(0, RoundingMode.FLOOR);
              case "round" -> first.setScale(0, RoundingMode.HALF_UP);
              default -> throw new NoValue();
            };
    NoValue.unless(result.precision() <= LONGEST && Math.abs(result.scale()) <= LONGEST);
    return result;
  }

  private static BigDecimal apply(String operator, BigDecimal left, BigDecimal right) {
    return switch (operator) {
      case "+", "plus" -> left.add(right);
      case "-", "minus" -> left.subtract(right);
      case "*", "times" -> left.multiply(right);
      case "/", "over" -> quotient(left, right);
      default -> throw new NoValue();
    };
  }

  private static BigDecimal quotient(BigDecimal left, BigDecimal right) {
    NoValue.unless(right.signum() != 0);
    try {
      return left.divide(right);
    } catch (ArithmeticException endless) {
      return left.divide(right, MathContext.DECIMAL64);
    }
  }
}
