package org.unilr.internal.grammar.notation.ug;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.unilr.internal.grammar.notation.prolog.Node;
import org.unilr.internal.grammar.notation.prolog.NodeValues;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Daughter;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.value.Functors;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Structure;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Place;

/** What a {@code .ug} grammar declares about features: which exist, and how they are filled in. */
final class FeatureDeclarations {
  private final Map<String, Set<String>> featuresByCategory = new HashMap<>();
  private final Map<String, Set<String>> valuesByFeature = new HashMap<>();
  private final Set<String> headFeatures = new LinkedHashSet<>();
  private final Map<String, Map<String, Value>> defaultsByCategory = new HashMap<>();
  private final NodeValues values;
  private final Namespaces namespaces;

  FeatureDeclarations(NodeValues values, Namespaces namespaces) {
    this.values = values;
    this.namespaces = namespaces;
  }

  void addTo(DeclarationTable table) {
    table.add("features(Categories, Features)", this::declareFeatures);
    table.add("values(Features, Values)", this::declareValues);
    table.add("head_features(Features)", features -> headFeatures.addAll(features.names()));
    table.add("default(Category)", this::declareDefaults);
  }

  private void declareFeatures(Node categories, Node features) {
    for (String category : categories.names()) {
      featuresByCategory
          .computeIfAbsent(category, name -> new TreeSet<>())
          .addAll(features.names());
    }
  }

  private void declareValues(Node features, Node allowed) {
    for (Node name : features.oneOrMany()) {
      List<String> names = allowed.names();
      String feature = name.text("a name");
      namespaces.note(new Name(Name.Kind.FEATURE, feature), Name.Use.DEFINES, name);
      valuesByFeature.computeIfAbsent(feature, key -> new TreeSet<>()).addAll(names);
    }
  }

  private void declareDefaults(Node categories) {
    for (Category category : values.categories(categories)) {
      check(category);
      defaultsByCategory
          .computeIfAbsent(category.name(), name -> new LinkedHashMap<>())
          .putAll(category.features());
    }
  }

  /** Fills the features that a left side leaves unnamed: from the head, or else by default. */
  Rule complete(Rule rule) {
    Map<String, Value> mother = new LinkedHashMap<>(rule.mother().features());
    List<Daughter> daughters = new ArrayList<>(rule.daughters());
    int at = rule.head();
    if (at >= 0 && daughters.get(at).element() instanceof Category head) {
      Map<String, Value> inherited = new LinkedHashMap<>(head.features());
      for (String feature : headFeatures) {
        if (!mother.containsKey(feature)
            && declares(rule.mother(), feature)
            && declares(head, feature)) {
          Value value = inherited.computeIfAbsent(feature, name -> values.freshVariable());
          if (Values.contains(value, part -> part instanceof Structure)) {
            // The mother also gets what the daughter adds to a partly specified structure.
            Variable whole = values.freshVariable();
            inherited.put(feature, new Compound(Functors.NAMED, whole, value));
            value = whole;
          }
          mother.put(feature, value);
        }
      }
      daughters.set(at, new Daughter(head.withFeatures(inherited), daughters.get(at).relations()));
    }
    defaultsByCategory.getOrDefault(rule.mother().name(), Map.of()).forEach(mother::putIfAbsent);
    return rule.withSides(rule.mother().withFeatures(mother), daughters);
  }

  private boolean declares(Category category, String feature) {
    return featuresByCategory.getOrDefault(category.name(), Set.of()).contains(feature);
  }

  void check(Category category) {
    Values.walk(category.asValue(), part -> check(part, category.place()));
  }

  private void check(Value value, Place place) {
    if (value instanceof Structure structure) {
      structure
          .features()
          .forEach((feature, part) -> checkFeature(structure, feature, part, place));
    }
  }

  private void checkFeature(Structure owner, String feature, Value value, Place place) {
    String category = owner.type() instanceof Atom type ? type.name() : "";
    Set<String> declared = featuresByCategory.get(category);
    if (declared != null && !declared.contains(feature)) {
      throw new InvalidInputException(
          place.find(feature),
          "category '%s' has no feature '%s'".formatted(category, feature),
          "'%s' declares: %s"
              .formatted(category, declared.isEmpty() ? "none" : String.join(", ", declared)));
    }
    Set<String> allowed = valuesByFeature.get(feature);
    if (allowed != null
        && value instanceof Atom atom
        && !allowed.contains(atom.name())
        && isRestricted(feature, category, place)) {
      throw new InvalidInputException(
          place.find(atom.name()),
          "feature '%s' has no value '%s'".formatted(feature, atom.name()),
          "'%s' declares: %s".formatted(feature, String.join(", ", allowed)));
    }
  }

  /**
   * A shipped grammar and a user's may have come to the same name for a feature independently.
   * Neither's list of values then binds the other's categories.
   */
  private boolean isRestricted(String feature, String category, Place place) {
    Name name = new Name(Name.Kind.FEATURE, feature);
    Name owner = Name.category(category);
    return PublicNames.isShipped(place.source())
        ? namespaces.isShipped(name)
        : namespaces.isUsed(name)
            || !namespaces.isHidden(name)
            || (namespaces.isShipped(owner) && !namespaces.isHidden(owner));
  }
}
