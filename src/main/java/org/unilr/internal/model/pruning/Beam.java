package org.unilr.internal.model.pruning;

import org.unilr.internal.model.network.SpanCosts;

/**
 * How much of a sentence {@link Pruning} keeps.
 *
 * @param leastProbability that of an entry's tags, relative to the word's likeliest entry
 * @param mostCost that of a phrase, by {@link SpanCosts}
 */
public record Beam(float leastProbability, float mostCost) {
  /** Some cover is always found, so the model's first choices are enough. */
  public static final Beam FIRST_CHOICES = new Beam(0.2f, 0.5f);

  public static final Beam NARROW = new Beam(0.03f, 2.8f);
  public static final Beam WIDE = new Beam(0.001f, 6.3f);
  public static final Beam WIDEST = new Beam(0.0005f, Float.POSITIVE_INFINITY);

  /** In a short sentence the model can be sure of a wrong tag. */
  public static final Beam LAST_RESORT = new Beam(0.00001f, Float.POSITIVE_INFINITY);

  boolean keepsAllPhrases() {
    return mostCost == Float.POSITIVE_INFINITY;
  }
}
