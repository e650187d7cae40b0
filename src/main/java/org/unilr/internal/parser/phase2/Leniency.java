package org.unilr.internal.parser.phase2;

/** What phase two lets pass when it looks for the reason why a sentence has no parse. */
public enum Leniency {
  /** Phrases that lack their last daughters, and no clash. */
  UNFINISHED,
  /** One clash between two daughters of a rule. */
  DISAGREEMENT,
  /** One clash of any kind. */
  ANY_CLASH
}
