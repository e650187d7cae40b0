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
        rule.categories().forEach(category -> name(category.asValue()));
        note(rule);
      }
    }
  }

  private void name(Value value) {
    named.add(value instanceof Atom ? value : Atom.TRUE);
    Values.parts(value).forEach(this::name);
  }

  private void note(Rule rule) {
    Map<Value, String> featureByVariable = new HashMap<>();
    for (Category daughter : rule.daughterCategories()) {
      daughter
          .features()
          .forEach(
              (feature, value) -> {
                if (value instanceof Atom atom) {
                  askedBySlot
                      .computeIfAbsent(List.of(daughter.name(), feature), slot -> new TreeSet<>())
                      .add(atom.name());
                } else if (value instanceof Variable
                    && featureByVariable.put(value, feature) != null) {
                  compared.add(feature);
                }
              });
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
