package org.unilr.encoding;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.unilr.grammar.Category;
import org.unilr.grammar.Grammar;
import org.unilr.grammar.Rule;
import org.unilr.value.Functors;
import org.unilr.value.Value;
import org.unilr.value.Value.Compound;
import org.unilr.value.Value.Structure;
import org.unilr.value.Value.Variable;
import org.unilr.value.Values;

/**
 * Finds the features that rules only build and never test, such as NLTK's {@code SEM}. They cannot
 * make a derivation fail, and left in they would defeat packing, so they wait for phase three.
 */
public final class Deferral {
  /** Defers nothing. */
  static final Deferral NONE = new Deferral();

  private record Slot(String category, String feature) {}

  private final Set<Slot> deferred = new HashSet<>();

  /** Slots whose values are always untyped structures, which a daughter can take apart safely. */
  private final Set<Slot> structured = new HashSet<>();

  private Deferral() {}

  static Deferral of(Grammar grammar, Twins twins) {
    Deferral deferral = new Deferral();
    for (Rule rule : grammar.rules()) {
      for (Category category : rule.categories()) {
        category
            .features()
            .keySet()
            .forEach(feature -> deferral.deferred.add(new Slot(category.name(), feature)));
      }
    }
    deferral.deferred.removeIf(slot -> slot.feature.equals(Structure.SLASH));
    deferral.structured.addAll(deferral.deferred);
    int before;
    do {
      before = deferral.deferred.size() + deferral.structured.size();
      for (int index = 0; index < grammar.rules().size() && !deferral.isEmpty(); index++) {
        deferral.keepTested(grammar.rule(index));
        for (int twin : twins.of(index)) {
          deferral.keepDifferences(grammar.rule(index), grammar.rule(twin));
        }
      }
    } while (deferral.deferred.size() + deferral.structured.size() < before);
    return deferral;
  }

  public boolean isEmpty() {
    return deferred.isEmpty();
  }

  public boolean defers(String category, String feature) {
    return deferred.contains(new Slot(category, feature));
  }

  /** Returns the category without its deferred features. */
  Category strip(Category category) {
    return isEmpty() ? category : select(category, false);
  }

  private Category select(Category category, boolean whereDeferred) {
    Map<String, Value> features = new LinkedHashMap<>(category.features());
    features.keySet().removeIf(feature -> defers(category.name(), feature) != whereDeferred);
    return category.withFeatures(features);
  }

  private void keepTested(Rule rule) {
    // A variable is only carried along if a daughter binds it once and nothing else looks at it.
    Map<Variable, Integer> uses = new HashMap<>();
    Map<Value, Slot> sourceByVariable = new HashMap<>();
    if (!rule.isLexical()) {
      Rule tested = rule.withSides(strip(rule.mother()), rule.daughters());
      Values.forEachVariable(
          Twins.sides(tested), variable -> uses.merge(variable, 1, Integer::sum));
    }
    for (Category daughter : rule.daughterCategories()) {
      daughter
          .features()
          .forEach(
              (feature, pattern) -> {
                Slot slot = new Slot(daughter.name(), feature);
                if (!onlyBinds(pattern, slot, uses)) {
                  keep(slot);
                }
                sourceByVariable.put(pattern, slot);
              });
    }
    rule.mother()
        .features()
        .forEach(
            (feature, value) -> {
              Slot slot = new Slot(rule.mother().name(), feature);
              if (Values.contains(
                  value, part -> part instanceof Compound named && named.is(Functors.NAMED, 2))) {
                keep(slot);
              }
              if (!isPlainStructure(value)
                  && !(value instanceof Variable
                      && structured.contains(sourceByVariable.get(value)))) {
                structured.remove(slot);
              }
            });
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

  /** Whether twins read the same must not hang on what is deferred. */
  private void keepDifferences(Rule rule, Rule twin) {
    Value ours = deferredPart(rule);
    boolean alike = Values.canonical(ours).equals(Values.canonical(deferredPart(twin)));
    Set<Value> testedVariables = new HashSet<>();
    Values.forEachVariable(Twins.sides(rule), testedVariables::add);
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
    return Twins.comparable(new Compound("", parts));
  }

  private void keep(Slot slot) {
    deferred.remove(slot);
    structured.remove(slot);
  }
}
