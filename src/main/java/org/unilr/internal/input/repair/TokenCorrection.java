package org.unilr.internal.input.repair;

/**
 * What one token is taken for.
 *
 * @param token its position
 * @param to the corrected spelling; empty for a hesitation
 */
public record TokenCorrection(int token, String to) {
  public boolean passesOver() {
    return to.isEmpty();
  }
}
