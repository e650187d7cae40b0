package org.unilr.internal.compiler.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Notation;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Variable;

/**
 * Chooses splitting features for a large grammar whose notation cannot declare them. A verb with
 * ten frames otherwise is one word with an open frame, which starts the rules for every frame.
 */
public final class SplitChooser {
  /** A smaller grammar is fast anyway, and has clearer messages without splits. */
  private static final int LEAST_RULES = 200;

  /** All splits together may multiply the rules by so much. */
  private static final double MOST_GROWTH = 2.5;

  /** The least worth of a split, for each rule of the grammar. */
  private static final double LEAST_WORTH = 0.5;

  private static final int MOST_VARIANTS_OF_RULE = 1000;

  private final List<Rule> rules;
  private final List<Rule> phrasal;

  /** A feature, with the categories that it can split, their values, and its {@link SplitWorth}. */
  private record Candidate(
      String feature, Map<String, Set<Value>> valuesByCategory, double worth) {}

  private SplitChooser(List<Rule> rules, List<Rule> phrasal) {
    this.rules = rules;
    this.phrasal = phrasal;
  }

  /** Returns the splitting features of each category. */
  public static Map<String, List<String>> splitsOf(Grammar grammar) {
    if (grammar.notation() == Notation.UG || grammar.declarations().goals() != null) {
      return grammar.declarations().splits();
    }
    List<Rule> phrasal = grammar.rules().stream().filter(rule -> !rule.isLexical()).toList();
    return phrasal.size() < LEAST_RULES
        ? Map.of()
        : new SplitChooser(grammar.rules(), phrasal).choose();
  }

  private Map<String, List<String>> choose() {
    List<Candidate> candidates = new ArrayList<>();
    SplitWorth.of(rules)
        .forEach(
            (feature, worthByCategory) -> {
              if (isWorthwhile(worthByCategory)) {
                Map<String, Set<Value>> values = valuesByCategory(feature);
                worthByCategory.keySet().retainAll(values.keySet());
                if (isWorthwhile(worthByCategory)) {
                  candidates.add(new Candidate(feature, values, sum(worthByCategory)));
                }
              }
            });
    candidates.sort(Comparator.comparingDouble(candidate -> -candidate.worth));
    double[] variants = new double[phrasal.size()];
    Arrays.fill(variants, 1);
    Map<String, List<String>> splits = new TreeMap<>();
    for (Candidate candidate : candidates) {
      double[] more = new double[variants.length];
      Arrays.setAll(more, rule -> variants[rule] * variants(phrasal.get(rule), candidate));
      DoubleSummaryStatistics grown = Arrays.stream(more).summaryStatistics();
      if (grown.getSum() <= MOST_GROWTH * phrasal.size()
          && grown.getMax() <= MOST_VARIANTS_OF_RULE) {
        System.arraycopy(more, 0, variants, 0, more.length);

        candidate
            .valuesByCategory
            .keySet()
            .forEach(
                name ->
                    splits.computeIfAbsent(name, key -> new ArrayList<>()).add(candidate.feature));
      }
    }
    return splits;
  }

  private static double variants(Rule rule, Candidate candidate) {
    double variants = 1;
    Set<Value> seen = new HashSet<>();
    for (Category daughter : rule.daughterCategories()) {
      Set<Value> values = candidate.valuesByCategory.get(daughter.name());
      Value value = daughter.features().get(candidate.feature);
      if (values != null && (value == null || (value instanceof Variable && seen.add(value)))) {
        variants *= Math.max(1, values.size());
      }
    }
    return variants;
  }

  private boolean isWorthwhile(Map<String, Double> worthByCategory) {
    return sum(worthByCategory) >= LEAST_WORTH * phrasal.size();
  }

  private static double sum(Map<String, Double> worthByCategory) {
    return worthByCategory.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  /** Finds the categories whose every phrase has an atom for a feature, as a split needs. */
  private Map<String, Set<Value>> valuesByCategory(String feature) {
    Map<String, Set<Value>> valuesByCategory = new HashMap<>();
    // The start category stays whole, so that one production is above it.
    Set<String> unfit =
        new HashSet<>(Set.of(rules.get(Grammar.TOP).daughterCategories().get(0).name()));
    for (Rule rule : rules) {
      Value value = rule.mother().features().get(feature);
      if (value instanceof Atom) {
        valuesByCategory.computeIfAbsent(rule.mother().name(), name -> new HashSet<>()).add(value);
      } else if (rule.isLexical() || !(value instanceof Variable)) {
        unfit.add(rule.mother().name());
      }
    }
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Rule rule : phrasal) {
        Value own = rule.mother().features().get(feature);
        boolean isGiven = own instanceof Atom;
        for (Category daughter : rule.daughterCategories()) {
          Value value = daughter.features().get(feature);
          if (value != null && !(value instanceof Atom || value instanceof Variable)) {
            changed |= unfit.add(daughter.name());
          } else if (own instanceof Variable
              && own.equals(value)
              && !unfit.contains(daughter.name())) {
            isGiven = true;
            Set<Value> passed =
                valuesByCategory.computeIfAbsent(daughter.name(), name -> new HashSet<>());
            changed |=
                valuesByCategory
                    .computeIfAbsent(rule.mother().name(), name -> new HashSet<>())
                    .addAll(List.copyOf(passed));
          }
        }
        changed |= !isGiven && unfit.add(rule.mother().name());
      }
    }
    valuesByCategory.keySet().removeAll(unfit);
    return valuesByCategory;
  }
}
