package org.unilr.internal.compiler.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;

/**
 * Says what splitting a category by a feature would gain. That is something only where one symbol
 * packs what rules tell apart: the entries of one word, or an empty phrase and full ones.
 */
final class SplitWorth {
  private SplitWorth() {}

  /**
   * Returns, by feature and category, how many daughters test the feature, each weighed by how
   * often a packed phrase leaves it open.
   */
  static Map<String, Map<String, Double>> of(List<Rule> rules) {
    Map<String, List<Rule>> rulesByCategory = new HashMap<>();
    Map<String, List<Category>> daughtersByCategory = new HashMap<>();
    for (Rule rule : rules) {
      rulesByCategory.computeIfAbsent(rule.mother().name(), name -> new ArrayList<>()).add(rule);
      for (Category daughter : rule.daughterCategories()) {
        daughtersByCategory
            .computeIfAbsent(daughter.name(), name -> new ArrayList<>())
            .add(daughter);
      }
    }
    Map<String, Map<String, Double>> worths = new TreeMap<>();
    for (Map.Entry<String, List<Rule>> category : rulesByCategory.entrySet()) {
      Map<String, Double> openness = amongEntries(category.getValue());
      for (String feature : markingGaps(category.getValue())) {
        openness.merge(feature, 1.0, Double::sum);
      }
      for (Map.Entry<String, Double> feature : openness.entrySet()) {
        int tests = 0;
        for (Category daughter : daughtersByCategory.getOrDefault(category.getKey(), List.of())) {
          tests += daughter.features().get(feature.getKey()) instanceof Atom ? 1 : 0;
        }
        worths
            .computeIfAbsent(feature.getKey(), name -> new HashMap<>())
            .put(category.getKey(), tests * feature.getValue());
      }
    }
    return worths;
  }

  /**
   * Returns for each feature how many further values it has among the entries of one word, on
   * average.
   */
  private static Map<String, Double> amongEntries(List<Rule> rules) {
    Map<List<String>, List<Category>> entriesByWords = new HashMap<>();
    for (Rule rule : rules) {
      if (rule.isLexical() && !rule.mother().features().isEmpty()) {
        List<String> words = new ArrayList<>(1);
        rule.daughters().forEach(word -> words.add(((Terminal) word.element()).word()));
        entriesByWords.computeIfAbsent(words, key -> new ArrayList<>()).add(rule.mother());
      }
    }
    Map<String, Double> further = new HashMap<>();
    Set<Value> values = new HashSet<>();
    for (List<Category> entries : entriesByWords.values()) {
      for (String feature :
          entries.size() == 1 ? Set.<String>of() : entries.get(0).features().keySet()) {
        values.clear();
        for (Category entry : entries) {
          if (entry.features().get(feature) instanceof Atom value) {
            values.add(value);
          }
        }
        if (values.size() > 1) {
          further.merge(feature, (values.size() - 1.0) / entriesByWords.size(), Double::sum);
        }
      }
    }
    return further;
  }

  /** Returns the features that have a value in an empty rule which no other rule gives. */
  private static Set<String> markingGaps(List<Rule> rules) {
    Set<Map.Entry<String, Value>> marks = new HashSet<>();
    for (Rule rule : rules) {
      if (rule.daughters().isEmpty()) {
        marks.addAll(rule.mother().features().entrySet());
      }
    }
    marks.removeIf(mark -> !(mark.getValue() instanceof Atom));
    for (Rule rule : rules) {
      if (!marks.isEmpty() && !rule.daughters().isEmpty()) {
        marks.removeIf(mark -> mark.getValue().equals(rule.mother().features().get(mark.getKey())));
      }
    }
    return marks.stream().map(Map.Entry::getKey).collect(Collectors.toSet());
  }
}
