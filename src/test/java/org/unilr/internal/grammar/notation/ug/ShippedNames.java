package org.unilr.internal.grammar.notation.ug;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.file.Location;

/** Lists what the shipped grammars define, as in {@code home category action}. */
final class ShippedNames {
  /** Stands in place of a folder before the features of categories and the values of features. */
  static final String ANY = "any";

  private ShippedNames() {}

  static String line(String folder, Name name) {
    return folder + " " + name.kind().name().toLowerCase(Locale.ROOT) + " " + name.text();
  }

  /** Returns the lines for all the shipped files that some grammars include. */
  static Set<String> of(List<String> extensions) {
    Set<String> lines = new TreeSet<>();
    for (String text : extensions) {
      Namespaces namespaces = new Namespaces();
      Grammar grammar =
          new UgReader(null, namespaces)
              .read(Location.of("own.ug"), new Source("own.ug", text), null);
      namespaces
          .shippedNames()
          .forEach((name, folders) -> folders.forEach(folder -> lines.add(line(folder, name))));
      grammar.rules().stream()
          .flatMap(rule -> rule.categories().stream())
          .filter(category -> category.name().matches("\\w+"))
          .forEach(category -> addFeatures(category, lines));
    }
    return lines;
  }

  private static void addFeatures(Category category, Set<String> lines) {
    category
        .features()
        .forEach(
            (feature, value) -> {
              lines.add(ANY + " attribute " + category.name() + ":" + feature);
              if (value instanceof Value.Atom atom && atom.name().matches("\\w+")) {
                lines.add(ANY + " value " + feature + "=" + atom.name());
              }
            });
  }
}
