package org.unilr.internal.parser.semantics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Functors;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;

/**
 * Reads predicates and their arguments off a meaning. A variable's predicate is the first word that
 * is applied to it alone, and each {@code role(Variable, Argument)} gives it an argument. Any other
 * word that is applied to several terms has those as its arguments.
 */
public final class Predications {
  /** A predicate with its arguments, which are named after their roles. */
  public record Predication(NamedSpan predicate, List<NamedSpan> arguments, boolean negated) {}

  private final Map<Value, NamedSpan> predicateByVariable = new LinkedHashMap<>();
  private final Set<NamedSpan> negated = new HashSet<>();
  private final Set<Value> denied;
  private final List<Compound> relations = new ArrayList<>();

  private Predications(Value meaning) {
    denied = Negation.deniedIn(meaning);
  }

  /** Returns the predicates that have arguments, in the order of their words. */
  public static List<Predication> of(Value meaning) {
    Predications found = new Predications(meaning);
    found.collect(meaning);
    Map<NamedSpan, Set<NamedSpan>> argumentsByPredicate = new LinkedHashMap<>();
    for (Compound relation : found.relations) {
      NamedSpan owner =
          relation.arguments().size() == 2 && relation.argument(0) instanceof Variable
              ? found.predicateByVariable.get(relation.argument(0))
              : null;
      NamedSpan predicate =
          owner != null || relation.span() == null
              ? owner
              : new NamedSpan(relation.functor(), relation.span());
      for (int i = owner != null ? 1 : 0;
          predicate != null && i < relation.arguments().size();
          i++) {
        Span span = found.spanOf(relation.argument(i));
        if (span != null) {
          argumentsByPredicate
              .computeIfAbsent(predicate, key -> new LinkedHashSet<>())
              .add(new NamedSpan(owner != null ? relation.functor() : "arg" + (i + 1), span));
        }
      }
    }
    return argumentsByPredicate.entrySet().stream()
        .map(
            entry ->
                new Predication(
                    entry.getKey(),
                    List.copyOf(entry.getValue()),
                    found.negated.contains(entry.getKey())))
        .sorted(Comparator.comparingInt(predication -> predication.predicate.span().start()))
        .toList();
  }

  private void collect(Value value) {
    if (value instanceof Compound compound && Functors.isPredicate(compound.functor())) {
      // The nouns of a denied clause are not denied themselves.
      if (compound.span() != null && denied.contains(compound)) {
        negated.add(new NamedSpan(compound.functor(), compound.span()));
      }
      if (compound.arguments().size() > 1) {
        relations.add(compound);
      } else if (compound.span() != null && compound.argument(0) instanceof Variable variable) {
        predicateByVariable.putIfAbsent(
            variable, new NamedSpan(compound.functor(), compound.span()));
      }
    }
    if (value instanceof Compound quantifier && quantifier.is("q", 3) && denied.contains(value)) {
      Set<Value> inside = Negation.deniedIn(value);
      Negation.deniedIn(new Compound("not", value)).forEach(denied::remove);
      denied.addAll(inside);
    }
    Values.parts(value).forEach(this::collect);
  }

  private @Nullable Span spanOf(Value argument) {
    NamedSpan predicate = argument instanceof Variable ? predicateByVariable.get(argument) : null;
    return predicate != null ? predicate.span() : Span.around(argument);
  }
}
