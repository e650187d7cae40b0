package org.unilr.internal.parser;

import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.compiler.table.ParseTable;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.parser.backtrack.BacktrackParser;
import org.unilr.internal.parser.forest.Forest;
import org.unilr.internal.parser.forest.ParseGraph;
import org.unilr.internal.parser.phase2.ConstraintSolver;
import org.unilr.internal.support.limit.Budget;

/** Runs the depth-first parser, and phase two on each of its trees. Not thread-safe. */
public final class Backtracking {

  private final BacktrackParser phaseOne;
  private final ConstraintSolver phaseTwo;

  Backtracking(ParseTable table, BacktrackParser phaseOne) {
    this.phaseOne = phaseOne;
    phaseTwo = new ConstraintSolver(table.grammar().encoded(), table.backbone(), phaseOne.forest());
  }

  /** What becomes of a tree that has passed phase two. */
  public enum Verdict {
    DROP,
    KEEP,
    KEEP_AND_STOP
  }

  /** Returns the parses of all trees that are kept, in one graph. */
  public SentenceForest parse(
      Lattice lattice,
      BacktrackParser.Preferences preferences,
      Function<ParseGraph, Verdict> judge,
      @Nullable Consumer<String> trace,
      Budget budget) {
    ParseGraph.Union union = new ParseGraph.Union();
    boolean hadTree = false;

    phaseOne.start(lattice, preferences, trace);
    for (int root = phaseOne.nextTree(budget);
        root != Forest.NONE;
        root = phaseOne.nextTree(budget)) {
      hadTree = true;

      ParseGraph parses = phaseTwo.solve(root, lattice.words(), budget);
      Verdict verdict = parses == null ? Verdict.DROP : judge.apply(parses);
      if (trace != null) {
        trace.accept(
            parses == null
                ? "phase two rejects the tree"
                : verdict == Verdict.DROP ? "phase three rejects the tree" : "the tree is a parse");
      }
      if (parses != null && verdict != Verdict.DROP) {
        budget.require(2L * union.add(parses));
      }
      if (verdict == Verdict.KEEP_AND_STOP) {
        break;
      }
    }
    return new SentenceForest(
        lattice, union.build(), hadTree ? SentenceForest.ALL_WORDS_FIT : phaseOne.furthest());
  }
}
