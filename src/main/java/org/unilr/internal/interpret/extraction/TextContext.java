package org.unilr.internal.interpret.extraction;

import org.unilr.internal.interpret.facts.Passage;
import org.unilr.internal.interpret.mentions.Antecedents;

/** All that the text so far means for its next sentence. It is immutable, and of bounded size. */
public record TextContext(Passage passage, Antecedents antecedents) {
  public static final TextContext START = new TextContext(Passage.START, Antecedents.NONE);

  public TextContext inNewParagraph() {
    return new TextContext(passage.inNewParagraph(), antecedents);
  }

  /** Returns it after a sentence that has no meaning. */
  public TextContext afterGap() {
    return new TextContext(passage.afterGap(), antecedents.afterGap());
  }
}
