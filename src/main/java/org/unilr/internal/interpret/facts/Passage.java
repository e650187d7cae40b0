package org.unilr.internal.interpret.facts;

import org.jspecify.annotations.Nullable;

/**
 * What the text so far means for its next sentence. It holds one sentence at most.
 *
 * @param previous the facts of the sentence before, to whose phrases pronouns may refer
 * @param previousBegin the offset of that sentence
 * @param quotation one that is still open, or whose speaker may go on
 * @param leadIn that of the list which the sentence may be an item of
 */
public record Passage(
    @Nullable Facts previous,
    int previousBegin,
    Quotations.@Nullable Open quotation,
    LeadIns.@Nullable LeadIn leadIn) {
  public static final Passage START = new Passage(null, 0, null, null);

  /** Returns it for a new paragraph, which a quotation reaches only by a mark of its own. */
  public Passage inNewParagraph() {
    return new Passage(
        previous,
        previousBegin,
        quotation == null || !quotation.isOpen() ? null : quotation.closed(),
        leadIn == null ? null : leadIn.inNewParagraph());
  }

  /** Returns it after a sentence that has no facts. */
  public Passage afterGap() {
    return new Passage(
        null,
        0,
        quotation == null ? null : quotation.fromNextSentence(),
        leadIn == null ? null : leadIn.fromNextSentence());
  }
}
