package org.unilr.internal.tools.checks;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Notation;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.support.text.Spelling;
import org.unilr.internal.support.text.Words;

/** Finds entries with a value that no rule asks for, such as a verb frame that does not exist. */
final class UnusedValues {
  /** With fewer, another value may well be meant as "none of these". */
  private static final int FEWEST_CHOICES = 2;

  private final Grammar grammar;

  /** For a category and a feature, the values that daughters ask for. */
  private final Map<List<String>, Set<String>> askedBySlot = new HashMap<>();

  /** The values that some rule names anywhere. */
  private final Set<Value> named = new HashSet<>();

  /**
   * The features that some rule compares between two of its daughters. Any value will do for those.
   */
  private final Set<String> compared = new HashSet<>();

  UnusedValues(Grammar grammar) {
    this.grammar = grammar;
    for (Rule rule : grammar.rules()) {
      if (!rule.isLexical()) {
        rule.categories().forEach(category -> Values.walk(category.asValue(), this::name));
        note(rule);
      }
    }
  }

  private void name(Value value) {
    named.add(value instanceof Atom ? value : Atom.TRUE);
  }

  private void note(Rule rule) {
    Set<Variable> seen = new HashSet<>();
    for (Category daughter : rule.daughterCategories()) {
      for (Map.Entry<String, Value> feature : daughter.features().entrySet()) {
        String name = feature.getKey();
        if (feature.getValue() instanceof Atom atom) {
          askedBySlot
              .computeIfAbsent(List.of(daughter.name(), name), slot -> new TreeSet<>())
              .add(atom.name());
        } else if (feature.getValue() instanceof Variable variable && !seen.add(variable)) {
          compared.add(name);
        }
      }
    }
  }

  void report(Warnings warnings) {
    if (grammar.notation() != Notation.UG || grammar.declarations().original() != null) {
      return;
    }
    for (Rule entry : grammar.rules()) {
      if (entry.isLexical()) {
        entry
            .mother()
            .features()
            .forEach((feature, value) -> check(entry, feature, value, warnings));
      }
    }
  }

  private void check(Rule entry, String feature, Value value, Warnings warnings) {
    String category = entry.mother().name();
    Set<String> asked = askedBySlot.getOrDefault(List.of(category, feature), Set.of());
    if (value instanceof Atom atom
        && asked.size() >= FEWEST_CHOICES
        && !named.contains(value)
        && !compared.contains(feature)) {
      String choices = " The rules ask for " + String.join(", ", asked);
      warnings.add(
          "entries have values that no rule asks for",
          entry.place().find(atom.name()),
          "no rule asks for a %s with %s=%s"
              .formatted(Words.quoted(category), feature, atom.name()),
          () ->
              (Spelling.hint(atom.name(), asked, "") + choices)
                  .strip()
                  .replaceFirst("^The", "the"));
    }
  }
}
