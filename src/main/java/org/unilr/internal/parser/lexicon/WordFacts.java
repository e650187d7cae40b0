package org.unilr.internal.parser.lexicon;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.unilr.internal.grammar.rule.WordList;
import org.unilr.internal.support.text.InputWord;

/**
 * What the tests of a pattern can ask about a word.
 *
 * @param isSpelt whether an entry spells it out
 * @param categories those of the entries that do
 * @param hasTag its own tag or, under a context model, any that is not too unlikely
 */
record WordFacts(
    InputWord word,
    boolean isSpelt,
    Set<String> categories,
    List<WordList.Listing> listings,
    Predicate<String> hasTag) {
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

  boolean hasAnyTag(List<String> tags) {
    for (int i = 0; i < tags.size(); i++) {
      if (hasTag.test(tags.get(i))) {
        return true;
      }
    }
    return false;
  }
}
