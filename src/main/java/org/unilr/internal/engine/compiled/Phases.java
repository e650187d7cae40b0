package org.unilr.internal.engine.compiled;

import java.util.function.Function;
import org.unilr.internal.compiler.table.ParseTable;
import org.unilr.internal.compiler.table.RuleSignatures;
import org.unilr.internal.diagnose.explanation.Expectations;
import org.unilr.internal.diagnose.explanation.Explainer;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.input.lexicon.Lexicon;
import org.unilr.internal.parser.backtrack.BacktrackParser;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.collect.ScratchPool;
import org.unilr.internal.support.limit.Budget;

/**
 * Runs the first two phases for any number of threads. Each takes its scratch space and its memos
 * from a pool.
 */
public final class Phases {
  private final ScratchPool<SentenceParser> parsers;
  private final ScratchPool<Backtracking> backtrackers;
  private final Runnable prepareMessages;

  Phases(
      ParseTable table,
      RuleSignatures signatures,
      Lexicon lexicon,
      Lazy<Expectations> expectations,
      Function<ParseTable, BacktrackParser> backtrackerMaker) {
    parsers = new ScratchPool<>(() -> new SentenceParser(table, signatures, lexicon, expectations));
    backtrackers = new ScratchPool<>(() -> new Backtracking(table, backtrackerMaker.apply(table)));
    prepareMessages =
        () -> {
          table.predictingStates();
          lexicon.known().speller();
          expectations.get();
        };
  }

  /** Builds the tables that messages need, so that no sentence has to wait for them. */
  public void prepareMessages() {
    prepareMessages.run();
  }

  public SentenceForest findParses(Lattice lattice, Budget budget) {
    return withParser(parser -> parser.parse(lattice, budget));
  }

  public <T> T withExplainer(Function<Explainer, T> work) {
    return withParser(parser -> work.apply(parser.explainer()));
  }

  /** Scratch space that has met a limit is dropped. */
  private <T> T withParser(Function<SentenceParser, T> work) {
    SentenceParser parser = parsers.take();
    T result = work.apply(parser);
    if (!parser.isBloated()) {
      parsers.giveBack(parser);
    }
    return result;
  }

  public SentenceForest backtrack(Function<Backtracking, SentenceForest> work) {
    Backtracking parser = backtrackers.take();
    try {
      return work.apply(parser);
    } finally {
      backtrackers.giveBack(parser);
    }
  }
}
