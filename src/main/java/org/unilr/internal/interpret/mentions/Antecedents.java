package org.unilr.internal.interpret.mentions;

import java.util.List;

/**
 * What a text has mentioned so far. Both lists are bounded, so a sentence costs the same anywhere.
 *
 * @param sentence the number of the next sentence
 * @param recent the mentions of the last sentences, oldest first
 * @param named the last mention of each entity with a name, oldest first
 */
public record Antecedents(int sentence, List<Antecedent> recent, List<Antecedent> named) {
  public static final Antecedents NONE = new Antecedents(0, List.of(), List.of());

  /** Returns them after a sentence that has no mentions. */
  public Antecedents afterGap() {
    return new Antecedents(sentence + 1, recent, named);
  }
}
