package org.unilr.internal.interpret.logic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unilr.internal.interpret.logic.Formula.Complex;
import org.unilr.internal.interpret.logic.Formula.Literal;
import org.unilr.internal.interpret.logic.Formula.Operator;
import org.unilr.internal.interpret.logic.Formula.Thing;

/**
 * Makes one predicate of an operator and its formula, over the things that the formula speaks of.
 * Nothing follows from it but the same words of the same things, which is safe for any operator.
 */
final class OpaquePredicate {
  private final Set<Thing> free;
  private final List<Thing> arguments;
  private final Map<Thing, String> names = new HashMap<>();

  private OpaquePredicate(Formula formula, List<Thing> first) {
    free = formula.things();
    arguments = new ArrayList<>(first);
  }

  /**
   * Returns the literal for an operator and its formula.
   *
   * @param first the arguments that the operator has besides its formula
   */
  static Formula of(String operator, Formula formula, Thing... first) {
    OpaquePredicate opaque = new OpaquePredicate(formula, List.of(first));
    String word = operator + "[" + text(sorted(formula), opaque::name) + "]";
    return Formula.of(word, opaque.arguments.toArray(Thing[]::new));
  }

  /** The order of conjuncts must not matter, so that a passive is its active. */
  private static Formula sorted(Formula formula) {
    if (!(formula instanceof Complex complex)) {
      return formula;
    }
    Stream<Formula> parts = complex.parts().stream().map(OpaquePredicate::sorted);
    if (complex.operator() == Operator.AND) {
      parts = parts.sorted(Comparator.comparing(part -> text(part, thing -> "")));
    }
    return new Complex(complex.operator(), complex.variables(), parts.toList());
  }

  private static String text(Formula formula, Function<Thing, String> namer) {
    if (formula instanceof Literal literal) {
      return literal.symbol().word()
          + literal.arguments().stream().map(namer).collect(Collectors.joining(",", "(", ")"));
    }
    Complex complex = (Complex) formula;
    List<String> parts = complex.parts().stream().map(part -> text(part, namer)).toList();
    String variables =
        complex.variables().stream().map(namer).sorted().collect(Collectors.joining());
    return switch (complex.operator()) {
      case AND -> String.join("&", parts);
      case OR -> "((" + String.join(")|(", parts) + "))";
      case IMPLIES -> "(" + String.join("=>", parts) + ")";
      case NOT -> "~(" + parts.get(0) + ")";
      case ALL -> "!" + variables + parts.get(0);
      case SOME -> "?" + variables + "(" + parts.get(0) + ")";
    };
  }

  /** Each place of a free thing is an argument, since two may turn out to be one. */
  private String name(Thing thing) {
    if (free.contains(thing)) {
      arguments.add(thing);
      return "*";
    }
    return names.computeIfAbsent(thing, key -> "x" + names.size());
  }
}
