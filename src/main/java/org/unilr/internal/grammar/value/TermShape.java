package org.unilr.internal.grammar.value;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Structure;
import org.unilr.internal.grammar.value.Value.Variable;

/**
 * A value as applications see it: a functor with its arguments, in which conjunctions, lists and
 * applications are flat.
 */
public record TermShape(String functor, List<Value> arguments, @Nullable Span span) {
  private static final String LIST = "[]";

  /** Tells whether a value is a variable, also one under a binder of NLTK's logic. */
  public static boolean isVariable(Value value) {
    return value instanceof Variable
        || (value instanceof Atom atom && atom.kind() == Value.Kind.BOUND);
  }

  /** Returns the shape of a value that is not a variable. */
  public static TermShape of(Value value) {
    Compound scope = Discourse.lambdaOf(value);
    if (scope != null) {
      return of(scope.argument(1));
    }
    if (value instanceof Atom atom) {
      return new TermShape(
          atom.kind() == Value.Kind.BOUND ? Variable.stem(atom.name()) : atom.name(),
          List.of(),
          atom.span());
    }
    if (value instanceof Structure structure) {
      return new TermShape(
          structure.type() instanceof Atom type ? type.name() : LIST,
          structure.features().entrySet().stream()
              .<Value>map(
                  feature -> new Compound("=", Atom.symbol(feature.getKey()), feature.getValue()))
              .toList(),
          null);
    }
    Compound compound = (Compound) value;
    if (compound.is(Functors.LOGIC, 1) && !(compound.argument(0) instanceof Variable)) {
      return of(compound.argument(0));
    }
    if (compound.is(Functors.AND, 2)) {
      return new TermShape(Functors.AND, Values.conjuncts(compound), null);
    }
    if (compound.is(Functors.CONS, 2)) {
      return list(compound);
    }
    if (compound.is(Functors.APPLY, 2)) {
      return application(compound);
    }
    if (compound.is(Functors.QUANTIFIER, 2) && compound.argument(0) instanceof Atom name) {
      return new TermShape(name.name(), List.of(compound.argument(1)), null);
    }
    return new TermShape(
        compound.functor().length() > 1 && compound.functor().startsWith("$")
            ? compound.functor().substring(1)
            : compound.functor(),
        compound.arguments(),
        compound.span());
  }

  private static TermShape list(Compound first) {
    List<Value> elements = Values.elementsAndTail(first);
    boolean isClosed = elements.get(elements.size() - 1).equals(Atom.EMPTY_LIST);
    if (isClosed) {
      elements.remove(elements.size() - 1);
    }
    return new TermShape(isClosed ? LIST : "[|]", elements, null);
  }

  private static TermShape application(Compound applied) {
    List<Value> parts = Values.functionAndArguments(applied);
    return parts.get(0) instanceof Atom atom && atom.kind() != Value.Kind.BOUND
        ? new TermShape(atom.name(), parts.subList(1, parts.size()), atom.span())
        : new TermShape("apply", parts, null);
  }
}
