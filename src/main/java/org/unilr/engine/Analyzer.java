package org.unilr.engine;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.diagnostic.Budget;
import org.unilr.diagnostic.LimitException;
import org.unilr.diagnostic.Limits;
import org.unilr.forest.ParseGraph;
import org.unilr.ranking.Model;
import org.unilr.ranking.Ranker;
import org.unilr.text.InputWord;

/** A compiled grammar with its model and settings. Any number of threads can share it. */
public final class Analyzer {
  private final CompiledGrammar grammar;
  private final Ranker ranker;
  private final Limits limits;
  private final @Nullable Analyzer cover;

  public Analyzer(
      CompiledGrammar grammar, @Nullable Model model, Limits limits, boolean fragments) {
    this.grammar = grammar;
    this.limits = limits;
    ranker = new Ranker(grammar.grammar(), model);
    cover = fragments ? new Analyzer(grammar.cover(), model, limits, false) : null;
  }

  public CompiledGrammar grammar() {
    return grammar;
  }

  Ranker ranker() {
    return ranker;
  }

  public Analysis parse(List<InputWord> words) {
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
      Analysis whole = DeepStack.call(limits.termDepth(), () -> parse(words, budget));
      return whole.isParsed() || cover == null || words.isEmpty()
          ? whole
          : cover.covered(whole, words, budget);
    } catch (LimitException e) {
      return Analysis.limited(e.getMessage());
    }
  }

  /** That there is no parse is known, so a limit only costs the fragments. */
  private Analysis covered(Analysis failure, List<InputWord> words, Budget budget) {
    try {
      budget.startForest();
      Analysis pieces = DeepStack.call(limits.termDepth(), () -> parse(words, budget));
      return new Analysis(BigInteger.ZERO, failure.message(), false, pieces.readings());
    } catch (LimitException e) {
      return Analysis.unparsed(failure.message() + "; no fragments, since " + e.getMessage());
    }
  }

  private Analysis parse(List<InputWord> words, Budget budget) {
    Packed packed = grammar.pack(words, budget);
    ParseGraph parses = packed.parses();
    if (parses == null) {
      return Analysis.unparsed(packed.failure());
    }
    BigInteger count = parses.count(budget);
    budget.startForest();
    Readings readings =
        new Readings(this, packed.lattice(), ranker.rank(parses, packed.lattice(), budget), budget);
    return readings.findFirst()
        ? Analysis.parsed(count, readings)
        : Analysis.unparsed(Failures.meaningless(readings.lastFailed()));
  }
}
