package org.unilr.grammar;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.unilr.diagnostic.Diagnostic;
import org.unilr.text.Spelling;
import org.unilr.text.Words;

/** Finds what is allowed in a grammar but is likely to be a mistake. */
public final class GrammarChecks {
  private static final int MOST_OF_A_KIND = 5;

  private GrammarChecks() {}

  public static List<Diagnostic> warnings(Grammar grammar) {
    Set<String> defined = new HashSet<>();
    grammar.rules().forEach(rule -> defined.add(rule.mother().name()));
    Map<String, Category> firstUseByUndefined = new LinkedHashMap<>();
    for (Rule rule : grammar.rules()) {
      for (Category daughter : rule.daughterCategories()) {
        if (!defined.contains(daughter.name())) {
          firstUseByUndefined.putIfAbsent(daughter.name(), daughter);
        }
      }
    }
    List<Diagnostic> warnings = new ArrayList<>();
    for (Category use : firstUseByUndefined.values().stream().limit(MOST_OF_A_KIND).toList()) {
      warnings.add(
          Diagnostic.warning(
              use.place(),
              "category " + Words.quoted(use.name()) + " has no rules",
              Spelling.hint(
                  use.name(), defined, "give it a rule or an entry; a word goes in quotes")));
    }
    int more = firstUseByUndefined.size() - warnings.size();
    if (more > 0) {
      warnings.add(
          new Diagnostic(
              Diagnostic.Severity.WARNING, null, more + " more categories have no rules", ""));
    }
    return warnings;
  }
}
