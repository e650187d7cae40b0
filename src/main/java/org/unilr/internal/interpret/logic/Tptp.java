package org.unilr.internal.interpret.logic;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.unilr.internal.interpret.logic.Formula.Complex;
import org.unilr.internal.interpret.logic.Formula.Literal;
import org.unilr.internal.interpret.logic.Formula.Symbol;
import org.unilr.internal.interpret.logic.Formula.Thing;

/**
 * Writes a formula in TPTP's first-order form. A prover refuses a symbol with two arities, so an
 * ending tells the uses of a word apart.
 */
final class Tptp {
  private static final Pattern PLAIN = Pattern.compile("[a-z][a-zA-Z0-9_]*");
  private static final Pattern ENDING = Pattern.compile("(?s).*[_ ](?:[censk]|r\\d*)");

  private final Map<Thing, String> bound = new HashMap<>();
  private int count;

  private Tptp() {}

  static String write(Formula formula) {
    return new Tptp().text(formula);
  }

  private String text(Formula formula) {
    if (!(formula instanceof Complex complex)) {
      return literal((Literal) formula);
    }
    return switch (complex.operator()) {
      case AND -> complex.parts().isEmpty() ? "$true" : joined(complex, " & ");
      case OR -> joined(complex, " | ");
      case IMPLIES -> joined(complex, " => ");
      case NOT -> "~ " + text(complex.parts().get(0));
      case ALL -> quantified("!", complex);
      case SOME -> quantified("?", complex);
    };
  }

  private String joined(Complex complex, String sign) {
    return complex.parts().stream().map(this::text).collect(Collectors.joining(sign, "(", ")"));
  }

  private String quantified(String sign, Complex complex) {
    complex
        .variables()
        .forEach(variable -> bound.put(variable, variable.name().substring(0, 1) + ++count));
    String text =
        sign + "[" + list(complex.variables(), this::thing) + "]: " + text(complex.parts().get(0));
    complex.variables().forEach(bound::remove);
    return text;
  }

  private String literal(Literal literal) {
    List<Thing> arguments = literal.arguments();
    Symbol symbol = literal.symbol();
    if (symbol.equals(Symbol.EQUALS)) {
      return "(" + thing(arguments.get(0)) + " = " + thing(arguments.get(1)) + ")";
    }
    String ending =
        switch (symbol.arity()) {
          case 1 -> symbol.ofEvent() ? "_e" : ENDING.matcher(symbol.word()).matches() ? "_n" : "";
          case 2 -> "_r";
          default -> "_r" + symbol.arity();
        };
    String name = quoted(symbol.word() + ending + (symbol.situated() ? "_s" : ""));
    return arguments.isEmpty() ? name : name + "(" + list(arguments, this::thing) + ")";
  }

  private static String list(List<Thing> things, Function<Thing, String> writer) {
    return things.stream().map(writer).collect(Collectors.joining(","));
  }

  private String thing(Thing thing) {
    return thing.isVariable()
        ? bound.getOrDefault(thing, thing.name().toLowerCase(Locale.ROOT) + "_k")
        : quoted(thing.name() + "_c");
  }

  /** TPTP allows printable ASCII alone, and keeps the dollar sign for its own symbols. */
  private static String quoted(String name) {
    StringBuilder text = new StringBuilder();
    name.codePoints()
        .forEach(
            point -> {
              if (point < ' ' || point > '~' || "{'\\$".indexOf(point) >= 0) {
                text.append('{').append(Integer.toHexString(point)).append('}');
              } else {
                text.append(point == ' ' ? '_' : (char) point);
              }
            });
    return PLAIN.matcher(text).matches() ? text.toString() : "'" + text + "'";
  }
}
