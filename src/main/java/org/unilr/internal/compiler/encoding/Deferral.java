package org.unilr.internal.compiler.encoding;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.value.Functors;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Structure;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;

/**
 * Finds the features that rules only build and never test, such as NLTK's {@code SEM}. They cannot
 * make a derivation fail, and left in they would defeat packing, so they wait for phase three.
 */
public final class Deferral {
  /** Defers nothing. */
  static final Deferral NONE = new Deferral();

  private record Slot(String category, String feature) {}

  private final Map<String, Set<String>> deferredByCategory = new HashMap<>();
  private boolean changed;

  /** Slots whose values are always untyped structures, which a daughter can take apart safely. */
  private final Set<Slot> structured = new HashSet<>();

  private Deferral() {}

  static Deferral of(Grammar grammar, LookalikeRules lookalikes) {
    Deferral deferral = new Deferral();
    for (Rule rule : grammar.rules()) {
      for (Category category : rule.categories()) {
        deferral
            .deferredByCategory
            .computeIfAbsent(category.name(), name -> new HashSet<>())
            .addAll(category.features().keySet());
      }
    }
    deferral.deferredByCategory.forEach(
        (category, features) -> {
          features.remove(Structure.SLASH);
          features.forEach(feature -> deferral.structured.add(new Slot(category, feature)));
        });
    // Nearly all features are tested against an atom somewhere, which is quick to see.
    for (Rule rule : grammar.rules()) {
      for (Category daughter : rule.daughterCategories()) {
        for (String feature : deferral.deferredIn(daughter)) {
          if (daughter.features().get(feature) instanceof Atom) {
            deferral.keep(new Slot(daughter.name(), feature));
          }
        }
      }
    }
    do {
      deferral.changed = false;
      for (int index = 0; index < grammar.rules().size(); index++) {
        deferral.keepTested(grammar.rule(index));
        for (int lookalike : lookalikes.of(index)) {
          deferral.keepDifferences(grammar.rule(index), grammar.rule(lookalike));
        }
      }
    } while (deferral.changed);
    deferral.deferredByCategory.values().removeIf(Set::isEmpty);
    return deferral;
  }

  public boolean isEmpty() {
    return deferredByCategory.isEmpty();
  }

  public boolean defers(String category, String feature) {
    return deferredByCategory.getOrDefault(category, Set.of()).contains(feature);
  }

  private List<String> deferredIn(Category category) {
    List<String> features = new ArrayList<>(0);
    for (String feature : deferredByCategory.getOrDefault(category.name(), Set.of())) {
      if (category.features().containsKey(feature)) {
        features.add(feature);
      }
    }
    return features;
  }

  /** Returns the category without its deferred features. */
  Category strip(Category category) {
    return deferredIn(category).isEmpty() ? category : select(category, false);
  }

  private Category select(Category category, boolean whereDeferred) {
    Map<String, Value> features = new LinkedHashMap<>(category.features());
    features.keySet().removeIf(feature -> defers(category.name(), feature) != whereDeferred);
    return category.withFeatures(features);
  }

  private void keepTested(Rule rule) {
    // A variable is only carried along if a daughter binds it once and nothing else looks at it.
    Map<Variable, Integer> uses = Map.of();
    Map<Value, Slot> sourceByVariable = new HashMap<>();
    for (Category daughter : rule.daughterCategories()) {
      for (String feature : deferredIn(daughter)) {
        if (sourceByVariable.isEmpty()) {
          uses =
              Values.occurrences(
                  LookalikeRules.sides(rule.withSides(strip(rule.mother()), rule.daughters())));
        }
        Slot slot = new Slot(daughter.name(), feature);
        Value pattern = requireNonNull(daughter.features().get(feature));
        if (!onlyBinds(pattern, slot, uses)) {
          keep(slot);
        }
        sourceByVariable.put(pattern, slot);
      }
    }
    for (String feature : deferredIn(rule.mother())) {
      Slot slot = new Slot(rule.mother().name(), feature);
      Value value = requireNonNull(rule.mother().features().get(feature));
      if (Values.contains(
          value, part -> part instanceof Compound named && named.is(Functors.NAMED, 2))) {
        keep(slot);
      }
      if (!isPlainStructure(value)
          && !(value instanceof Variable && structured.contains(sourceByVariable.get(value)))) {
        changed |= structured.remove(slot);
      }
    }
  }

  private boolean onlyBinds(Value pattern, Slot slot, Map<Variable, Integer> uses) {
    Predicate<Value> usedOnce = part -> part instanceof Variable && uses.getOrDefault(part, 0) == 1;
    return usedOnce.test(pattern)
        || (structured.contains(slot)
            && isPlainStructure(pattern)
            && Values.parts(pattern).stream().allMatch(usedOnce));
  }

  private static boolean isPlainStructure(Value value) {
    return value instanceof Structure structure
        && structure.type() == null
        && !structure.features().containsKey(Structure.SLASH);
  }

  /**
   * Phase two tells lookalike rules apart, so the features in which they differ cannot be deferred.
   */
  private void keepDifferences(Rule rule, Rule lookalike) {
    if (rule.categories().stream().allMatch(category -> deferredIn(category).isEmpty())) {
      return;
    }
    Value ours = deferredPart(rule);
    boolean alike = Values.canonical(ours).equals(Values.canonical(deferredPart(lookalike)));
    Set<Value> testedVariables = new HashSet<>();
    Values.forEachVariable(LookalikeRules.sides(rule), testedVariables::add);
    rule.daughterCategories()
        .forEach(
            daughter ->
                Values.forEachVariable(select(daughter, true).asValue(), testedVariables::remove));
    if (!alike || Values.contains(ours, testedVariables::contains)) {
      for (Category category : rule.categories()) {
        category.features().keySet().forEach(feature -> keep(new Slot(category.name(), feature)));
      }
    }
  }

  private Value deferredPart(Rule rule) {
    List<Value> parts =
        rule.categories().stream()
            .<Value>map(category -> select(category, true).asValue())
            .toList();
    return LookalikeRules.comparable(new Compound("", parts));
  }

  private void keep(Slot slot) {
    changed |= requireNonNull(deferredByCategory.get(slot.category)).remove(slot.feature);
    structured.remove(slot);
  }
}
