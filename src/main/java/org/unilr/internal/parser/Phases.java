package org.unilr.internal.parser;

import java.util.function.Function;
import org.unilr.internal.compiler.table.ParseTable;
import org.unilr.internal.compiler.table.RuleSignatures;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.input.lexicon.Lexicon;
import org.unilr.internal.parser.backtrack.BacktrackParser;
import org.unilr.internal.support.collect.ScratchPool;
import org.unilr.internal.support.limit.Budget;

/**
 * Runs the first two phases for any number of threads. Each takes its scratch space and its memos
 * from a pool.
 */
public final class Phases {
  private final ScratchPool<SentenceParser> parsers;
  private final ScratchPool<Backtracking> backtrackers;

  public Phases(
      ParseTable table,
      RuleSignatures signatures,
      Lexicon lexicon,
      Function<ParseTable, BacktrackParser> backtrackerMaker) {
    parsers = new ScratchPool<>(() -> new SentenceParser(table, signatures, lexicon));
    backtrackers = new ScratchPool<>(() -> new Backtracking(table, backtrackerMaker.apply(table)));
  }

  public SentenceForest findParses(Lattice lattice, Budget budget) {
    return withParser(parser -> parser.parse(lattice, budget));
  }

  /** Lends a parser for some work. One whose work has met a limit is dropped. */
  public <T> T withParser(Function<SentenceParser, T> work) {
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
