package org.unilr.internal.input.lexicon;

/** How well a lexicon knows a word, from best to worst. */
public enum Familiarity {
  /** An entry or a rule spells it out. */
  SPELT,
  /** It matches a regular expression for some kind of word, such as numbers. */
  DESCRIBED,
  /** It matches a pattern that takes nearly anything, or that looks only at its tag. */
  ADMITTED,
  /** It matches only a pattern for unknown words. */
  GUESSED,
  UNKNOWN
}
