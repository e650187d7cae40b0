package org.unilr.engine;

import java.math.BigInteger;
import java.util.List;
import org.unilr.constraint.ConstraintSolver;
import org.unilr.diagnostic.Budget;
import org.unilr.diagnostic.LimitException;
import org.unilr.diagnostic.Limits;
import org.unilr.forest.Forest;
import org.unilr.forest.ParseGraph;
import org.unilr.lexicon.Lattice;
import org.unilr.lr.GlrParser;
import org.unilr.text.InputWord;

/** Takes sentences through the phases. It holds one thread's scratch space. */
final class SentenceParser {
  private static final int BLOATED_FOREST = 1_000_000;

  private final CompiledGrammar grammar;
  private final GlrParser phaseOne;
  private final ConstraintSolver phaseTwo;
  private boolean bloated;

  SentenceParser(CompiledGrammar grammar) {
    this.grammar = grammar;
    phaseOne = new GlrParser(grammar.table(), grammar.ruleSignatures());
    phaseTwo =
        new ConstraintSolver(grammar.encoded(), grammar.table().backbone(), phaseOne.forest());
  }

  /** Tells whether a sentence has made the scratch space too large to keep. */
  boolean isBloated() {
    return bloated;
  }

  Analysis parse(List<InputWord> words, Limits limits) {
    if (words.size() > limits.tokens()) {
      return Analysis.limited(
          "the sentence has "
              + words.size()
              + " tokens, and the limit is "
              + limits.tokens()
              + " (maxSentenceLength)");
    }
    Budget budget = new Budget(limits);
    try {
      return DeepStack.call(limits.termDepth(), () -> parse(words, budget));
    } catch (LimitException e) {
      bloated = true;
      return Analysis.limited(e.getMessage());
    }
  }

  private Analysis parse(List<InputWord> words, Budget budget) {
    Lattice lattice = grammar.lexicon().lookUp(words, budget);
    int uncovered = lattice.firstUncovered();
    if (uncovered >= 0 && !grammar.lexicon().spells(words.get(uncovered).text())) {
      return Analysis.unparsed(Failures.unknownWord(grammar, words, uncovered));
    }
    int root = phaseOne.parse(lattice, budget);
    bloated = phaseOne.forest().alternativeCount() > BLOATED_FOREST;
    if (root == Forest.NONE) {
      return Analysis.unparsed(Failures.stopped(words, phaseOne.furthest()));
    }
    ParseGraph graph = phaseTwo.solve(root, words, budget);
    if (graph == null) {
      return Analysis.unparsed(words.isEmpty() ? Failures.stopped(words, 0) : Failures.CLASH);
    }
    BigInteger count = graph.count(budget);
    Readings readings = new Readings(grammar, graph, words, budget);
    return readings.findFirst()
        ? Analysis.parsed(count, readings)
        : Analysis.unparsed(Failures.meaningless(readings.lastFailed()));
  }
}
