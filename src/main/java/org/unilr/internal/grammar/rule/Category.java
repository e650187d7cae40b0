package org.unilr.internal.grammar.rule;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.unilr.internal.grammar.value.PrologPrinter;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Structure;
import org.unilr.internal.support.diagnostic.Place;

/** A kind of phrase, with constraints on its features. */
public record Category(String name, Map<String, Value> features, Place place) implements Element {
  private static final Pattern QUALIFIER = Pattern.compile("‹\\w+›");

  /** Returns what is appended to a private name if something else has that name too. */
  public static String qualifier(String namespace) {
    return "‹" + namespace + "›";
  }

  /** Returns a text with its names as they were written. Trees and models use those. */
  public static String unqualified(String text) {
    return text.indexOf('‹') < 0 ? text : QUALIFIER.matcher(text).replaceAll("");
  }

  public String writtenName() {
    return unqualified(name);
  }

  public Structure asValue() {
    return new Structure(Atom.symbol(name), features);
  }

  public Category withFeatures(Map<String, Value> newFeatures) {
    return new Category(name, newFeatures, place);
  }

  /** Tells whether this has a pattern's name, and all the features that the pattern gives. */
  public boolean fits(Category pattern) {
    return name.equals(pattern.name)
        && features.entrySet().containsAll(pattern.features.entrySet());
  }

  public boolean fitsAny(List<Category> patterns) {
    for (Category pattern : patterns) {
      if (fits(pattern)) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether the name stands in single quotes, as words do in other notations. */
  public boolean isQuoted() {
    return place.source().text().startsWith("'", place.start());
  }

  public String asWordHint() {
    return "a word goes in double quotes: " + PrologPrinter.quote(name, '"');
  }
}
