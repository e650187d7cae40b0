package org.unilr.internal.grammar.value;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Variable;

/** Computes NLTK's values once their variables are filled in: logic, concatenations and unions. */
public final class NltkEvaluator {
  private final Reducer reducer;
  private final boolean forComparison;

  private NltkEvaluator(Reducer reducer, boolean forComparison) {
    this.reducer = reducer;
    this.forComparison = forComparison;
  }

  /** Keeps the names that the grammar gave to bound variables. */
  public static Value forDisplay(Value value, Reducer reducer) {
    return new NltkEvaluator(reducer, false).evaluate(value);
  }

  /** Names bound variables 1, 2, ... by depth and sorts sets, so that equal values look equal. */
  public static Value forComparison(Value value, Reducer reducer) {
    return new NltkEvaluator(reducer, true).evaluate(value);
  }

  private Value evaluate(Value value) {
    if (value instanceof Compound logic && logic.is(Functors.LOGIC, 1)) {
      Value reduced = reducer.reduce(logic);
      if (Values.contains(
          reduced, part -> part instanceof Compound joined && joined.is(Functors.MERGE, 2))) {
        reduced = Discourse.merged(reduced);
      }
      return new Compound(
          Functors.LOGIC, forComparison ? numberBinders(reduced, new ArrayList<>()) : reduced);
    }
    Value evaluated = Values.mapParts(value, this::evaluate);
    if (!(evaluated instanceof Compound compound)) {
      return evaluated;
    }
    return switch (compound.functor()) {
      case Functors.CONCATENATION -> join(compound, Functors.TUPLE);
      case Functors.UNION -> join(compound, Functors.SET);
      case Functors.SET -> collection(Functors.SET, compound.arguments());
      default -> compound;
    };
  }

  private Value join(Compound operation, String functor) {
    if (operation.arguments().stream().anyMatch(operand -> isOpen(operand, operation))) {
      return operation;
    }
    List<Value> elements = new ArrayList<>();
    for (Value operand : operation.arguments()) {
      if (operand instanceof Compound inner && inner.functor().equals(functor)) {
        elements.addAll(inner.arguments());
      } else {
        elements.add(operand);
      }
    }
    return collection(functor, elements);
  }

  private static boolean isOpen(Value operand, Compound operation) {
    return operand instanceof Variable
        || (operand instanceof Compound inner && inner.functor().equals(operation.functor()));
  }

  private Value collection(String functor, List<Value> elements) {
    if (!functor.equals(Functors.SET)) {
      return new Compound(functor, elements);
    }
    Map<String, Value> distinct = forComparison ? new TreeMap<>() : new LinkedHashMap<>();
    for (Value element : elements) {
      distinct.putIfAbsent(numberBinders(element, new ArrayList<>()).toString(), element);
    }
    return new Compound(functor, List.copyOf(distinct.values()));
  }

  private static Value numberBinders(Value value, List<Value> binders) {
    if (value instanceof Atom atom && atom.kind() == Value.Kind.BOUND) {
      return new Atom(Value.Kind.BOUND, String.valueOf(binders.lastIndexOf(atom) + 1));
    }
    if (value instanceof Compound lambda && lambda.is(Functors.LAMBDA, 2)) {
      binders.add(lambda.argument(0));
      Value numbered = Values.mapParts(lambda, part -> numberBinders(part, binders));
      binders.remove(binders.size() - 1);
      return numbered;
    }
    return Values.mapParts(value, part -> numberBinders(part, binders));
  }
}
