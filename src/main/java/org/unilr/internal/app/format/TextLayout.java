package org.unilr.internal.app.format;

/** How a text marks its sentences and tokens. */
public enum TextLayout {
  /** Running text, in which punctuation ends a sentence. */
  PROSE,
  /** A sentence a line, as typed. */
  LINES,
  /** A sentence a line, with white space between all tokens. */
  TOKENIZED
}
