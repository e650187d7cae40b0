package org.unilr.internal.interpret.facts;

import org.jspecify.annotations.Nullable;

/**
 * What the text so far means for the facts of its next sentence.
 *
 * @param quotation one that is still open, or whose speaker may go on
 * @param leadIn that of the list which the sentence may be an item of
 */
public record Passage(Quotations.@Nullable Open quotation, LeadIns.@Nullable LeadIn leadIn) {
  public static final Passage START = new Passage(null, null);

  /** Returns it for a new paragraph, which a quotation reaches only by a mark of its own. */
  public Passage inNewParagraph() {
    return new Passage(
        quotation == null || !quotation.isOpen() ? null : quotation.closed(),
        leadIn == null ? null : leadIn.inNewParagraph());
  }

  /** Returns it after a sentence that has no facts. */
  public Passage afterGap() {
    return new Passage(
        quotation == null ? null : quotation.fromNextSentence(),
        leadIn == null ? null : leadIn.fromNextSentence());
  }
}
