package org.unilr.internal.engine.settings;

/** How the engine cuts a document that has no sentences or no tokens. */
public enum TypedText {
  OFF,
  LINES,
  PROSE
}
