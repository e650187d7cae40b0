package org.unilr.internal.grammar.notation.ug;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.SemanticRule;
import org.unilr.internal.grammar.value.Functors;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;

/**
 * Carries the meanings of a rule with optional or alternative daughters over to one of the rules
 * that it stands for.
 *
 * @param written the rule as its meanings see it, with one daughter for each group
 * @param meanings what each of those daughters means here, in terms of the slots
 * @param slots a variable for each daughter of the chosen rule
 */
record ChosenMeanings(Rule written, List<Value> meanings, List<Value> slots) {
  /**
   * Returns the semantic rules that can apply to this choice. A rule with phrases always gets one
   * by default.
   */
  List<SemanticRule> of(List<SemanticRule> given) {
    if (given.isEmpty()) {
      return written.daughterCategories().isEmpty()
          ? List.of()
          : List.of(
              new SemanticRule(slots, written.defaultMeaning(meanings), Map.of(), written.place()));
    }
    return given.stream().flatMap(rule -> chosen(rule).stream()).toList();
  }

  private Optional<SemanticRule> chosen(SemanticRule rule) {
    List<Value> patterns = new ArrayList<>(slots);
    Map<Variable, Value> fixed = new HashMap<>();
    for (int i = 0; i < meanings.size(); i++) {
      if (!bind(rule.patterns().get(i), meanings.get(i), patterns, fixed)) {
        return Optional.empty();
      }
    }
    Map<Integer, Map<String, Value>> conditions = new TreeMap<>();
    rule.conditions()
        .forEach(
            (at, features) -> {
              int position = at == 0 ? 0 : slots.indexOf(meanings.get(at - 1)) + 1;
              if (at == 0 || position > 0) {
                conditions.put(position, features);
              }
            });
    return Optional.of(
        new SemanticRule(patterns, filled(rule.result(), fixed), conditions, rule.place()));
  }

  private boolean bind(
      Value pattern, Value meaning, List<Value> patterns, Map<Variable, Value> fixed) {
    if (slots.contains(meaning)) {
      patterns.set(slots.indexOf(meaning), pattern);
      return true;
    }
    if (pattern instanceof Variable variable) {
      return fixed.computeIfAbsent(variable, key -> meaning).equals(meaning);
    }
    if (pattern instanceof Compound wanted && meaning instanceof Compound found) {
      return wanted.matches(found, (part, given) -> bind(part, given, patterns, fixed));
    }
    return pattern.equals(meaning);
  }

  /** What is absent drops out of a conjunction. */
  private static Value filled(Value result, Map<Variable, Value> fixed) {
    if (result instanceof Variable variable) {
      return fixed.getOrDefault(variable, variable);
    }
    Value built = Values.mapParts(result, part -> filled(part, fixed));
    if (built instanceof Compound both
        && both.is(Functors.AND, 2)
        && both.arguments().contains(DaughterGroups.ABSENT)) {
      return both.argument(both.argument(0).equals(DaughterGroups.ABSENT) ? 1 : 0);
    }
    return built;
  }
}
