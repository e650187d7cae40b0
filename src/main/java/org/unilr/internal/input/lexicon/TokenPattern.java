package org.unilr.internal.input.lexicon;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.limit.Limits;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Punctuation;
import org.unilr.internal.support.text.SurfaceContext;
import org.unilr.internal.support.text.Words;

/** A terminal with tests, ready to be tried on tokens. */
final class TokenPattern {
  /** A regular expression that matches one of these counts as a catch-all. */
  private static final List<String> JUNK = List.of("x§%x", "X§%x", "1§%1");

  private final Terminal terminal;
  private final Familiarity familiarity;
  private final boolean ignoresCase;
  private final @Nullable String vocabulary;

  /** The cheap ones come first. */
  private final SpellingTest[] spellingTests;

  private final Terminal.Test[] otherTests;

  /** Takes the tests that other patterns have too from a map, and adds its own. */
  TokenPattern(Terminal terminal, boolean ignoresCase, Map<Terminal.Test, SpellingTest> shared) {
    this.terminal = terminal;
    this.ignoresCase = ignoresCase;
    vocabulary = terminal.vocabulary();
    spellingTests =
        terminal.tests().stream()
            .filter(SpellingTest::decides)
            .map(test -> shared.computeIfAbsent(test, key -> new SpellingTest(key, shared.size())))
            .sorted(Comparator.comparing(SpellingTest::isRegex))
            .toArray(SpellingTest[]::new);
    otherTests =
        terminal.tests().stream()
            .filter(test -> !SpellingTest.decides(test))
            .toArray(Terminal.Test[]::new);
    familiarity = classify();
  }

  /** Says how well a lexicon knows the words that match this. */
  Familiarity familiarity() {
    return familiarity;
  }

  /** Tells whether some row of a vocabulary's phrase passes this pattern. */
  boolean admits(SurfaceContext.Phrase phrase) {
    return phrase.vocabulary().equals(vocabulary)
        && phrase.rows().stream().anyMatch(terminal::admits);
  }

  boolean isListed() {
    return terminal.looksAt(Terminal.Property.LISTED);
  }

  private Familiarity classify() {
    if (isListed()) {
      return Familiarity.DESCRIBED;
    }
    if (terminal.looksAt(Terminal.Property.UNKNOWN)) {
      return Familiarity.GUESSED;
    }
    try {
      Budget budget = Budget.uninterruptible(Limits.DEFAULT);
      boolean isSpecific =
          Stream.of(spellingTests)
              .anyMatch(
                  test ->
                      test.isRegex()
                          && JUNK.stream().noneMatch(junk -> test.matches(junk, budget)));
      return isSpecific ? Familiarity.DESCRIBED : Familiarity.ADMITTED;
    } catch (LimitException | StackOverflowError e) {
      return Familiarity.ADMITTED;
    }
  }

  /** Tries the tests that depend on the spelling alone. */
  boolean fitsSpelling(WordFacts facts, Budget budget) {
    if (terminal.word() != null && !same(terminal.word(), facts.text)) {
      return false;
    }
    try {
      for (SpellingTest test : spellingTests) {
        if (!facts.passes(test, budget)) {
          return false;
        }
      }
      return true;
    } catch (StackOverflowError e) {
      // Java's matcher recurses once for each repetition of a group, and has no limit of its own.
      throw new LimitException(
          "the word " + Words.quoted(facts.text) + " is too long for " + terminal.describe());
    }
  }

  /**
   * Tries the other tests, and returns how many tokens match: 0, 1, or the length of a named
   * entity.
   */
  int matchInSentence(InputWord word, Predicate<String> hasTag) {
    int length = 1;
    for (Terminal.Test test : otherTests) {
      boolean passes =
          switch (test.property()) {
            case TAG -> hasAny(test.values(), hasTag);
            case ENTITY -> test.values().contains(word.entity());
            case LEMMA -> hasAny(test.values(), lemma -> same(lemma, word.lemma()));
            default -> false;
          };
      if (!passes) {
        return 0;
      }
      length = test.property() == Terminal.Property.ENTITY ? word.entityLength() : length;
    }
    return length;
  }

  private static boolean hasAny(List<String> values, Predicate<String> test) {
    for (int i = 0; i < values.size(); i++) {
      if (test.test(values.get(i))) {
        return true;
      }
    }
    return false;
  }

  private boolean same(String a, String b) {
    return Punctuation.plain(ignoresCase ? Words.caseless(a) : a)
        .equals(Punctuation.plain(ignoresCase ? Words.caseless(b) : b));
  }
}
