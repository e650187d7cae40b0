package org.unilr.internal.grammar.value;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Structure;
import org.unilr.internal.grammar.value.Value.Variable;

/** Walks and rebuilds values. */
public final class Values {
  private Values() {}

  public static Collection<Value> parts(Value value) {
    if (value instanceof Compound compound) {
      return compound.arguments();
    }
    if (!(value instanceof Structure structure)) {
      return List.of();
    }
    if (structure.type() == null) {
      return structure.features().values();
    }
    List<Value> parts = new ArrayList<>(structure.features().values());
    parts.add(structure.type());
    return parts;
  }

  /** Returns the value with a function applied to each of its immediate parts. */
  public static Value mapParts(Value value, UnaryOperator<Value> function) {
    if (value instanceof Compound compound) {
      List<Value> arguments = new ArrayList<>(compound.arguments().size());
      for (Value argument : compound.arguments()) {
        arguments.add(function.apply(argument));
      }
      return new Compound(compound.functor(), arguments, compound.span());
    }
    if (value instanceof Structure structure) {
      Value type = structure.type() == null ? null : function.apply(structure.type());
      Map<String, Value> features = new LinkedHashMap<>();
      structure.features().forEach((name, part) -> features.put(name, function.apply(part)));
      return new Structure(type, features);
    }
    return value;
  }

  public static Value substitute(Value value, Function<Variable, Value> replacement) {
    return value instanceof Variable variable
        ? replacement.apply(variable)
        : mapParts(value, part -> substitute(part, replacement));
  }

  /** Visits a value and everything inside it, outer terms first. */
  public static void walk(Value value, Consumer<Value> visitor) {
    visitor.accept(value);
    for (Value part : parts(value)) {
      walk(part, visitor);
    }
  }

  /** Visits every occurrence of a variable. */
  public static void forEachVariable(Value value, Consumer<Variable> visitor) {
    if (value instanceof Variable variable) {
      visitor.accept(variable);
    }
    if (value instanceof Compound || value instanceof Structure) {
      for (Value part : parts(value)) {
        forEachVariable(part, visitor);
      }
    }
  }

  /** Tells whether the value or anything inside it passes a test. */
  public static boolean contains(Value value, Predicate<Value> test) {
    if (test.test(value)) {
      return true;
    }
    if (value instanceof Atom || value instanceof Variable) {
      return false;
    }
    for (Value part : parts(value)) {
      if (contains(part, test)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the members of a conjunction, or else the value alone. */
  public static List<Value> conjuncts(Value value) {
    List<Value> found = new ArrayList<>();
    addConjuncts(value, found);
    return found;
  }

  private static void addConjuncts(Value value, List<Value> found) {
    if (value instanceof Compound both && both.is(Functors.AND, 2)) {
      both.arguments().forEach(part -> addConjuncts(part, found));
    } else {
      found.add(value);
    }
  }

  public static boolean isGround(Value value) {
    return !contains(value, part -> part instanceof Variable);
  }

  public static boolean isComputed(Value value) {
    return value instanceof Compound compound && Functors.COMPUTED.contains(compound.functor());
  }

  /** Spells out a term without its variables. Equal numbers are spelt alike. */
  public static String spelling(Value value) {
    if (value instanceof Atom atom) {
      return atom.name();
    }
    BigDecimal number =
        isGround(value) && !Arithmetic.isCode(value) ? Arithmetic.evaluate(value) : null;
    if (number != null) {
      return number.toPlainString();
    }
    String functor = value instanceof Compound compound ? compound.functor() : "";
    List<String> parts =
        parts(value).stream()
            .filter(it -> !(it instanceof Variable))
            .map(Values::spelling)
            .toList();
    return parts.isEmpty() ? functor : functor + "(" + String.join(",", parts) + ")";
  }

  /** Numbers the variables in order of appearance, so that variants become equal. */
  public static Value canonical(Value value) {
    Map<Variable, Value> renamed = new HashMap<>();
    return substitute(
        value,
        variable -> renamed.computeIfAbsent(variable, v -> new Variable("" + renamed.size())));
  }

  public static Value list(List<Value> elements, Value tail) {
    Value list = tail;
    for (int i = elements.size() - 1; i >= 0; i--) {
      list = new Compound(Functors.CONS, elements.get(i), list);
    }
    return list;
  }

  /** Returns the elements of a list and then its tail, which is the empty list if it is closed. */
  static List<Value> elementsAndTail(Value list) {
    List<Value> parts = new ArrayList<>();
    Value rest = list;
    while (rest instanceof Compound cell && cell.is(Functors.CONS, 2)) {
      parts.add(cell.argument(0));
      rest = cell.argument(1);
    }
    parts.add(rest);
    return parts;
  }

  /** Returns the function of a curried application, and then its arguments. */
  public static List<Value> functionAndArguments(Value application) {
    List<Value> parts = new ArrayList<>();
    Value function = application;
    while (function instanceof Compound applied && applied.is(Functors.APPLY, 2)) {
      parts.add(0, applied.argument(1));
      function = applied.argument(0);
    }
    parts.add(0, function);
    return parts;
  }

  /** Writes {@code _} for each variable that occurs once. */
  public static Value withLoneVariablesUnnamed(Value value) {
    Map<Variable, Integer> occurrences = occurrences(value);
    return substitute(
        value,
        variable -> occurrences.getOrDefault(variable, 0) == 1 ? new Variable("_") : variable);
  }

  /** Returns how often each variable occurs. */
  public static Map<Variable, Integer> occurrences(Value value) {
    Map<Variable, Integer> occurrences = new HashMap<>();
    forEachVariable(value, variable -> occurrences.merge(variable, 1, Integer::sum));
    return occurrences;
  }
}
