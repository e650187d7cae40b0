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
    List<Daughter> daughters =
        rule.daughters().stream()
            .map(
                daughter ->
                    new Daughter(
                        daughter.element() instanceof Terminal word
                            ? word.mapCapture(capture -> readable.value(capture, "word"))
                            : readable.category((Category) daughter.element())))
            .toList();
    List<SemanticRule> meanings = new ArrayList<>();
    for (SemanticRule meaning : rule.meanings()) {
      SemanticRule named = meaning.map(part -> readable.value(part, "gap"));
      meanings.add(
          new SemanticRule(
              meaning.patterns().stream()
                  .map(
                      pattern ->
                          readable.isLone(pattern)
                              ? new Variable("_")
                              : readable.value(pattern, "x"))
                  .toList(),
              named.result(),
              named.conditions(),
              meaning.place()));
    }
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
      structure
          .features()
          .forEach(
              (name, part) -> {
                if (!isLone(part)) {
                  features.put(name, value(part, name));
                }
              });
      return new Structure(structure.type() instanceof Atom ? structure.type() : null, features);
    }
    return Values.mapParts(value, part -> value(part, feature));
  }
}
