package org.unilr.internal.grammar.notation.ug;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.support.diagnostic.Errors;
import org.unilr.internal.support.text.Words;

/** Finds words in single quotes, which make them categories. */
final class QuotedWords {
  private QuotedWords() {}

  /**
   * They are an error if the grammar is left without any sentence. Otherwise the checks warn of
   * them.
   */
  static void refuse(List<Rule> rules, @Nullable Category start, Errors errors) {
    Set<String> defined =
        rules.stream().map(rule -> rule.mother().name()).collect(Collectors.toSet());
    List<Category> quoted =
        rules.stream()
            .flatMap(rule -> rule.daughterCategories().stream())
            .filter(daughter -> !defined.contains(daughter.name()) && daughter.isQuoted())
            .toList();
    if (quoted.isEmpty()
        || productive(rules).contains((start == null ? rules.get(0).mother() : start).name())) {
      return;
    }
    for (Category word : quoted) {
      errors.add(
          word.place(),
          "category " + Words.quoted(word.name()) + " has no rules",
          word.asWordHint());
    }
  }

  private static Set<String> productive(List<Rule> rules) {
    Set<String> productive = new HashSet<>();
    for (boolean grew = true; grew; ) {
      grew = false;
      for (Rule rule : rules) {
        if (rule.daughterCategories().stream().map(Category::name).allMatch(productive::contains)) {
          grew |= productive.add(rule.mother().name());
        }
      }
    }
    return productive;
  }
}
