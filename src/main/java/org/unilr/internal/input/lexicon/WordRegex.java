package org.unilr.internal.input.lexicon;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unilr.internal.support.limit.Budget;

/** A regular expression for whole words, which turns most of them down by their first letter. */
final class WordRegex {
  private static final int ASCII = 128;

  private static final byte UNTRIED = 0;
  private static final byte POSSIBLE = 1;
  private static final byte IMPOSSIBLE = 2;

  private final Pattern pattern;

  /** Filled on demand. Threads may race, since they write the same. */
  private final byte[] verdictByInitial = new byte[ASCII];

  WordRegex(String regex) {
    pattern = Pattern.compile(regex, Pattern.UNICODE_CHARACTER_CLASS);
  }

  boolean matches(String word, Budget budget) {
    return (word.isEmpty() || word.charAt(0) >= ASCII || mayStartWith(word.charAt(0), budget))
        && pattern.matcher(new Metered(word, budget)).matches();
  }

  private boolean mayStartWith(char initial, Budget budget) {
    if (verdictByInitial[initial] == UNTRIED) {
      // A matcher that fails without reaching the end would fail on any longer word too.
      Matcher alone = pattern.matcher(new Metered(String.valueOf(initial), budget));
      verdictByInitial[initial] = alone.matches() || alone.hitEnd() ? POSSIBLE : IMPOSSIBLE;
    }
    return verdictByInitial[initial] == POSSIBLE;
  }

  /** Lets the time limit stop a regular expression that backtracks without end. */
  record Metered(String text, Budget budget) implements CharSequence {
    @Override
    public int length() {
      return text.length();
    }

    @Override
    public char charAt(int index) {
      budget.tick();
      return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
