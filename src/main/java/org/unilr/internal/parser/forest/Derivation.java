package org.unilr.internal.parser.forest;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Value;

/**
 * One parse, or a part of one, over the words from {@code start} up to {@code end}.
 *
 * @param rule a rule or an entry, or {@link Forest#NONE} for a word inside a rule
 * @param daughters none for an entry
 * @param term in a DCG with goals, the nonterminal with its arguments
 */
public record Derivation(
    int rule, int start, int end, List<Derivation> daughters, @Nullable Value term) {
  public Derivation(int rule, int start, int end, List<Derivation> daughters) {
    this(rule, start, end, daughters, null);
  }

  /** Tells whether this is a word inside a rule. */
  public boolean isWord() {
    return rule == Forest.NONE;
  }

  /** Tells whether this applies an empty rule. */
  public boolean isGap() {
    return start == end && daughters.isEmpty();
  }

  /** Two gaps at one position look alike, so a derivation equals only itself. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}
