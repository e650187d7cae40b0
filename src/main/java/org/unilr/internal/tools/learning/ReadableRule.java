package org.unilr.internal.tools.learning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.unilr.internal.compiler.encoding.Decoder;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Daughter;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.SemanticRule;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Structure;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;

/**
 * Makes a collapsed rule fit to read: without open features, and with each variable named after its
 * feature.
 */
final class ReadableRule {
  private final Map<Variable, Integer> occurrences;
  private final Map<Variable, Variable> renamed = new HashMap<>();

  private ReadableRule(Rule rule) {
    occurrences = rule.occurrences();
  }

  static Rule of(Rule rule) {
    ReadableRule readable = new ReadableRule(rule);
    Category mother = readable.category(rule.mother());
    List<Daughter> daughters = rule.daughters().stream().map(readable::daughter).toList();
    List<SemanticRule> meanings = rule.meanings().stream().map(readable::meaning).toList();
    return rule.withSides(mother, daughters).withMeanings(meanings);
  }

  /** Returns the name of a variable that stands for a category or a feature. */
  static String nameFor(String name) {
    String letters = name.replaceAll("[^a-zA-Z]", "");
    return letters.isEmpty()
        ? "X"
        : letters.length() <= 2
            ? letters.toUpperCase(Locale.ROOT)
            : letters.substring(0, 1).toUpperCase(Locale.ROOT) + letters.substring(1);
  }

  private boolean isLone(Value value) {
    return value instanceof Variable && occurrences.getOrDefault(value, 0) == 1;
  }

  private Daughter daughter(Daughter daughter) {
    return new Daughter(
        daughter.element() instanceof Terminal word
            ? word.mapCapture(capture -> value(capture, "word"))
            : category((Category) daughter.element()));
  }

  private SemanticRule meaning(SemanticRule meaning) {
    SemanticRule named = meaning.map(part -> value(part, "gap"));
    List<Value> patterns = new ArrayList<>(meaning.patterns());
    patterns.replaceAll(pattern -> isLone(pattern) ? new Variable("_") : value(pattern, "x"));
    return new SemanticRule(patterns, named.result(), named.conditions(), meaning.place());
  }

  private Category category(Category category) {
    return category.withFeatures(((Structure) value(category.asValue(), "")).features());
  }

  private Value value(Value value, String feature) {
    if (value instanceof Variable variable) {
      return Decoder.addressOf(variable) < 0
          ? variable
          : renamed.computeIfAbsent(
              variable,
              key -> new Variable((isLone(variable) ? "_" : nameFor(feature)) + variable.name()));
    }
    if (value instanceof Structure structure) {
      Map<String, Value> features = new LinkedHashMap<>();
      for (Map.Entry<String, Value> part : structure.features().entrySet()) {
        if (!isLone(part.getValue())) {
          features.put(part.getKey(), value(part.getValue(), part.getKey()));
        }
      }
      return new Structure(structure.type() instanceof Atom ? structure.type() : null, features);
    }
    return Values.mapParts(value, part -> value(part, feature));
  }
}
