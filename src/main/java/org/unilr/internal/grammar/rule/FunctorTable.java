package org.unilr.internal.grammar.rule;

import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Variable;

/** The kinds of a grammar's functors: those that it declares, and the few that are built in. */
public final class FunctorTable {
  private final Map<FunctorKind, Set<String>> declared;
  private final Map<String, Set<FunctorKind>> kindsByFunctor = new HashMap<>();

  public FunctorTable(Map<FunctorKind, Set<String>> declared) {
    this.declared = Map.copyOf(declared);
    for (FunctorKind kind : FunctorKind.values()) {
      kind.builtIn.forEach(functor -> add(functor, kind));
      declared(kind).forEach(functor -> add(functor, kind));
    }
  }

  private void add(String functor, FunctorKind kind) {
    kindsByFunctor.computeIfAbsent(functor, key -> EnumSet.noneOf(FunctorKind.class)).add(kind);
  }

  /** Returns the functors that the grammar itself gives a kind, in the order in which it does. */
  public Collection<String> declared(FunctorKind kind) {
    Set<String> functors = declared.get(kind);
    return functors == null ? List.of() : functors;
  }

  /** Returns the name of the agent's role, which is the first that a subject can have. */
  public Optional<String> agentRole() {
    return declared(FunctorKind.SUBJECT).stream().findFirst();
  }

  public boolean declares(FunctorKind kind) {
    return declared.containsKey(kind);
  }

  public Set<FunctorKind> kindsOf(String functor) {
    return kindsByFunctor.getOrDefault(functor, Set.of());
  }

  public boolean is(FunctorKind kind, String functor) {
    return kindsOf(functor).contains(kind);
  }

  /** Tells whether a value is an atom or a compound with a functor of some kind. */
  public boolean is(FunctorKind kind, Value value) {
    return value instanceof Compound compound
        ? is(kind, compound.functor())
        : value instanceof Atom atom && is(kind, atom.name());
  }

  /** Returns the value as a quantifier with its three arguments, or null if it is none. */
  public @Nullable Compound asQuantifier(Value value) {
    return value instanceof Compound term
            && term.arguments().size() == 3
            && term.argument(1) instanceof Variable
            && is(FunctorKind.QUANTIFIES, term.functor())
        ? term
        : null;
  }
}
