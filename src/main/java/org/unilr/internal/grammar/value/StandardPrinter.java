package org.unilr.internal.grammar.value;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Structure;
import org.unilr.internal.grammar.value.Value.Variable;

/** Prints values so that Prolog, with the same operators, reads them back. */
public final class StandardPrinter {
  private static final Pattern SYMBOLS = Pattern.compile("(?!/\\*|\\.$)[-+*/\\\\^<>=~:.?@#&$]+");
  private static final Set<String> SOLO = Set.of("!", ";", "{}");

  /** The operators that are written without spaces, as in {@code X^f(X)} and {@code 3-sg}. */
  private static final Set<String> TIGHT = Set.of("^", ":", "-", "+", "*", "/", "@", "\\");

  private final Operators operators;
  private final PrologPrinter names = new PrologPrinter();
  private final StringBuilder out = new StringBuilder();

  /** The values that one printer writes share their variables. */
  public StandardPrinter(Operators operators) {
    this.operators = operators;
  }

  public String text(Value value) {
    out.setLength(0);
    write(value, Operators.CLAUSE);
    return out.toString();
  }

  private static String atom(String name) {
    return SOLO.contains(name) || SYMBOLS.matcher(name).matches() ? name : PrologPrinter.atom(name);
  }

  /** Keeps two tokens from running together. */
  private void token(String text) {
    if (!out.isEmpty()
        && SYMBOLS.matcher("+" + out.charAt(out.length() - 1) + text.charAt(0)).matches()) {
      out.append(' ');
    }
    out.append(text);
  }

  private void write(Value value, int loosest) {
    if (value instanceof Compound compound) {
      compound(compound, loosest);
    } else if (value instanceof Atom atom && atom.kind() == Value.Kind.SYMBOL) {
      token(atom(atom.name()));
    } else if (value instanceof Atom atom && atom.kind() == Value.Kind.STRING) {
      token(PrologPrinter.quote(atom.name(), '"'));
    } else if (value instanceof Structure category && category.type() instanceof Atom name) {
      nonterminal(name.name().replaceFirst("//\\d+$", ""), category.features());
    } else {
      token(names.text(value));
    }
  }

  /** A category has its arguments as the features 1, 2, and so on. */
  private void nonterminal(String name, Map<String, Value> features) {
    int arity = features.keySet().stream().mapToInt(Integer::parseInt).max().orElse(0);
    token(atom(name));
    if (arity > 0) {
      arguments(
          IntStream.rangeClosed(1, arity)
              .mapToObj(at -> features.getOrDefault("" + at, new Variable("_")))
              .toList());
    }
  }

  private void compound(Compound value, int loosest) {
    Operators.Operator operator = operatorOf(value);
    if (value.is(Functors.CONS, 2)) {
      PrologPrinter.writeList(value, out, part -> write(part, Operators.ARGUMENT));
    } else if (value.is(Functors.APPLY, 2)) {
      token(names.text(value));
    } else if (value.is("{}", 1)) {
      out.append('{');
      write(value.argument(0), Operators.CLAUSE);
      out.append('}');
    } else if (operator == null) {
      token(atom(value.functor()));
      arguments(value.arguments());
    } else {
      out.append(operator.priority() > loosest ? "(" : "");
      operation(value, operator);
      out.append(operator.priority() > loosest ? ")" : "");
    }
  }

  /** An operator of one operand is written as such only where that cannot be misread. */
  private Operators.@Nullable Operator operatorOf(Compound value) {
    if (value.arguments().size() == 2) {
      return operators.infix().get(value.functor());
    }
    Operators.Operator prefix = operators.prefix().get(value.functor());
    return value.arguments().size() == 1
            && prefix != null
            && startsWithName(value.argument(0), prefix.right())
        ? prefix
        : null;
  }

  private boolean startsWithName(Value value, int loosest) {
    if (value instanceof Compound compound) {
      Operators.Operator operator = operatorOf(compound);
      return operator == null
          ? !operators.has(compound.functor()) && !compound.is("{}", 1)
          : operator.priority() <= loosest
              && compound.arguments().size() == 2
              && startsWithName(compound.argument(0), operator.left());
    }
    return !(value instanceof Atom atom)
        || (atom.kind() != Value.Kind.NUMBER
            && !operators.has(atom.name())
            && !atom.name().equals("{}"));
  }

  private void operation(Compound value, Operators.Operator operator) {
    String name = value.functor();
    if (value.arguments().size() == 1) {
      token(atom(name) + (SYMBOLS.matcher(name).matches() ? "" : " "));
      operand(value.argument(0), operator, operator.right());
      return;
    }
    operand(value.argument(0), operator, operator.left());
    token(
        name.equals(",")
            ? ", "
            : TIGHT.contains(name) ? name : " " + (name.equals("|") ? name : atom(name)) + " ");
    operand(value.argument(1), operator, operator.right());
  }

  /** Two kinds of operator with one priority could be grouped either way, so they get brackets. */
  private void operand(Value value, Operators.Operator outer, int loosest) {
    boolean isAlike = value instanceof Compound inner && outer.equals(operatorOf(inner));
    boolean isOperator = value instanceof Atom atom && operators.has(atom.name());
    out.append(isOperator ? "(" : "");
    write(value, isAlike ? loosest : outer.priority() - 1);
    out.append(isOperator ? ")" : "");
  }

  private void arguments(List<Value> arguments) {
    PrologPrinter.writeArguments(arguments, out, part -> write(part, Operators.ARGUMENT));
  }
}
