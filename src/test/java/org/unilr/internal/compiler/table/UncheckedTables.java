package org.unilr.internal.compiler.table;

import org.unilr.internal.support.limit.Progress;

/** Builds tables without the check inside the closure, for the paper's experiment. */
public final class UncheckedTables {
  private UncheckedTables() {}

  public static ParseTable build(GeneralizedGrammar grammar) {
    return ParseTable.build(
        grammar,
        TableKind.LALR,
        new Predictions(grammar, (heap, leftSide, phrase) -> true),
        Progress.SILENT);
  }
}
