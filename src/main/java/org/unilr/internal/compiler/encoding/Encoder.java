package org.unilr.internal.compiler.encoding;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Element;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.grammar.term.Heap;
import org.unilr.internal.grammar.term.Term;
import org.unilr.internal.grammar.value.Functors;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Structure;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;

/** Builds terms on a heap from values. The values given to one encoder share their variables. */
public class Encoder {
  private final Vocabulary vocabulary;
  private final Heap heap;
  private final Map<Variable, Integer> addressByVariable;

  public Encoder(Vocabulary vocabulary, Heap heap, Map<Variable, Integer> addressByVariable) {
    this.vocabulary = vocabulary;
    this.heap = heap;
    this.addressByVariable = addressByVariable;
  }

  public final int category(Category category) {
    return structure(vocabulary.categoryLayout(category.name()), category.features());
  }

  /** A word is a free variable, unless the rule captures it. */
  public final int element(Element element) {
    if (element instanceof Terminal word) {
      return word.capture() == null ? heap.newVariable() : value(word.capture(), "word");
    }
    return category((Category) element);
  }

  /** Encodes the value of a feature, or a part of it. */
  public final int value(Value value, String feature) {
    if (value instanceof Variable variable) {
      return addressByVariable.computeIfAbsent(variable, fresh -> heap.newVariable());
    }
    if (value instanceof Structure structure) {
      return nested(structure, feature);
    }
    if (value instanceof Compound compound) {
      return Values.isComputed(compound)
          ? computed(compound, feature)
          : compound(compound, feature);
    }
    Atom atom = (Atom) value;
    if (vocabulary.namesAreCategories() && vocabulary.nestedLayout(feature, atom) != null) {
      return nested(new Structure(atom, Map.of()), feature);
    }
    int functor = vocabulary.functorOf(atom);
    // Evaluation numbers bound variables, so they need no place in the vocabulary.
    boolean numbered = functor < 0 && atom.kind() == Value.Kind.BOUND;
    assert functor >= 0 || numbered : atom;
    return heap.newAtom(numbered ? -Integer.parseInt(atom.name()) : functor);
  }

  /** Encodes logic, a tuple or a set. By default it stays as it is written. */
  protected int computed(Compound value, String feature) {
    return compound(value, feature);
  }

  /** Receives each nested structure, and the variable that is its link. */
  protected void linked(String feature, @Nullable Value type, int link) {}

  public final int tuple(int... elements) {
    int tuple = heap.newStructure(Term.TUPLE, elements.length);
    for (int i = 0; i < elements.length; i++) {
      heap.setArgument(tuple, i, elements[i]);
    }
    return tuple;
  }

  private int compound(Compound compound, String feature) {
    if (compound.is(Functors.NAMED, 2)) {
      int named = value(compound.argument(1), feature);
      boolean unified = heap.unify(value(compound.argument(0), feature), named);
      assert unified : "the name is a variable of its own";
      return named;
    }
    int address =
        heap.newStructure(vocabulary.functorOf(compound.functor()), compound.arguments().size());
    for (int i = 0; i < compound.arguments().size(); i++) {
      heap.setArgument(address, i, value(compound.argument(i), feature));
    }
    return address;
  }

  private int nested(Structure structure, String feature) {
    Layout layout = requireNonNull(vocabulary.nestedLayout(feature, structure.type()));
    int address = structure(layout, structure.features());
    Value type = structure.type();
    if (layout.type() == null && type != null) {
      int name =
          type instanceof Atom ? heap.newAtom(vocabulary.functorOf(type)) : value(type, feature);
      heap.setArgument(address, layout.typeSlot(), name);
    }
    linked(feature, type, heap.argument(address, layout.linkSlot()));
    return address;
  }

  private int structure(Layout layout, Map<String, Value> features) {
    int address = heap.newStructure(layout.functor(), layout.arity());
    features.forEach(
        (feature, value) ->
            heap.setArgument(address, layout.slotOf(feature), value(value, feature)));
    int slash = layout.slotOf(Structure.SLASH);
    if (slash >= 0 && !features.containsKey(Structure.SLASH)) {
      heap.setArgument(address, slash, heap.newAtom(vocabulary.functorOf(Atom.FALSE)));
    }
    return address;
  }
}
