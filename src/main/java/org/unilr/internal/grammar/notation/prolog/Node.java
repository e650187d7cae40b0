package org.unilr.internal.grammar.notation.prolog;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Place;

/** A term in Prolog syntax, with its place. Lists are flat, so that long ones nest no deeper. */
public record Node(Kind kind, String name, List<Node> parts, Place place) {
  /** The name of a list whose last part is its tail. */
  public static final String WITH_TAIL = "|";

  /** What a term is. */
  public enum Kind {
    VARIABLE,
    ATOM,
    NUMBER,
    STRING,
    COMPOUND,
    LIST,
    /** A variable or a bracketed term, followed by its arguments. */
    APPLICATION
  }

  public Node(Kind kind, String name, Place place) {
    this(kind, name, List.of(), place);
  }

  public static Node list(List<Node> elements, Place place) {
    return new Node(Kind.LIST, "", elements, place);
  }

  public Node part(int index) {
    return parts.get(index);
  }

  public boolean is(String functor, int arity) {
    return kind == (arity == 0 ? Kind.ATOM : Kind.COMPOUND)
        && name.equals(functor)
        && parts.size() == arity;
  }

  public boolean isClosedList() {
    return kind == Kind.LIST && !name.equals(WITH_TAIL);
  }

  public boolean isText() {
    return kind == Kind.ATOM || kind == Kind.STRING || kind == Kind.NUMBER;
  }

  /** Returns a text as the list of its characters' codes. */
  public Node codes() {
    return list(
        name.codePoints().mapToObj(code -> new Node(Kind.NUMBER, "" + code, place)).toList(),
        place);
  }

  public Node withParts(List<Node> newParts) {
    return new Node(kind, name, newParts, place);
  }

  public Node mapParts(UnaryOperator<Node> function) {
    return withParts(parts.stream().map(function).toList());
  }

  /** Returns the operands of a chain such as {@code a ; b ; c}, or this term alone. */
  public List<Node> operands(String operator) {
    List<Node> operands = new ArrayList<>();
    Node rest = this;
    while (rest.is(operator, 2)) {
      operands.addAll(rest.part(0).operands(operator));
      rest = rest.part(1);
    }
    operands.add(rest);
    return operands;
  }

  /** Returns a list's elements, or this term alone. */
  public List<Node> oneOrMany() {
    return isClosedList() ? parts : List.of(this);
  }

  /** Returns the value of a weight, or fails with a hint. */
  public double weight(String hint) {
    if (kind() != Kind.NUMBER || !name().matches("-?[0-9]{1,6}(\\.[0-9]+)?")) {
      throw error("expected a number below a million", hint);
    }
    return Double.parseDouble(name());
  }

  /** Returns the text of an atom, a string or a number. */
  public String text(String wanted) {
    if (!isText()) {
      throw error("expected " + wanted, "a name starts with a small letter, or goes in quotes");
    }
    return name;
  }

  /** Returns the text of this term, or of each element of this list. */
  public List<String> names() {
    return oneOrMany().stream().map(name -> name.text("a name")).toList();
  }

  public InvalidInputException error(String message, String hint) {
    return new InvalidInputException(place, message, hint);
  }
}
