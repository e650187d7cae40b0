package org.unilr.internal.grammar.value;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Structure;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.LimitException;

/**
 * Beta reduction to normal form. It evaluates with environments and reads the result back with a
 * new name for every binder, so no variable can be captured. Arguments are evaluated when needed,
 * so it finds a normal form whenever there is one.
 */
public final class Reducer {
  private static final int MOST_STEPS = 5_000_000;

  private final Budget budget;
  private final int mostDepth;
  private int depth;
  private int steps;
  private int binders;

  /** What a value evaluates to: a function, or something in normal form. */
  private sealed interface Result {}

  private record Closure(Value parameter, Value body, @Nullable Binding scope) implements Result {}

  private record Normal(Value value) implements Result {}

  /** A parameter with its argument, and the bindings around it. */
  private static final class Binding {
    final Value parameter;
    final Value argument;
    final @Nullable Binding argumentScope;
    final @Nullable Binding outer;
    @Nullable Result result;

    Binding(Closure function, Value argument, @Nullable Binding argumentScope) {
      this.parameter = function.parameter;
      this.argument = argument;
      this.argumentScope = argumentScope;
      this.outer = function.scope;
    }
  }

  public Reducer(Budget budget, int mostDepth) {
    this.budget = budget;
    this.mostDepth = mostDepth;
  }

  public Value reduce(Value value) {
    return reduce(value, UnaryOperator.identity());
  }

  /**
   * Returns the beta normal form.
   *
   * @param shorten is applied to it before its size is checked
   */
  public Value reduce(Value value, UnaryOperator<Value> shorten) {
    depth = 0;
    steps = 0;
    Value normal = shorten.apply(normalize(value, null));
    measure(normal);
    return normal;
  }

  private Value normalize(Value value, @Nullable Binding scope) {
    enter();
    Value normal = readBack(evaluate(value, scope));
    depth--;
    return normal;
  }

  private Result evaluate(Value value, @Nullable Binding scope) {
    if (value instanceof Variable
        || (value instanceof Atom atom && atom.kind() == Value.Kind.BOUND)) {
      return lookUp(value, scope);
    }
    if (value instanceof Compound compound) {
      if (compound.is(Functors.LAMBDA, 2) && Values.parts(compound.argument(0)).isEmpty()) {
        return new Closure(compound.argument(0), compound.argument(1), scope);
      }
      if (compound.is(Functors.LOGIC, 1)) {
        return evaluateNested(compound.argument(0), scope);
      }
      if (compound.is(Functors.APPLY, 2)) {
        return apply(evaluateNested(compound.argument(0), scope), compound.argument(1), scope);
      }
    }
    return new Normal(Values.mapParts(value, part -> normalize(part, scope)));
  }

  private Result evaluateNested(Value value, @Nullable Binding scope) {
    enter();
    Result result = evaluate(value, scope);
    depth--;
    return result;
  }

  private Result lookUp(Value name, @Nullable Binding scope) {
    for (Binding binding = scope; binding != null; binding = binding.outer) {
      if (binding.parameter.equals(name)) {
        Result result = binding.result;
        if (result == null) {
          result = evaluateNested(binding.argument, binding.argumentScope);
          binding.result = result;
        }
        return result;
      }
    }
    return new Normal(name);
  }

  private Result apply(Result function, Value argument, @Nullable Binding scope) {
    if (function instanceof Closure closure) {
      return evaluateNested(closure.body, new Binding(closure, argument, scope));
    }
    Value head = ((Normal) function).value;
    Value operand = normalize(argument, scope);
    if (head instanceof Atom atom && atom.kind() == Value.Kind.SYMBOL) {
      return new Normal(new Compound(atom.name(), List.of(operand), atom.span()));
    }
    if (head instanceof Compound compound && Functors.isPredicate(compound.functor())) {
      List<Value> arguments = new ArrayList<>(compound.arguments());
      arguments.add(operand);
      return new Normal(new Compound(compound.functor(), arguments, compound.span()));
    }
    return new Normal(new Compound(Functors.APPLY, head, operand));
  }

  private Value readBack(Result result) {
    if (result instanceof Normal normal) {
      return normal.value;
    }
    Closure closure = (Closure) result;
    String instance = Variable.INSTANCE + "b" + binders++;
    Value fresh =
        closure.parameter instanceof Variable variable
            ? new Variable(Variable.stem(variable.name()) + instance)
            : new Atom(
                Value.Kind.BOUND, Variable.stem(((Atom) closure.parameter).name()) + instance);
    return new Compound(
        Functors.LAMBDA, fresh, normalize(closure.body, new Binding(closure, fresh, null)));
  }

  /** Shared parts can make a normal form far larger than the work that it took. */
  private void measure(Value value) {
    enter();
    if (value instanceof Compound || value instanceof Structure) {
      for (Value part : Values.parts(value)) {
        measure(part);
      }
    }
    depth--;
  }

  public static LimitException tooDeep(int mostDepth) {
    return new LimitException(
        "a meaning does not reduce within " + mostDepth + " levels (maxTermDepth)");
  }

  private void enter() {
    budget.tick();
    if (++depth > mostDepth) {
      throw tooDeep(mostDepth);
    }
    if (++steps > MOST_STEPS) {
      throw new LimitException("a meaning does not reduce within " + MOST_STEPS + " steps");
    }
  }
}
