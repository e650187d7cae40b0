package org.unilr.internal.grammar.goal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.goal.PrologTerm.Struct;

/** The clauses of some predicates. Immutable. */
public final class Program {

  /** A predicate's clauses, and the same by their first argument if that is always an atom. */
  private record Definition(List<Clause> clauses, Map<String, List<Clause>> byFirstAtom) {}

  private final Map<String, Definition> definitionByIndicator = new HashMap<>();

  /**
   * Indexes clauses by their predicates.
   *
   * @param dynamic the predicates that are defined even without a clause
   */
  public Program(List<Clause> clauses, Set<String> dynamic) {
    dynamic.forEach(indicator -> definitionByIndicator.put(indicator, definition(List.of())));
    clauses.stream()
        .collect(Collectors.groupingBy(clause -> ((Struct) clause.head()).indicator()))
        .forEach((indicator, own) -> definitionByIndicator.put(indicator, definition(own)));
  }

  private static Definition definition(List<Clause> clauses) {
    Map<String, List<Clause>> index = new HashMap<>();
    for (Clause clause : clauses) {
      String first = firstAtom(clause.head());
      if (first == null) {
        return new Definition(clauses, Map.of());
      }
      index.computeIfAbsent(first, atom -> new ArrayList<>(1)).add(clause);
    }
    return new Definition(clauses, index);
  }

  private static @Nullable String firstAtom(PrologTerm goal) {
    return goal instanceof Struct struct
            && struct.arity() > 0
            && struct.argument(0) instanceof Struct first
            && first.arity() == 0
        ? first.name
        : null;
  }

  /** Returns all the clauses of {@code name/arity}, or null if it is not defined. */
  public @Nullable List<Clause> clausesOf(String indicator) {
    Definition definition = definitionByIndicator.get(indicator);
    return definition == null ? null : definition.clauses;
  }

  public Set<String> indicators() {
    return definitionByIndicator.keySet();
  }

  /** Returns the clauses that may fit a goal, or null if its predicate is not defined. */
  @Nullable List<Clause> candidates(Struct goal) {
    Definition definition = definitionByIndicator.get(goal.indicator());
    if (definition == null) {
      return null;
    }
    String first = firstAtom(goal);
    return first == null || definition.byFirstAtom.isEmpty()
        ? definition.clauses
        : definition.byFirstAtom.getOrDefault(first, List.of());
  }
}
