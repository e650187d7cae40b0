package org.unilr.internal.compiler.encoding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.SemanticRule;
import org.unilr.internal.grammar.value.Functors;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Structure;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;

/** Groups the features whose values can meet, because some rule gives them one variable. */
final class FeatureClasses {
  private final Map<String, String> parentByFeature = new HashMap<>();
  private final Map<String, String> classByFeature = new HashMap<>();
  private final Map<String, Set<String>> innerFeaturesByFeature = new HashMap<>();
  private final Set<String> featuresWithOpenTerms = new HashSet<>();

  FeatureClasses(Grammar grammar) {
    for (Rule rule : grammar.rules()) {
      Map<Variable, String> featureByVariable = new HashMap<>();
      for (Structure structure : structuresOf(rule)) {
        structure.features().forEach((feature, value) -> visit(value, feature, featureByVariable));
      }
    }
    parentByFeature.keySet().forEach(feature -> classByFeature.put(feature, root(feature)));
  }

  /** Returns a rule's categories, and the conditions that its semantic rules put on them. */
  static List<Structure> structuresOf(Rule rule) {
    List<Structure> structures = new ArrayList<>();
    rule.categories().forEach(category -> structures.add(category.asValue()));
    for (SemanticRule meaning : rule.meanings()) {
      meaning
          .conditions()
          .forEach(
              (at, features) ->
                  structures.add(rule.categoryAt(at).withFeatures(features).asValue()));
    }
    return structures;
  }

  /** Returns the feature that stands for this one's class. */
  String classOf(String feature) {
    return classByFeature.getOrDefault(feature, feature);
  }

  /** Returns the classes whose values rules can make ever larger, as they do gap lists. */
  Set<String> growing() {
    Map<String, Set<String>> innerClassesByClass = new HashMap<>();
    innerFeaturesByFeature.forEach(
        (outer, inner) ->
            innerClassesByClass
                .computeIfAbsent(classOf(outer), name -> new HashSet<>())
                .addAll(inner.stream().map(this::classOf).toList()));
    Set<String> bounded = new HashSet<>();
    Set<String> growing = new HashSet<>(innerClassesByClass.keySet());
    Set<String> withOpenTerms =
        featuresWithOpenTerms.stream().map(this::classOf).collect(Collectors.toSet());
    growing.addAll(withOpenTerms);
    do {
      bounded.clear();
      for (String name : growing) {
        if (!withOpenTerms.contains(name)
            && Collections.disjoint(innerClassesByClass.getOrDefault(name, Set.of()), growing)) {
          bounded.add(name);
        }
      }
    } while (growing.removeAll(bounded));
    return growing;
  }

  private void visit(Value value, String feature, Map<Variable, String> featureByVariable) {
    if (value instanceof Variable variable) {
      String earlier = featureByVariable.putIfAbsent(variable, feature);
      if (earlier != null && !root(earlier).equals(root(feature))) {
        parentByFeature.put(root(feature), root(earlier));
      }
    } else if (value instanceof Structure structure) {
      innerFeaturesByFeature
          .computeIfAbsent(feature, name -> new HashSet<>())
          .addAll(structure.features().keySet());
      structure.features().forEach((inner, part) -> visit(part, inner, featureByVariable));
    } else if (value instanceof Compound compound) {
      boolean passesDown = !Values.isComputed(value) && !compound.is(Functors.NAMED, 2);
      if (passesDown
          && compound.arguments().stream()
              .anyMatch(part -> part instanceof Variable variable && !variable.isAnonymous())) {
        featuresWithOpenTerms.add(feature);
      }
      compound.arguments().forEach(part -> visit(part, feature, featureByVariable));
    }
  }

  private String root(String feature) {
    String root = feature;
    for (String parent = feature; parent != null; parent = parentByFeature.get(root)) {
      root = parent;
    }
    return root;
  }
}
