package org.unilr.internal.parser;

import org.unilr.internal.compiler.table.ParseTable;
import org.unilr.internal.compiler.table.RuleSignatures;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.input.lexicon.Lexicon;
import org.unilr.internal.parser.forest.Forest;
import org.unilr.internal.parser.phase1.GlrParser;
import org.unilr.internal.parser.phase2.ConstraintSolver;
import org.unilr.internal.support.limit.Budget;

/** Runs the first two phases. It holds one thread's scratch space. */
public final class SentenceParser {
  private static final int BLOATED_FOREST = 1_000_000;

  private final Lexicon lexicon;
  private final GlrParser phaseOne;
  private final ConstraintSolver phaseTwo;
  private boolean bloated;

  SentenceParser(ParseTable table, RuleSignatures signatures, Lexicon lexicon) {
    this.lexicon = lexicon;
    phaseOne = new GlrParser(table, signatures);
    phaseTwo = new ConstraintSolver(table.grammar().encoded(), table.backbone(), phaseOne.forest());
  }

  /** Tells whether a sentence has made the scratch space too large to keep. */
  boolean isBloated() {
    return bloated;
  }

  public SentenceForest parse(Lattice lattice, Budget budget) {
    int unknown = lexicon.firstUnknown(lattice);
    if (unknown >= 0) {
      return new SentenceForest(lattice, null, unknown);
    }
    int root = phaseOne.parse(lattice, budget);
    bloated = phaseOne.forest().alternativeCount() > BLOATED_FOREST;
    if (root == Forest.NONE) {
      return new SentenceForest(lattice, null, phaseOne.furthest());
    }
    return new SentenceForest(
        lattice, phaseTwo.solve(root, lattice.words(), budget), SentenceForest.ALL_WORDS_FIT);
  }

  public GlrParser phaseOne() {
    return phaseOne;
  }

  public ConstraintSolver phaseTwo() {
    return phaseTwo;
  }
}
