package org.unilr.internal.grammar.value;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Structure;
import org.unilr.internal.grammar.value.Value.Variable;

/** Prints values as NLTK does, so that NLTK reads them back. */
public final class NltkPrinter {
  private static final Set<String> CONNECTIVES = Set.of("&", "|", "->", "<->", "=", Functors.MERGE);
  private static final int FIRST_UNIQUE_NUMBER = 2;

  private final Set<String> namesInUse = new HashSet<>();
  private final Map<Value, String> nameByBinder = new HashMap<>();
  private final Map<Value, String> nameByVariable = new HashMap<>();
  private final Map<Value, String> nameByUnique = new HashMap<>();
  private final Map<String, Integer> suffixByStem = new HashMap<>();
  private StringBuilder out = new StringBuilder();

  private NltkPrinter() {}

  /** Prints a value on its own: logic without angle brackets, and symbols without quotes. */
  public static String print(Value value) {
    NltkPrinter printer = new NltkPrinter();
    Values.walk(value, printer::reserveFreeName);
    printer.bare(value);
    return printer.out.toString();
  }

  private void reserveFreeName(Value value) {
    if (value instanceof Atom atom && atom.kind() == Value.Kind.LOGIC) {
      namesInUse.add(atom.name());
    }
  }

  private void bare(Value value) {
    if (value instanceof Atom atom) {
      out.append(
          atom.kind() == Value.Kind.BOUND
              ? nameByBinder.getOrDefault(atom, Variable.stem(atom.name()))
              : atom.name());
    } else if (value instanceof Variable variable) {
      out.append(nameByVariable.computeIfAbsent(variable, this::variableName));
    } else if (value instanceof Structure structure) {
      structure(structure);
    } else {
      compound((Compound) value);
    }
  }

  private String variableName(Value variable) {
    String name = ((Variable) variable).name();
    return name.startsWith("?") ? name : "?v" + (nameByVariable.size() + 1);
  }

  private void compound(Compound value) {
    switch (value.functor()) {
      case Functors.LOGIC -> bare(value.argument(0));
      case Functors.TUPLE -> sequence("(", value.arguments(), ", ", ")");
      case Functors.CONCATENATION -> sequence("(", value.arguments(), "+", ")");
      case Functors.UNION -> sequence("{", value.arguments(), "+", "}");
      case Functors.SET -> set(value.arguments());
      case Functors.DRS -> box(value);
      case Functors.ARRAY -> array(value.arguments());
      case Functors.APPLY -> application(value);
      case Functors.LAMBDA, Functors.QUANTIFIER -> binders(value);
      case Functors.UNIQUE -> out.append(nameByUnique.computeIfAbsent(value, this::uniqueName));
      default -> operation(value);
    }
  }

  private String uniqueName(Value unique) {
    String name = ((Atom) ((Compound) unique).argument(0)).name().replaceAll("\\d+$", "");
    return name + (FIRST_UNIQUE_NUMBER + nameByUnique.size());
  }

  private void operation(Compound value) {
    if (value.is("-", 1)) {
      out.append('-');
      bare(value.argument(0));
    } else if (CONNECTIVES.contains(value.functor())) {
      out.append('(');
      operands(value);
      out.append(')');
    } else {
      sequence(value.functor() + "(", value.arguments(), ",", ")");
    }
  }

  private void operands(Compound value) {
    boolean associative =
        value.functor().equals("&") || value.functor().equals("|") || value.is(Functors.MERGE, 2);
    for (int i = 0; i < value.arguments().size(); i++) {
      out.append(i == 0 ? "" : " " + value.functor() + " ");
      if (associative
          && value.argument(i) instanceof Compound inner
          && inner.is(value.functor(), 2)) {
        operands(inner);
      } else {
        bare(value.argument(i));
      }
    }
  }

  private void application(Compound value) {
    List<Value> arguments = Values.functionAndArguments(value);
    Value function = arguments.remove(0);
    boolean simple = !(function instanceof Compound head) || head.is(Functors.UNIQUE, 2);
    sequence(simple ? "" : "(", List.of(function), "", simple ? "" : ")");
    sequence("(", arguments, ",", ")");
  }

  private void box(Compound box) {
    List<String> referents = printed(Values.parts(box.argument(0)));
    referents.sort(
        Comparator.comparing(
                (String name) ->
                    name.matches("e\\d*")
                        ? 1
                        : name.matches("[A-Z]\\d*") ? 2 : name.matches("[a-z]\\d*") ? 3 : 0)
            .thenComparing(name -> name.replaceAll("\\d+$", ""))
            .thenComparing(String::length)
            .thenComparing(Comparator.naturalOrder()));
    out.append("([").append(String.join(",", referents));
    sequence("],[", Values.parts(box.argument(1)), ", ", "])");
  }

  /** As in NLTK, an individual whose name is taken becomes z1, z2, and so on. */
  private void referent(Compound lambda) {
    String wanted = Variable.stem(((Atom) lambda.argument(0)).name());
    String name =
        unusedName(
            namesInUse.contains(wanted) && wanted.matches("[a-df-z]\\d*")
                ? "z" + suffixByStem.merge("z", 1, Integer::sum)
                : wanted);
    nameByBinder.put(lambda.argument(0), name);
    bare(lambda.argument(1));
  }

  private void binders(Compound first) {
    Compound scope = Discourse.lambdaOf(first);
    if (scope != null) {
      referent(scope);
      return;
    }
    String operator = binderOperator(first);
    out.append(operator);
    List<String> names = new ArrayList<>();
    Value body = first;
    while (body instanceof Compound binder && binderOperator(binder).equals(operator)) {
      Compound lambda = binder.is(Functors.LAMBDA, 2) ? binder : (Compound) binder.argument(1);
      String name = unusedName(Variable.stem(((Atom) lambda.argument(0)).name()));
      nameByBinder.put(lambda.argument(0), name);
      names.add(name);
      body = lambda.argument(1);
    }
    out.append(String.join(" ", names)).append('.');
    bare(body);
    names.forEach(namesInUse::remove);
  }

  private static String binderOperator(Compound value) {
    if (value.is(Functors.QUANTIFIER, 2)) {
      return ((Atom) value.argument(0)).name() + " ";
    }
    return value.is(Functors.LAMBDA, 2) ? "\\" : "";
  }

  /** Keeps the letter, by which NLTK tells individuals, events and functions apart. */
  private String unusedName(String wanted) {
    String stem = wanted.replaceAll("\\d+$", "");
    String name = stem.isEmpty() ? "x" + wanted : wanted;
    while (!namesInUse.add(name)) {
      name = (stem.isEmpty() ? "x" : stem) + suffixByStem.merge(stem, 1, Integer::sum);
    }
    return name;
  }

  private List<String> printed(Collection<Value> elements) {
    StringBuilder whole = out;
    List<String> printed = new ArrayList<>();
    for (Value element : elements) {
      out = new StringBuilder();
      bare(element);
      printed.add(out.toString());
    }
    out = whole;
    return printed;
  }

  private void set(List<Value> elements) {
    List<String> printed = printed(elements);
    Collections.sort(printed);
    out.append('{').append(printed.isEmpty() ? "/" : String.join(", ", printed)).append('}');
  }

  private void array(List<Value> elements) {
    out.append('[');
    for (int i = 0; i < elements.size(); i++) {
      out.append(i == 0 ? "" : ", ");
      featureValue(elements.get(i));
    }
    out.append(']');
  }

  private void structure(Structure structure) {
    if (structure.type() != null) {
      bare(structure.type());
    }
    Map<String, Value> features = new TreeMap<>(structure.features());
    Value slash = features.remove(Structure.SLASH);
    String separator = "";
    out.append('[');
    for (Map.Entry<String, Value> feature : features.entrySet()) {
      out.append(separator);
      separator = ", ";
      Value value = feature.getValue();
      if (value.equals(Atom.TRUE) || value.equals(Atom.FALSE)) {
        out.append(value.equals(Atom.TRUE) ? '+' : '-').append(feature.getKey());
      } else {
        out.append(feature.getKey()).append('=');
        featureValue(value);
      }
    }
    out.append(']');
    if (slash != null && !slash.equals(Atom.FALSE)) {
      out.append('/');
      bare(slash);
    }
  }

  private void featureValue(Value value) {
    if (value instanceof Atom atom && atom.kind() == Value.Kind.SYMBOL) {
      String quote = atom.name().contains("'") && !atom.name().contains("\"") ? "\"" : "'";
      out.append(quote + atom.name().replace("\\", "\\\\").replace(quote, "\\" + quote) + quote);
    } else if (value instanceof Compound logic && logic.is(Functors.LOGIC, 1)) {
      sequence("<", logic.arguments(), "", ">");
    } else {
      bare(value);
    }
  }

  private void sequence(String open, Collection<Value> elements, String separator, String close) {
    out.append(open);
    String before = "";
    for (Value element : elements) {
      out.append(before);
      bare(element);
      before = separator;
    }
    out.append(close);
  }
}
