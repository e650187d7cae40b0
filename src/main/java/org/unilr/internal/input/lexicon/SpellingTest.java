package org.unilr.internal.input.lexicon;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.support.limit.Budget;

/**
 * A test that a word's spelling alone decides. A broad grammar has hundreds of patterns, which
 * share far fewer tests, so each is tried once for a word.
 */
final class SpellingTest {
  /** Tells it from the lexicon's other tests. */
  final int number;

  private final Terminal.Test test;
  private final List<WordRegex> regexes;
  private final Set<String> values;

  SpellingTest(Terminal.Test test, int number) {
    this.test = test;
    this.number = number;
    values = Set.copyOf(test.values());
    regexes =
        test.property() == Terminal.Property.REGEX
            ? test.values().stream().map(WordRegex::new).toList()
            : List.of();
  }

  static boolean decides(Terminal.Test test) {
    return switch (test.property()) {
      case UNKNOWN, LISTED, UNLISTED, REGEX -> true;
      case TAG, ENTITY, LEMMA, VOCABULARY, COLUMN -> false;
    };
  }

  boolean passes(WordFacts word, Budget budget) {
    return switch (test.property()) {
      case UNKNOWN ->
          values.isEmpty() ? !word.isSpelt : Collections.disjoint(values, word.categories);
      case LISTED -> word.isListed(test.values());
      case UNLISTED -> word.isUnlisted(test.values());
      default -> matches(word.text, budget);
    };
  }

  /** Tells whether it is a regular expression that a text matches. */
  boolean matches(String text, Budget budget) {
    for (WordRegex regex : regexes) {
      if (regex.matches(text, budget)) {
        return true;
      }
    }
    return false;
  }

  boolean isRegex() {
    return !regexes.isEmpty();
  }
}
