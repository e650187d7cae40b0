package org.unilr.internal.grammar.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;

/**
 * NLTK's discourse representation structures, or <em>boxes</em>. A box's referents reach beyond it,
 * into the boxes that are joined to it and into what it implies. So each gets a binder around all
 * of those, which reduction renames like any other.
 */
public final class Discourse {
  private static final Atom REFERENT = new Atom(Value.Kind.RESERVED, Functors.REFERENT);

  private Discourse() {}

  /** Gives the referents of an expression, as it is written, their binders. */
  public static Value scoped(Value value) {
    Set<String> names = new LinkedHashSet<>();
    Value body =
        value instanceof Compound implication && implication.is("->", 2)
            ? new Compound(
                "->", chain(implication.argument(0), names), scoped(implication.argument(1)))
            : chain(value, names);
    List<String> outermostLast = new ArrayList<>(names);
    Collections.reverse(outermostLast);
    for (String name : outermostLast) {
      Atom bound = new Atom(Value.Kind.BOUND, name);
      body = binder(bound, replaced(body, new Atom(Value.Kind.LOGIC, name), bound));
    }
    return body;
  }

  /**
   * Collects the referents of joined boxes. One that comes a second time is another, and stays
   * within its box.
   */
  private static Value chain(Value value, Set<String> names) {
    if (value instanceof Compound implication && implication.is("->", 2)) {
      return scoped(value);
    }
    if (value instanceof Compound joined && joined.is(Functors.MERGE, 2)) {
      return new Compound(
          Functors.MERGE, chain(joined.argument(0), names), chain(joined.argument(1), names));
    }
    Value inner = Values.mapParts(value, Discourse::scoped);
    if (value instanceof Compound box && box.is(Functors.DRS, 2)) {
      for (Value referent : Values.parts(box.argument(0))) {
        if (referent instanceof Atom atom && !names.add(atom.name())) {
          Atom bound = new Atom(Value.Kind.BOUND, atom.name());
          inner = binder(bound, replaced(inner, atom, bound));
        }
      }
    }
    return inner;
  }

  private static Value replaced(Value value, Value old, Value replacement) {
    return value.equals(old)
        ? replacement
        : Values.mapParts(value, part -> replaced(part, old, replacement));
  }

  private static Value binder(Value referent, Value body) {
    return new Compound(
        Functors.QUANTIFIER, REFERENT, new Compound(Functors.LAMBDA, referent, body));
  }

  /** Returns the lambda of a referent's binder, or null for any other value. */
  static @Nullable Compound lambdaOf(Value value) {
    return value instanceof Compound binder
            && binder.is(Functors.QUANTIFIER, 2)
            && binder.argument(0).equals(REFERENT)
        ? (Compound) binder.argument(1)
        : null;
  }

  /** Merges the joined boxes of a reduced expression. */
  static Value merged(Value value) {
    Value inner = Values.mapParts(value, Discourse::merged);
    if (!(inner instanceof Compound joined) || !joined.is(Functors.MERGE, 2)) {
      return inner;
    }
    List<Value> referents = new ArrayList<>();
    Compound first = opened(joined.argument(0), referents);
    Compound second = opened(joined.argument(1), referents);
    if (first == null || second == null) {
      return inner;
    }
    Value box =
        new Compound(
            Functors.DRS,
            both(first.argument(0), second.argument(0)),
            both(first.argument(1), second.argument(1)));
    for (int at = referents.size() - 1; at >= 0; at--) {
      box = binder(referents.get(at), box);
    }
    return box;
  }

  /**
   * Returns the box under some binders, which it adds to a list. An implication is a box with one
   * condition.
   */
  private static @Nullable Compound opened(Value value, List<Value> referents) {
    List<Compound> lambdas = new ArrayList<>();
    Value body = value;
    for (Compound lambda = lambdaOf(body); lambda != null; lambda = lambdaOf(body)) {
      lambdas.add(lambda);
      body = lambda.argument(1);
    }
    if (body instanceof Compound implication && implication.is("->", 2)) {
      return new Compound(
          Functors.DRS, new Compound(Functors.ARRAY), new Compound(Functors.ARRAY, value));
    }
    for (Compound lambda : lambdas) {
      // One box may be used twice, and then has the same names twice.
      Atom name = (Atom) lambda.argument(0);
      Atom unique =
          referents.contains(name)
              ? new Atom(Value.Kind.BOUND, name.name() + "m" + referents.size())
              : name;
      body = replaced(body, name, unique);
      referents.add(unique);
    }
    return body instanceof Compound box && box.is(Functors.DRS, 2) ? box : null;
  }

  private static Value both(Value first, Value second) {
    return new Compound(
        Functors.ARRAY,
        Stream.concat(Values.parts(first).stream(), Values.parts(second).stream()).toList());
  }
}
