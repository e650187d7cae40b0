package org.unilr.internal.grammar.goal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.goal.PrologTerm.Num;
import org.unilr.internal.grammar.goal.PrologTerm.Struct;

/** Prolog's arithmetic, on integers of any size and on floats. */
final class Evaluator {
  /** One step on larger integers would take too long to stop at the time limit. */
  private static final int MOST_BITS = 100_000;

  private static final Map<String, Number> CONSTANTS = Map.of("pi", Math.PI, "e", Math.E);

  private Evaluator() {}

  static Number evaluate(PrologTerm expression, Bindings bindings, int depth) {
    bindings.checkDepth(depth);
    PrologTerm term = expression.resolved();
    if (term instanceof Num number) {
      return number.value();
    }
    if (!(term instanceof Struct function)) {
      throw GoalError.expected("a number", term);
    }
    if (function.is(Struct.CONS, 2) && function.argument(1).isNil()) {
      return evaluate(function.argument(0), bindings, depth + 1);
    }
    Number result =
        switch (function.arity()) {
          case 0 -> CONSTANTS.get(function.name);
          case 1 -> unary(function.name, evaluate(function.argument(0), bindings, depth + 1));
          case 2 ->
              binary(
                  function.name,
                  evaluate(function.argument(0), bindings, depth + 1),
                  evaluate(function.argument(1), bindings, depth + 1));
          default -> null;
        };
    if (result == null) {
      throw new GoalError(function.indicator() + " is not a number or an arithmetic function here");
    }
    if (result instanceof BigInteger whole) {
      checkBits(whole.bitLength());
      bindings.hold(whole.bitLength() / Long.SIZE);
    } else if (!Double.isFinite(result.doubleValue())) {
      throw new GoalError("the result is undefined or too large");
    }
    return result;
  }

  private static void checkBits(double bits) {
    if (bits > MOST_BITS) {
      throw new GoalError("an integer passed " + MOST_BITS + " bits");
    }
  }

  static int compare(Number a, Number b) {
    return a instanceof BigInteger x && b instanceof BigInteger y
        ? x.compareTo(y)
        : exact(a).compareTo(exact(b));
  }

  private static BigDecimal exact(Number number) {
    return number instanceof BigInteger whole
        ? new BigDecimal(whole)
        : new BigDecimal(number.doubleValue());
  }

  private static BigInteger whole(Number number) {
    if (number instanceof BigInteger whole) {
      return whole;
    }
    throw new GoalError("an argument is not an integer");
  }

  private static @Nullable Number unary(String name, Number x) {
    return switch (name) {
      case "float" -> x.doubleValue();
      case "sqrt" -> Math.sqrt(x.doubleValue());
      case "sin" -> Math.sin(x.doubleValue());
      case "cos" -> Math.cos(x.doubleValue());
      case "tan" -> Math.tan(x.doubleValue());
      case "atan" -> Math.atan(x.doubleValue());
      case "exp" -> Math.exp(x.doubleValue());
      case "log" -> Math.log(x.doubleValue());
      case "integer", "round" -> exact(x).setScale(0, RoundingMode.HALF_UP).toBigInteger();
      case "truncate" -> exact(x).toBigInteger();
      case "floor" -> exact(x).setScale(0, RoundingMode.FLOOR).toBigInteger();
      case "ceiling" -> exact(x).setScale(0, RoundingMode.CEILING).toBigInteger();
      case "+" -> x;
      case "-" -> x instanceof BigInteger i ? i.negate() : (Number) (-x.doubleValue());
      case "abs" -> x instanceof BigInteger i ? i.abs() : (Number) Math.abs(x.doubleValue());
      case "sign" ->
          x instanceof BigInteger i
              ? BigInteger.valueOf(i.signum())
              : (Number) Math.signum(x.doubleValue());
      case "succ" -> whole(x).add(BigInteger.ONE);
      case "\\" -> whole(x).not();
      default -> null;
    };
  }

  private static @Nullable Number binary(String name, Number x, Number y) {
    if (Set.of("/", "//", "mod", "rem", "div").contains(name) && y.doubleValue() == 0) {
      throw new GoalError("division by zero");
    }
    if (name.equals("min") || name.equals("max")) {
      int order = compare(x, y);
      return (order == 0 ? x instanceof Double : (order < 0) == name.equals("min")) ? x : y;
    }
    if (x instanceof BigInteger a && y instanceof BigInteger b) {
      return onIntegers(name, a, b);
    }
    return switch (name) {
      case "+" -> x.doubleValue() + y.doubleValue();
      case "-" -> x.doubleValue() - y.doubleValue();
      case "*" -> x.doubleValue() * y.doubleValue();
      case "/" -> x.doubleValue() / y.doubleValue();
      case "**", "^" -> Math.pow(x.doubleValue(), y.doubleValue());
      default -> onIntegers(name, whole(x), whole(y));
    };
  }

  private static @Nullable Number onIntegers(String name, BigInteger a, BigInteger b) {
    return switch (name) {
      case "+" -> a.add(b);
      case "-" -> a.subtract(b);
      case "*" -> a.multiply(b);
      case "/" ->
          a.remainder(b).signum() == 0 ? a.divide(b) : (Number) (a.doubleValue() / b.doubleValue());
      case "//" -> a.divide(b);
      case "rem" -> a.remainder(b);
      case "mod" -> modulo(a, b);
      case "div" -> a.subtract(modulo(a, b)).divide(b);
      case "gcd" -> a.gcd(b);
      case "/\\" -> a.and(b);
      case "\\/" -> a.or(b);
      case "xor" -> a.xor(b);
      case "<<", ">>" -> {
        checkBits(b.abs().doubleValue());
        yield a.shiftLeft(name.equals("<<") ? b.intValue() : -b.intValue());
      }
      case "**", "^" -> power(a, b, name.equals("**"));
      default -> null;
    };
  }

  private static BigInteger modulo(BigInteger a, BigInteger b) {
    BigInteger rest = a.remainder(b);
    return rest.signum() * b.signum() < 0 ? rest.add(b) : rest;
  }

  private static Number power(BigInteger base, BigInteger exponent, boolean mayBeFloat) {
    if (base.abs().equals(BigInteger.ONE)) {
      return exponent.testBit(0) ? base : BigInteger.ONE;
    }
    if (exponent.signum() >= 0) {
      checkBits(Math.max(1, base.bitLength() - 1) * exponent.doubleValue());
      return base.pow(exponent.intValue());
    }
    if (!mayBeFloat) {
      throw new GoalError("an integer has no negative power; write a float");
    }
    return Math.pow(base.doubleValue(), exponent.doubleValue());
  }
}
