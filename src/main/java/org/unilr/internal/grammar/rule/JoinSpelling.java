package org.unilr.internal.grammar.rule;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A rule that changes the spelling where a stem and an ending meet. It sees a plus sign between
 * them.
 */
public record JoinSpelling(Pattern pattern, String replacement) {

  /** Joins two parts by some rules, in their order. */
  public static String join(List<JoinSpelling> rules, String stem, String ending) {
    String spelt = stem + "+" + ending;
    for (JoinSpelling rule : rules) {
      spelt = rule.pattern.matcher(spelt).replaceFirst(rule.replacement);
    }
    int boundary = spelt.lastIndexOf('+');
    return boundary < 0 ? spelt : spelt.substring(0, boundary) + spelt.substring(boundary + 1);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JoinSpelling rule
        && pattern.pattern().equals(rule.pattern.pattern())
        && replacement.equals(rule.replacement);
  }

  @Override
  public int hashCode() {
    return Objects.hash(pattern.pattern(), replacement);
  }
}
