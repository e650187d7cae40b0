package org.unilr.internal.interpret.logic;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A formula of first-order logic. */
sealed interface Formula {
  /** A name, or a variable. A variable that nothing binds is a thing that the premises speak of. */
  record Thing(String name, boolean isVariable) {
    /** What the variables of events start with. */
    static final String EVENT = "E";

    boolean isEvent() {
      return isVariable && name.startsWith(EVENT);
    }

    static Thing named(String name) {
      return new Thing(name, false);
    }
  }

  /**
   * A predicate.
   *
   * @param arity without the situation
   * @param situated whether its first argument is the situation in which it holds
   */
  record Symbol(String word, int arity, boolean ofEvent, boolean situated) {
    static final Symbol EQUALS = new Symbol("=", 2, false, false);

    Symbol situated(boolean isSituated) {
      return new Symbol(word, arity, ofEvent, isSituated);
    }
  }

  /** How a word is used, which tells what else is known of it. */
  enum Use {
    NOUN,
    VERB,
    MODIFIER,
    COMPARISON,
    COUNT,
    OTHER
  }

  enum Operator {
    AND,
    OR,
    NOT,
    IMPLIES,
    ALL,
    SOME
  }

  record Literal(Symbol symbol, List<Thing> arguments, Use use) implements Formula {}

  /** Only a quantifier has variables. */
  record Complex(Operator operator, List<Thing> variables, List<Formula> parts)
      implements Formula {}

  static Literal of(String word, Thing... arguments) {
    return new Literal(
        new Symbol(word, arguments.length, false, false), List.of(arguments), Use.OTHER);
  }

  static Formula equal(Thing one, Thing other) {
    return new Literal(Symbol.EQUALS, List.of(one, other), Use.OTHER);
  }

  static Formula and(List<Formula> parts) {
    Set<Formula> flat = new LinkedHashSet<>();
    for (Formula part : parts) {
      flat.addAll(
          part instanceof Complex inner && inner.operator == Operator.AND
              ? inner.parts
              : List.of(part));
    }
    return flat.size() == 1
        ? flat.iterator().next()
        : new Complex(Operator.AND, List.of(), List.copyOf(flat));
  }

  static Formula or(List<Formula> parts) {
    return new Complex(Operator.OR, List.of(), parts);
  }

  static Formula not(Formula denied) {
    return new Complex(Operator.NOT, List.of(), List.of(denied));
  }

  static Formula some(List<Thing> variables, Formula body) {
    return variables.isEmpty()
        ? body
        : new Complex(Operator.SOME, List.copyOf(variables), List.of(body));
  }

  static Formula whenever(List<Thing> variables, Formula given, Formula follows) {
    Formula body = new Complex(Operator.IMPLIES, List.of(), List.of(given, follows));
    return variables.isEmpty()
        ? body
        : new Complex(Operator.ALL, List.copyOf(variables), List.of(body));
  }

  default Stream<Literal> literals() {
    return this instanceof Complex complex
        ? complex.parts.stream().flatMap(Formula::literals)
        : Stream.of((Literal) this);
  }

  /** Returns the names and the free variables. */
  default Set<Thing> things() {
    if (this instanceof Complex complex) {
      Set<Thing> found = new LinkedHashSet<>();
      complex.parts.forEach(part -> found.addAll(part.things()));
      complex.variables.forEach(found::remove);
      return found;
    }
    return new LinkedHashSet<>(((Literal) this).arguments);
  }

  /** Says this of a situation, so that nothing follows for the world as it is. */
  default Formula within(Thing situation) {
    return map(
        literal -> {
          if (literal.symbol.situated || literal.symbol.equals(Symbol.EQUALS)) {
            return literal;
          }
          List<Thing> arguments = new ArrayList<>(literal.arguments);
          arguments.add(0, situation);
          return new Literal(literal.symbol.situated(true), arguments, literal.use);
        });
  }

  private Formula map(UnaryOperator<Literal> change) {
    return this instanceof Complex complex
        ? new Complex(
            complex.operator,
            complex.variables,
            complex.parts.stream().map(part -> part.map(change)).toList())
        : change.apply((Literal) this);
  }
}
