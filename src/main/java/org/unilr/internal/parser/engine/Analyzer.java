package org.unilr.internal.parser.engine;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.SemanticRule;
import org.unilr.internal.parser.explain.Completer;
import org.unilr.internal.parser.explain.Explanation;
import org.unilr.internal.parser.forest.ParseGraph;
import org.unilr.internal.parser.lexicon.Lattice;
import org.unilr.internal.parser.ranking.Model;
import org.unilr.internal.parser.ranking.Ranker;
import org.unilr.internal.parser.settings.SearchStrategy;
import org.unilr.internal.parser.settings.Setting;
import org.unilr.internal.parser.settings.Settings;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.limit.Limits;
import org.unilr.internal.support.text.InputWord;

/** A compiled grammar with its model and settings. Any number of threads can share it. */
public final class Analyzer {
  /** The forest entries that a message may cost, so that a sentence without a parse stays quick. */
  private static final int MESSAGE_FOREST = 40_000;

  private static final int EXPLANATION_FOREST = 1_000_000;

  private final CompiledGrammar grammar;
  private final Ranker ranker;
  private final Limits limits;
  private final boolean backtracks;
  private final boolean stopsAtFirst;
  private final @Nullable Analyzer fallback;
  private final @Nullable Analyzer cover;

  public Analyzer(CompiledGrammar grammar, @Nullable Model model, Settings settings) {
    this(grammar, model, settings, null);
  }

  /** Takes a second grammar for the sentences that the first does not parse. */
  public Analyzer(
      CompiledGrammar grammar,
      @Nullable Model model,
      Settings settings,
      @Nullable CompiledGrammar second) {
    this.grammar = grammar;
    limits = settings.limits();
    backtracks = settings.get(Setting.STRATEGY) == SearchStrategy.BACKTRACK;
    stopsAtFirst = settings.get(Setting.STOP_AT_FIRST);
    ranker = new Ranker(grammar.grammar(), model);
    fallback = second == null ? null : new Analyzer(second, model, settings);
    // Covers are far too many to find one by one, so they always come from a forest.
    cover =
        settings.get(Setting.FRAGMENTS) && second == null
            ? new Analyzer(
                grammar.cover(),
                model,
                settings.with(Setting.FRAGMENTS, false).with(Setting.STRATEGY, SearchStrategy.GLR))
            : null;
  }

  public CompiledGrammar grammar() {
    return grammar;
  }

  public Limits limits() {
    return limits;
  }

  Ranker ranker() {
    return ranker;
  }

  public Analysis parse(List<InputWord> words) {
    return parse(words, null);
  }

  /** Parses, and describes each step of the backtracking parser to whoever wants to hear. */
  public Analysis parse(List<InputWord> words, @Nullable Consumer<String> trace) {

    if (words.size() > limits.tokens()) {
      return Analysis.limited(
          "the sentence has "
              + words.size()
              + " tokens, and the limit is "
              + limits.tokens()
              + " (maxSentenceLength)");
    }
    return DeepStack.call(limits.termDepth(), () -> attempt(words, trace, new Budget(limits)));
  }

  private Analysis attempt(List<InputWord> words, @Nullable Consumer<String> trace, Budget budget) {
    Analysis whole;
    try {
      budget.checkInterrupt();
      whole = analyze(words, trace, budget);
    } catch (LimitException e) {
      if (fallback == null || e.isTime()) {
        return Analysis.limited(e.getMessage());
      }
      whole = Analysis.limited(e.getMessage());
    }
    budget.startForest();
    if (!whole.isParsed() && fallback != null) {
      return fallback.attempt(words, trace, budget);
    }
    if (whole.isParsed() || cover == null || words.isEmpty()) {
      return whole;
    }
    // The sentence is known to have no parse, so a limit from here on only loses the fragments.
    Analysis pieces = cover.attempt(words, null, budget);
    return new Analysis(
        BigInteger.ZERO,
        pieces.limited()
            ? Analysis.plain(whole.message() + "; no fragments, since " + pieces.message())
            : whole.why(),
        false,
        pieces.readings());
  }

  private Analysis analyze(List<InputWord> words, @Nullable Consumer<String> trace, Budget budget) {
    SentenceForest forest =
        backtracks ? backtrack(words, trace, budget) : grammar.findParses(words, budget);
    ParseGraph parses = forest.parses();
    if (parses == null) {
      return Analysis.unparsed(
          new Lazy<>(
              () ->
                  DeepStack.call(
                      limits.termDepth(), () -> explain(exact(forest), MESSAGE_FOREST))));
    }
    BigInteger count = parses.count(budget);
    Readings readings = readings(parses, forest.lattice(), budget);
    return readings.findFirst()
        ? Analysis.parsed(count, readings)
        : Analysis.unparsed(meaningless(readings.lastFailed()));
  }

  private static Lazy<Explanation> meaningless(@Nullable SemanticRule lastFailed) {
    return Analysis.plain(
        "every parse fails in the semantic rules"
            + (lastFailed == null
                ? ""
                : ", such as the one at " + lastFailed.place().fileAndLine()));
  }

  /** Explains a sentence with more effort than its message gets. */
  public Explanation explain(Analysis analysis, List<InputWord> words) {
    Explanation quick = analysis.why().get();
    if (!quick.cutShort() || fallback != null) {
      return quick;
    }
    try {
      return DeepStack.call(
          limits.termDepth(),
          () -> explain(grammar.findParses(words, new Budget(limits)), EXPLANATION_FOREST));
    } catch (LimitException e) {
      return quick;
    }
  }

  /** Backtracking may have missed a parse, so its failure is checked by the default strategy. */
  private SentenceForest exact(SentenceForest failed) {
    try {
      return backtracks ? grammar.findParses(failed.lattice().words(), new Budget(limits)) : failed;
    } catch (LimitException e) {
      return failed;
    }
  }

  private Explanation explain(SentenceForest exact, int forestSize) {

    // New terms of the memo are not charged to the message, because their number depends on
    // earlier sentences, and the message must not.
    Budget budget =
        new Budget(
            new Limits(
                limits.tokens(),
                limits.millis(),
                Math.min(limits.forestSize(), forestSize),
                limits.termDepth()),
            limits.forestSize());
    return exact.parses() == null
        ? grammar.explain(exact, budget)
        : Explanation.of(
            "backtracking finds no reading, but the default strategy (glr) has a parse; the gap"
                + " lists lose a second moved phrase and a gap that conjuncts share");
  }

  /** Returns what can follow some words. */
  public Completer.Next next(List<InputWord> prefix) {
    return fallback != null
        ? fallback.next(prefix)
        : DeepStack.call(limits.termDepth(), () -> grammar.completer().next(prefix, limits));
  }

  private Readings readings(ParseGraph parses, Lattice lattice, Budget budget) {
    budget.startForest();
    return new Readings(this, lattice, ranker.rank(parses, lattice, budget), budget);
  }

  /**
   * Parses depth first. As in the paper, each tree of a learned grammar goes through phases two and
   * three at once.
   */
  private SentenceForest backtrack(
      List<InputWord> words, @Nullable Consumer<String> trace, Budget budget) {
    Lattice lattice = grammar.lexicon().lookUp(words, budget);
    if (lattice.firstUncovered(word -> true) >= 0) {
      return grammar.findParses(words, budget);
    }
    boolean interpretsEach = stopsAtFirst || grammar.grammar().declarations().original() != null;
    return grammar.backtrack(
        parser ->
            parser.parse(
                lattice,
                ranker.preferences(lattice)::of,
                parses ->
                    interpretsEach && !hasMeaning(parses, lattice, budget)
                        ? Backtracking.Verdict.DROP
                        : stopsAtFirst
                            ? Backtracking.Verdict.KEEP_AND_STOP
                            : Backtracking.Verdict.KEEP,
                trace,
                budget));
  }

  private boolean hasMeaning(ParseGraph parses, Lattice lattice, Budget budget) {
    return new Readings(this, lattice, new Ranker.Ranked(parses, alternative -> 0, 0), budget)
        .hasMeaning();
  }
}
