package org.unilr.internal.input.lexicon;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.unilr.internal.grammar.rule.WordList;

/**
 * What the tests of a pattern can ask about a spelling.
 *
 * @param isSpelt whether an entry spells it out
 * @param categories those of the entries that do
 */
record WordFacts(
    String text, boolean isSpelt, Set<String> categories, List<WordList.Listing> listings) {
  boolean isListed(List<String> classes) {
    for (int i = 0; i < listings.size(); i++) {
      if (listings.get(i).classes().containsAll(classes)) {
        return true;
      }
    }
    return false;
  }

  boolean isUnlisted(List<String> classes) {
    for (int i = 0; i < listings.size(); i++) {
      if (!Collections.disjoint(listings.get(i).classes(), classes)) {
        return false;
      }
    }
    return true;
  }
}
