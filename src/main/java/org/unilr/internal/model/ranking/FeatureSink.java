package org.unilr.internal.model.ranking;

/**
 * Receives the features of a sentence's actions. They come in <em>factors</em>, which alternatives
 * of the forest share. A factor is one <em>choice</em> or, for an attachment, one for each label.
 */
public interface FeatureSink {
  void add(Template template, int first, int second, int third, int fourth);

  default void add(Template template, int first, int second, int third) {
    add(template, first, second, third, 0);
  }

  default void add(Template template, int first, int second) {
    add(template, first, second, 0, 0);
  }

  /** Ends a choice that attaches the word at one position to that at another. */
  void endAttachment(int head, int dependent, String label);

  /** Ends a choice that attaches nothing. */
  void endChoice();

  /** Ends a factor, and returns its number. They count from 0. */
  int endFactor();
}
