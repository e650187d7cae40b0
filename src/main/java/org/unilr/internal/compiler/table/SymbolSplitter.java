package org.unilr.internal.compiler.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.value.PrologPrinter;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.support.diagnostic.Errors;
import org.unilr.internal.support.diagnostic.InvalidInputException;

/**
 * Maps a rule's categories to backbone symbols. A phrase's symbol must not depend on how far the
 * phrase is instantiated. So a daughter that leaves a splitting feature open stands for each value
 * in turn, and a mother must fix the value or take it from a daughter.
 */
final class SymbolSplitter {
  private static final int MOST_VARIANTS = 10_000;

  private final Map<String, List<String>> splits;
  private final Map<List<String>, Set<Atom>> valuesBySlot = new HashMap<>();

  SymbolSplitter(Grammar grammar, Map<String, List<String>> splits) {
    this.splits = splits;
    Map<List<String>, Set<List<String>>> sourcesBySlot = new LinkedHashMap<>();
    Errors errors = new Errors();
    for (Rule rule : splits.isEmpty() ? List.<Rule>of() : grammar.rules()) {
      errors.attempt(() -> survey(rule, sourcesBySlot));
    }
    errors.throwIfAny();
    boolean changed = true;
    while (changed) {
      changed = false;
      for (Map.Entry<List<String>, Set<List<String>>> entry : sourcesBySlot.entrySet()) {
        for (List<String> source : entry.getValue()) {
          changed |= valuesOf(entry.getKey()).addAll(List.copyOf(valuesOf(source)));
        }
      }
    }
  }

  private void survey(Rule rule, Map<List<String>, Set<List<String>>> sourcesBySlot) {
    Map<Value, List<String>> slotByVariable = new HashMap<>();
    for (Category daughter : rule.daughterCategories()) {
      for (String feature : featuresOf(daughter)) {
        Value value = daughter.features().get(feature);
        if (value instanceof Variable) {
          slotByVariable.put(value, List.of(daughter.name(), feature));
        } else if (value != null && !(value instanceof Atom)) {
          throw unfit(daughter, feature);
        }
      }
    }
    for (String feature : featuresOf(rule.mother())) {
      List<String> slot = List.of(rule.mother().name(), feature);
      Value value = rule.mother().features().get(feature);
      List<String> source = slotByVariable.get(value);
      if (value instanceof Atom atom) {
        valuesOf(slot).add(atom);
      } else if (source != null) {
        sourcesBySlot.computeIfAbsent(slot, key -> new LinkedHashSet<>()).add(source);
      } else {
        throw unfit(rule.mother(), feature);
      }
    }
  }

  private static InvalidInputException unfit(Category category, String feature) {
    return new InvalidInputException(
        category.place(),
        "feature '%s' splits category '%s', so it needs an atom as its value"
            .formatted(feature, category.name()),
        "a left side gives the value, or shares a variable with a daughter's splitting feature");
  }

  /** Returns each way to name the rule's categories, in the order of {@link Rule#categories}. */
  List<List<String>> variants(Rule rule) {
    List<Category> categories = rule.categories();
    List<Map<Value, Value>> choices = List.of(Map.of());
    for (int position = 1; position < categories.size(); position++) {
      Category category = categories.get(position);
      for (String feature : featuresOf(category)) {
        if (valueAt(category, position, feature) instanceof Variable open) {
          choices = extended(choices, open, valuesOf(List.of(category.name(), feature)));
        }
      }
      if (choices.size() > MOST_VARIANTS) {
        throw new InvalidInputException(
            rule.place(),
            "splitting gives this rule more than " + MOST_VARIANTS + " variants",
            "split by fewer features");
      }
    }
    List<List<String>> variants = new ArrayList<>(choices.size());
    for (Map<Value, Value> choice : choices) {
      List<String> names = new ArrayList<>(categories.size());
      categories.forEach(category -> names.add(name(category, names.size(), choice)));
      variants.add(names);
    }
    return variants;
  }

  private static List<Map<Value, Value>> extended(
      List<Map<Value, Value>> choices, Variable open, Set<Atom> values) {
    List<Map<Value, Value>> extended = new ArrayList<>();
    for (Map<Value, Value> choice : choices) {
      for (Atom value : values) {
        Map<Value, Value> longer = new HashMap<>(choice);
        if (longer.computeIfAbsent(open, key -> value).equals(value)) {
          extended.add(longer);
        }
      }
    }
    return extended;
  }

  private String name(Category category, int position, Map<Value, Value> choice) {
    if (featuresOf(category).isEmpty()) {
      return category.name();
    }
    StringJoiner name = new StringJoiner(",", category.name() + "(", ")");
    for (String feature : featuresOf(category)) {
      Value value = valueAt(category, position, feature);
      name.add(PrologPrinter.print(choice.getOrDefault(value, value)));
    }
    return name.toString();
  }

  private static Value valueAt(Category category, int position, String feature) {
    return category.features().getOrDefault(feature, new Variable(position + " " + feature));
  }

  private List<String> featuresOf(Category category) {
    return splits.getOrDefault(category.name(), List.of());
  }

  private Set<Atom> valuesOf(List<String> slot) {
    return valuesBySlot.computeIfAbsent(slot, key -> new LinkedHashSet<>());
  }
}
