package org.unilr.internal.compiler.table;

/** How the lookahead of a reduction is found. */
public enum TableKind {
  /** What can follow the left side, as the reduction's state was reached. */
  LALR,
  /** What can follow the left side anywhere. */
  SLR
}
