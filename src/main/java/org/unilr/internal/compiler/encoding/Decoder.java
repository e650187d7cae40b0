package org.unilr.internal.compiler.encoding;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.term.TermView;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Structure;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.support.limit.LimitException;

/** Reads terms back into values. A variable is named after its address. */
public final class Decoder {
  private static final int MOST_PARTS = 5_000_000;

  private final WordAtoms atoms;
  private final TermView terms;
  private final int mostDepth;
  private int parts;

  public Decoder(WordAtoms atoms, TermView terms, int mostDepth) {
    this.atoms = atoms;
    this.terms = terms;
    this.mostDepth = mostDepth;
  }

  /** Returns the address that a decoded variable is named after, or -1 for any other variable. */
  public static int addressOf(Variable variable) {
    String name = variable.name();
    return name.charAt(0) == Variable.INSTANCE && Character.isDigit(name.charAt(1))
        ? Integer.parseInt(name.substring(1))
        : -1;
  }

  public Value decode(int address) {
    parts = 0;
    return decode(address, 0);
  }

  private Value decode(int address, int depth) {
    if (depth > mostDepth || ++parts > MOST_PARTS) {
      throw new LimitException(
          "a value grew past " + mostDepth + " levels (maxTermDepth) or " + MOST_PARTS + " parts");
    }
    if (terms.isVariable(address)) {
      return new Variable(Variable.INSTANCE + String.valueOf(terms.resolve(address)));
    }
    int functor = terms.functor(address);
    Object meaning =
        functor < 0 ? new Atom(Value.Kind.BOUND, "" + -functor) : atoms.meaningOf(functor);
    if (meaning instanceof Atom atom) {
      return atom;
    }
    if (meaning instanceof Layout layout) {
      return structure(layout, address, depth);
    }
    List<Value> arguments = new ArrayList<>();
    for (int i = 0; i < terms.arity(address); i++) {
      arguments.add(decode(terms.argument(address, i), depth + 1));
    }
    return new Compound((String) meaning, arguments);
  }

  private Value structure(Layout layout, int address, int depth) {
    Map<String, Value> features = new LinkedHashMap<>();
    for (String feature : layout.features()) {
      features.put(feature, decode(terms.argument(address, features.size()), depth + 1));
    }
    Value type = layout.type();
    return new Structure(
        type != null ? type : decode(terms.argument(address, layout.typeSlot()), depth + 1),
        features);
  }

  /** Drops the features, and the types, that are variables which occur only once. */
  public static Value withoutUnconstrained(Value value) {
    Map<Variable, Integer> occurrences = Values.occurrences(value);
    return prune(value, part -> part instanceof Variable && occurrences.getOrDefault(part, 0) == 1);
  }

  private static Value prune(Value value, Predicate<@Nullable Value> unconstrained) {
    Value pruned = Values.mapParts(value, part -> prune(part, unconstrained));
    if (!(pruned instanceof Structure structure)) {
      return pruned;
    }
    structure.features().values().removeIf(unconstrained);
    structure.features().remove(Structure.SLASH, Atom.FALSE);
    return unconstrained.test(structure.type())
        ? new Structure(null, structure.features())
        : structure;
  }
}
