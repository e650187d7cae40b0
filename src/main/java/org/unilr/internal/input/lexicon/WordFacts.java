package org.unilr.internal.input.lexicon;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.unilr.internal.grammar.rule.WordList;
import org.unilr.internal.support.limit.Budget;

/** What the tests of a pattern can ask about a spelling, and what they have answered so far. */
final class WordFacts {
  final String text;

  /** Whether an entry spells it out. */
  final boolean isSpelt;

  /** Those of the entries that do. */
  final Set<String> categories;

  private final List<WordList.Listing> listings;
  private final BitSet tried = new BitSet();
  private final BitSet passed = new BitSet();

  WordFacts(String text, boolean isSpelt, Set<String> categories, List<WordList.Listing> listings) {
    this.text = text;
    this.isSpelt = isSpelt;
    this.categories = categories;
    this.listings = listings;
  }

  boolean passes(SpellingTest test, Budget budget) {
    if (!tried.get(test.number)) {
      passed.set(test.number, test.passes(this, budget));
      tried.set(test.number);
    }
    return passed.get(test.number);
  }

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
