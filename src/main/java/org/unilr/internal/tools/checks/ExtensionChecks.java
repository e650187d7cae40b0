package org.unilr.internal.tools.checks;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.FileRoles;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.support.diagnostic.Place;
import org.unilr.internal.support.file.Locations;
import org.unilr.internal.support.text.Words;

/** Warns where a user's category has the name of a shipped one, which may be a coincidence. */
final class ExtensionChecks {
  private ExtensionChecks() {}

  static void report(Grammar grammar, Warnings warnings) {
    FileRoles.Overlaps overlaps = grammar.declarations().files().overlaps();
    Set<String> seen = new HashSet<>();
    for (Rule rule : grammar.activeRules()) {
      Category mother = rule.mother();
      String name = mother.name();
      if (isShipped(mother.place()) || !seen.add(name)) {
        continue;
      }
      String choice =
          ":- extends(%1$s). adds to the shipped one, and :- private(%1$s). keeps it apart";
      List<Rule> reached =
          overlaps.merged().contains(name) ? shippedRulesWith(name, grammar) : List.of();
      if (!reached.isEmpty()) {
        warnings.add(
            "rules add to shipped categories",
            mother.place(),
            "this adds to the shipped category %s, and so reaches %s"
                .formatted(Words.quoted(name), describe(reached)),
            () -> choice.formatted(name));
      } else if (overlaps.separated().contains(name)) {
        warnings.add(
            "categories are kept apart from shipped ones",
            mother.place(),
            Words.quoted(name) + " counts as your own, though a shipped category has that name",
            () -> choice.formatted(name));
      }
    }
  }

  private static List<Rule> shippedRulesWith(String daughter, Grammar grammar) {
    Set<Place> places = new HashSet<>();
    return grammar.activeRules().stream()
        .filter(rule -> isShipped(rule.place()))
        .filter(
            rule -> rule.daughterCategories().stream().anyMatch(it -> it.name().equals(daughter)))
        .filter(rule -> places.add(rule.place()))
        .toList();
  }

  private static String describe(List<Rule> rules) {
    return rules.get(0).describe()
        + (rules.size() > 1 ? " and " + (rules.size() - 1) + " more" : "");
  }

  private static boolean isShipped(Place place) {
    return Locations.isShippedFile(place.source().origin());
  }
}
