package org.unilr.internal.grammar.rule;

import java.util.Map;
import org.unilr.internal.grammar.value.PrologPrinter;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Structure;
import org.unilr.internal.support.diagnostic.Place;

/** A kind of phrase, with constraints on its features. */
public record Category(String name, Map<String, Value> features, Place place) implements Element {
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

  /** Tells whether the name stands in single quotes, as words do in other notations. */
  public boolean isQuoted() {
    return place.source().text().startsWith("'", place.start());
  }

  public String asWordHint() {
    return "a word goes in double quotes: " + PrologPrinter.quote(name, '"');
  }
}
