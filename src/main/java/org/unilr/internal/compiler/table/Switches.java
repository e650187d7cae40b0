package org.unilr.internal.compiler.table;

/**
 * The variations that Samuelsson's experiments compare. They are read when a parser is built, and
 * nothing public sets them.
 */
public record Switches(
    PhaseOne phaseOne, Gaps gaps, boolean emptyProductions, boolean closureCheck) {
  public static final Switches DEFAULT =
      new Switches(PhaseOne.USUAL, Gaps.BACK_CHECKED, true, true);

  /** What phase one tests. */
  public enum PhaseOne {
    /**
     * Generalized rules when backtracking, and each rule's signature in the generalized LR parser.
     */
    USUAL,
    GENERALIZED,
    FULL_RULES,
    BARE_BACKBONE
  }

  /** How the backtracking parser limits empty productions. */
  public enum Gaps {
    BACK_CHECKED,
    BACK_CHECKED_IN_EVERY_STATE,
    NOT_BACK_CHECKED,
    NOT_HANDLED
  }
}
