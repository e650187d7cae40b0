package org.unilr.internal.grammar.notation.reading;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.text.Spelling;
import org.unilr.internal.support.text.Words;

/** Decides which category a sentence is. */
public final class StartCategory {
  private StartCategory() {}

  /** Returns the declared start category, which must have a rule, or else the first left side. */
  public static Category of(@Nullable Category declared, List<Rule> rules, Source source) {
    if (rules.isEmpty()) {
      throw new InvalidInputException(
          source.place(0, 0), "the grammar has no rules", "write at least one rule");
    }
    if (declared == null) {
      return rules.get(0).mother();
    }
    Set<String> names = new HashSet<>();
    rules.forEach(rule -> names.add(rule.mother().name()));
    if (!names.contains(declared.name())) {
      throw new InvalidInputException(
          declared.place(),
          "the start category " + Words.quoted(declared.name()) + " has no rules",
          Spelling.hint(
              declared.name(), names, "name a category that is on some rule's left side"));
    }
    return declared;
  }
}
