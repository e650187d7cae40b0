package org.unilr.internal.grammar.value;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Structure;
import org.unilr.internal.grammar.value.Value.Variable;

/** Prints values in the syntax of {@code .ug} files, so that they read back. */
public final class PrologPrinter {
  private static final Pattern PLAIN_NAME =
      Pattern.compile("[\\p{Ll}\\p{Lo}][\\p{L}\\p{M}\\p{N}_]*");
  private static final int ANY_OPERATOR = 2;
  private static final int CONJUNCTION = 1;
  private static final int NO_OPERATOR = 0;

  private final Map<Variable, String> nameByVariable = new HashMap<>();
  private final Set<String> namesInUse = new HashSet<>();
  private final Map<String, Integer> suffixByStem = new HashMap<>();
  private final StringBuilder out = new StringBuilder();
  private final String beforeNumber;

  public PrologPrinter() {
    this("");
  }

  /**
   * Makes a printer.
   *
   * @param beforeNumber separates a variable's name from the number that makes it unique
   */
  public PrologPrinter(String beforeNumber) {
    this.beforeNumber = beforeNumber;
  }

  /** Prints one value. Use an instance instead where several values share variables. */
  public static String print(Value value) {
    return new PrologPrinter().text(value);
  }

  public String text(Value value) {
    out.setLength(0);
    write(value, ANY_OPERATOR);
    return out.toString();
  }

  /** Returns a name as an atom, quoted if it has to be. */
  public static String atom(String name) {
    return isPlain(name) ? name : quote(name, '\'');
  }

  private static boolean isPlain(String name) {
    boolean ascii = !name.isEmpty() && name.charAt(0) != '_';
    for (int i = 0; ascii && i < name.length(); i++) {
      ascii = (name.charAt(i) >= 'a' && name.charAt(i) <= 'z') || name.charAt(i) == '_';
    }
    return ascii || PLAIN_NAME.matcher(name).matches();
  }

  public static String quote(String text, char mark) {
    StringBuilder quoted = new StringBuilder().append(mark);
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (Character.isISOControl(character)) {
        quoted.append("\\x").append(Integer.toHexString(character)).append('\\');
      } else {
        quoted.append(character == mark || character == '\\' ? "\\" : "").append(character);
      }
    }
    return quoted.append(mark).toString();
  }

  private void write(Value value, int loosest) {
    if (value instanceof Atom atom) {
      out.append(
          atom.kind() == Value.Kind.SYMBOL || atom.kind() == Value.Kind.TEXT
              ? atom(atom.name())
              : atom.name());
    } else if (value instanceof Variable variable) {
      out.append(nameByVariable.computeIfAbsent(variable, this::unusedName));
    } else if (value instanceof Structure structure) {
      structure(structure);
    } else {
      compound((Compound) value, loosest);
    }
  }

  private String unusedName(Variable variable) {
    String wanted = Variable.stem(variable.name());
    if (wanted.equals("_")) {
      return wanted;
    }
    String stem = wanted.isEmpty() ? "X" : wanted;
    String name = stem;
    while (!namesInUse.add(name)) {
      name = stem + beforeNumber + suffixByStem.merge(stem, 2, (last, unused) -> last + 1);
    }
    return name;
  }

  private void compound(Compound value, int loosest) {
    if (value.is(Functors.CONS, 2)) {
      writeList(value, out, this::argument);
    } else if (value.is(Functors.LAMBDA, 2)) {
      infix(value, "^", NO_OPERATOR, ANY_OPERATOR, loosest < ANY_OPERATOR);
    } else if (value.is("&", 2)) {
      infix(value, " & ", CONJUNCTION, CONJUNCTION, loosest < CONJUNCTION);
    } else if (value.is(Functors.APPLY, 2)) {
      application(value);
    } else {
      out.append(atom(value.functor()));
      writeArguments(value.arguments(), out, this::argument);
    }
  }

  private void infix(Compound value, String operator, int left, int right, boolean bracketed) {
    out.append(bracketed ? "(" : "");
    write(value.argument(0), left);
    out.append(operator);
    write(value.argument(1), right);
    out.append(bracketed ? ")" : "");
  }

  private void application(Compound value) {
    List<Value> arguments = Values.functionAndArguments(value);
    Value function = arguments.remove(0);
    boolean bracketed =
        function instanceof Compound head
            && !head.is(Functors.LAMBDA, 2)
            && !head.is(Functors.AND, 2);
    out.append(bracketed ? "(" : "");
    write(function, NO_OPERATOR);
    out.append(bracketed ? ")" : "");
    writeArguments(arguments, out, this::argument);
  }

  private void argument(Value value) {
    write(value, ANY_OPERATOR);
  }

  static void writeArguments(List<Value> arguments, StringBuilder out, Consumer<Value> writer) {
    writeAll("(", arguments, out, writer);
    out.append(')');
  }

  static void writeList(Compound list, StringBuilder out, Consumer<Value> writer) {
    List<Value> elements = Values.elementsAndTail(list);
    Value tail = elements.remove(elements.size() - 1);
    writeAll("[", elements, out, writer);
    writeAll("|", tail.equals(Atom.EMPTY_LIST) ? List.of() : List.of(tail), out, writer);
    out.append(']');
  }

  private static void writeAll(
      String first, List<Value> values, StringBuilder out, Consumer<Value> writer) {
    for (int i = 0; i < values.size(); i++) {
      out.append(i == 0 ? first : ", ");
      writer.accept(values.get(i));
    }
  }

  private void structure(Structure structure) {
    if (structure.type() != null) {
      write(structure.type(), NO_OPERATOR);
      if (structure.features().isEmpty()) {
        return;
      }
      out.append(':');
    }
    String before = "";
    out.append('[');
    for (Map.Entry<String, Value> feature : structure.features().entrySet()) {
      out.append(before).append(atom(feature.getKey())).append('=');
      write(feature.getValue(), ANY_OPERATOR);
      before = ",";
    }
    out.append(']');
  }
}
