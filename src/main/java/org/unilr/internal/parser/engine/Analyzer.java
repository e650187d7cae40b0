package org.unilr.internal.parser.engine;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.SemanticRule;
import org.unilr.internal.parser.context.GrammarContext;
import org.unilr.internal.parser.context.SentenceContext;
import org.unilr.internal.parser.explain.Completer;
import org.unilr.internal.parser.explain.Explanation;
import org.unilr.internal.parser.forest.ParseGraph;
import org.unilr.internal.parser.lexicon.Lattice;
import org.unilr.internal.parser.lexicon.Pruning;
import org.unilr.internal.parser.ranking.Ranker;
import org.unilr.internal.parser.settings.SearchStrategy;
import org.unilr.internal.parser.settings.Setting;
import org.unilr.internal.parser.settings.Settings;
import org.unilr.internal.parser.wording.Wording;
import org.unilr.internal.parser.wording.Wordings;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.limit.Limits;
import org.unilr.internal.support.text.InputWord;

/** A compiled grammar with its model and settings. Any number of threads can share it. */
public final class Analyzer {
  /** The forest entries that a message may cost, so that a sentence without a parse stays quick. */
  private static final int MESSAGE_FOREST = 40_000;

  /** Under a context model a parse is cheap, and sentences without one are common. */
  private static final int PRUNED_MESSAGE_FOREST = 4_000;

  private static final int EXPLANATION_FOREST = 1_000_000;

  private static final String UNLIKELY =
      "the context model finds every parse too unlikely; turn pruning off to see them";

  /**
   * Among the parses of a strict grammar its own weights lead, and the context model settles what
   * they leave open.
   */
  private static final double STRICT_CONTEXT_WEIGHT = 0.1;

  private final CompiledGrammar grammar;
  private final Ranker ranker;
  private final ForestFinder finder;
  private final boolean suppliesTags;
  private final Limits limits;
  private final boolean backtracks;
  private final boolean stopsAtFirst;
  private final @Nullable Analyzer fallback;
  private final @Nullable Analyzer cover;

  /** Parses without the rules in reserve, and goes first. */
  private final @Nullable Analyzer strict;

  /**
   * Parses by the plainest rules, with all words, and goes last. It finds what the context model
   * cannot foresee, such as clauses within clauses.
   */
  private final Lazy<Optional<Analyzer>> unforeseen;

  public Analyzer(CompiledGrammar grammar, Models models, Settings settings) {
    this(grammar, models, settings, null);
  }

  /** Takes a second grammar for the sentences that the first does not parse. */
  public Analyzer(
      CompiledGrammar grammar, Models models, Settings settings, @Nullable CompiledGrammar second) {
    this(grammar, models, settings, second, ForestFinder.Use.of(settings.get(Setting.PRUNING)));
  }

  private Analyzer(
      CompiledGrammar grammar,
      Models models,
      Settings settings,
      @Nullable CompiledGrammar second,
      ForestFinder.Use use) {
    this.grammar = grammar;
    limits = settings.limits();
    backtracks = settings.get(Setting.STRATEGY) == SearchStrategy.BACKTRACK;
    stopsAtFirst = settings.get(Setting.STOP_AT_FIRST);
    GrammarContext context =
        models.context() == null ? null : new GrammarContext(models.context(), grammar.grammar());
    suppliesTags = context != null;
    ranker =
        new Ranker(
            grammar.grammar(),
            models.features(),
            context,
            use == ForestFinder.Use.RANK || use == ForestFinder.Use.PRUNE_ENTRIES
                ? STRICT_CONTEXT_WEIGHT
                : 1);
    finder = new ForestFinder(grammar, context, use);
    strict =
        use == ForestFinder.Use.PRUNE_ENTRIES
            ? null
            : grammar
                .withoutReserve()
                .map(
                    rest ->
                        new Analyzer(
                            rest,
                            models,
                            settings.with(Setting.FRAGMENTS, false),
                            null,
                            ForestFinder.Use.RANK))
                .orElse(null);
    unforeseen =
        new Lazy<>(
            () ->
                context == null || use != ForestFinder.Use.PRUNE
                    ? Optional.empty()
                    : grammar
                        .plain()
                        .map(
                            rest ->
                                new Analyzer(
                                    rest,
                                    models,
                                    settings.with(Setting.FRAGMENTS, false),
                                    null,
                                    ForestFinder.Use.PRUNE_ENTRIES)));
    fallback = second == null ? null : new Analyzer(second, models, settings);
    // Covers are far too many to find one by one, so they always come from a forest.
    cover =
        settings.get(Setting.FRAGMENTS) && second == null
            ? new Analyzer(
                grammar.cover(),
                models,
                settings.with(Setting.FRAGMENTS, false).with(Setting.STRATEGY, SearchStrategy.GLR))
            : null;
  }

  public CompiledGrammar grammar() {
    return grammar;
  }

  public Limits limits() {
    return limits;
  }

  public ForestFinder finder() {
    return finder;
  }

  /** Returns what covers a sentence without a parse, if fragments are wanted. */
  public @Nullable Analyzer cover() {
    return cover;
  }

  /** Tells whether a context model gives the words their tags, so that no tagger is needed. */
  public boolean suppliesTags() {
    return suppliesTags;
  }

  Ranker ranker() {
    return ranker;
  }

  public Analysis parse(List<InputWord> words) {
    return parse(words, null);
  }

  /** Parses, and describes each step of the backtracking parser to whoever wants to hear. */
  public Analysis parse(List<InputWord> words, @Nullable Consumer<String> trace) {

    return DeepStack.call(
        limits.termDepth(), () -> attempt(words, trace, new HashMap<>(), new Budget(limits)));
  }

  private Analysis attempt(
      List<InputWord> tokens,
      @Nullable Consumer<String> trace,
      Map<List<InputWord>, SentenceContext> contexts,
      Budget budget) {
    Analysis whole;
    try {
      whole = analyzeStrictlyFirst(tokens, trace, contexts, budget);
    } catch (LimitException e) {
      whole = Analysis.limited(tokens, e.getMessage());
      if (fallback == null || e.isTime()) {
        return whole;
      }
    }
    budget.startForest();
    if (!whole.isParsed() && fallback != null) {
      return fallback.attempt(tokens, trace, contexts, budget);
    }
    if (whole.isParsed() || cover == null || whole.wording().words().isEmpty()) {
      return whole;
    }
    // The sentence is known to have no parse, so a limit from here on only loses the fragments.
    Analysis pieces = cover.attempt(tokens, null, contexts, budget);
    return new Analysis(
        whole.wording(),
        BigInteger.ZERO,
        pieces.limited()
            ? Analysis.plain(whole.message() + "; no fragments, since " + pieces.message())
            : whole.why(),
        false,
        pieces.readings());
  }

  private Analysis analyzeStrictlyFirst(
      List<InputWord> tokens,
      @Nullable Consumer<String> trace,
      Map<List<InputWord>, SentenceContext> contexts,
      Budget budget) {
    if (strict == null) {
      return analyze(tokens, trace, contexts, budget);
    }
    Analysis first = strict.attempt(tokens, trace, contexts, budget);
    if (first.isParsed()) {
      return first;
    }
    Analysis second = analyze(tokens, trace, contexts, budget);
    if (!second.isParsed() && tokens.size() > Pruning.SHORT && unforeseen.get().isPresent()) {
      Analysis third = unforeseen.get().get().attempt(tokens, trace, contexts, budget);
      if (third.isParsed()) {
        return third;
      }
    }
    // Where it knows every word, the strict grammar has the clearer reason.
    return second.isParsed()
            || first.limited()
            || !strict.finder.knows(first.wording().words(), budget)
        ? second
        : first;
  }

  /**
   * Tries the ways to read the tokens as words. Without a parse, the one that got furthest is
   * explained.
   */
  private Analysis analyze(
      List<InputWord> tokens,
      @Nullable Consumer<String> trace,
      Map<List<InputWord>, SentenceContext> contexts,
      Budget budget) {
    budget.checkInterrupt();
    checkLength(tokens);
    Wordings wordings = grammar.wordings(tokens, budget);
    Analysis best = null;
    int bestReach = -1;
    for (Wording wording = wordings.first(); wording != null; ) {
      checkLength(wording.words());
      budget.startForest();
      Wording tried = wording;
      SentenceForest forest =
          finder.find(
              finder.lookUp(wording.words(), contexts, budget),
              lattice ->
                  backtracks
                      ? backtrack(tried, lattice, trace, budget)
                      : grammar.findParses(lattice, budget),
              budget);
      Analysis found = interpret(wording, forest, contexts, budget);
      if (found.isParsed()) {
        return found;
      }
      if (wording.reach(forest.furthest()) > bestReach) {
        best = found;
        bestReach = wording.reach(forest.furthest());
      }
      wording = wordings.after(wording, forest.furthest());
    }
    return requireNonNull(best);
  }

  private void checkLength(List<InputWord> words) {
    if (words.size() > limits.tokens()) {
      throw new LimitException(
          "the sentence has "
              + words.size()
              + " tokens, and the limit is "
              + limits.tokens()
              + " (maxSentenceLength)");
    }
  }

  private Analysis interpret(
      Wording wording,
      SentenceForest forest,
      Map<List<InputWord>, SentenceContext> contexts,
      Budget budget) {
    ParseGraph parses = forest.parses();
    if (parses == null) {
      return Analysis.unparsed(wording, message(forest));
    }
    BigInteger count = parses.count(budget);
    budget.startForest();
    Lattice lattice = finder.inContext(forest.lattice(), contexts, budget);
    Readings readings =
        new Readings(this, wording, lattice, ranker.rank(parses, lattice, budget), budget);
    if (!readings.findFirst()) {
      return Analysis.unparsed(wording, meaningless(readings.lastFailed()));
    }
    return ranker.usesContext() && readings.bestWeight() < lattice.leastScore()
        ? Analysis.unparsed(wording, message(forest))
        : Analysis.parsed(wording, count, readings);
  }

  private Lazy<Explanation> message(SentenceForest forest) {
    return new Lazy<>(
        () ->
            DeepStack.call(
                limits.termDepth(),
                () ->
                    explain(
                        exact(forest),
                        forest.lattice().context() != null
                            ? PRUNED_MESSAGE_FOREST
                            : MESSAGE_FOREST)));
  }

  private static Lazy<Explanation> meaningless(@Nullable SemanticRule lastFailed) {
    return Analysis.plain(
        "every parse fails in the semantic rules"
            + (lastFailed == null
                ? ""
                : ", such as the one at " + lastFailed.place().fileAndLine()));
  }

  /** Explains a sentence with more effort than its message gets. */
  public Explanation explain(Analysis analysis) {
    List<InputWord> words = analysis.wording().words();
    Explanation quick = analysis.why().get();
    if (!quick.cutShort() || fallback != null) {
      return quick;
    }
    try {
      return DeepStack.call(
          limits.termDepth(),
          () -> explain(exact(finder.find(words, new Budget(limits))), EXPLANATION_FOREST));
    } catch (LimitException e) {
      return quick;
    }
  }

  /**
   * Returns the forest to explain. Backtracking may have missed a parse, so the default strategy
   * checks it.
   */
  private SentenceForest exact(SentenceForest failed) {
    try {
      return backtracks
          ? grammar.findParses(failed.narrowest().lattice(), new Budget(limits))
          : failed.narrowest();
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
        : exact.lattice().leastScore() > Double.NEGATIVE_INFINITY
            ? Explanation.of(UNLIKELY)
            : Explanation.of(
                "backtracking finds no reading, but the default strategy (glr) has a parse; the gap"
                    + " lists lose a second moved phrase and a gap that conjuncts share");
  }

  /** Returns what can follow some words. */
  public Completer.Next next(List<InputWord> prefix) {
    return fallback != null
        ? fallback.next(prefix)
        : DeepStack.call(limits.termDepth(), () -> nextAfterTokens(prefix));
  }

  /** Goes by the first wording that can go on. */
  private Completer.Next nextAfterTokens(List<InputWord> prefix) {
    try {
      checkLength(prefix);
      Wordings wordings = grammar.wordings(prefix, new Budget(limits));
      Wording wording = wordings.first();
      Completer.Next next = grammar.completer().next(wording.words(), limits);
      while (next.words().isEmpty()
          && next.patterns().isEmpty()
          && (wording = wordings.after(wording, SentenceForest.ALL_WORDS_FIT)) != null) {
        next = grammar.completer().next(wording.words(), limits);
      }
      return next;
    } catch (LimitException e) {
      return grammar.completer().next(prefix, limits);
    }
  }

  /**
   * Parses depth first. As in the paper, each tree of a learned grammar goes through phases two and
   * three at once.
   */
  private SentenceForest backtrack(
      Wording wording, Lattice lattice, @Nullable Consumer<String> trace, Budget budget) {
    if (lattice.firstUncovered(word -> true) >= 0) {
      return grammar.findParses(lattice, budget);
    }
    boolean interpretsEach = stopsAtFirst || grammar.grammar().declarations().original() != null;
    return grammar.backtrack(
        parser ->
            parser.parse(
                lattice,
                ranker.preferences(lattice)::of,
                parses ->
                    interpretsEach && !hasMeaning(parses, wording, lattice, budget)
                        ? Backtracking.Verdict.DROP
                        : stopsAtFirst
                            ? Backtracking.Verdict.KEEP_AND_STOP
                            : Backtracking.Verdict.KEEP,
                trace,
                budget));
  }

  private boolean hasMeaning(ParseGraph parses, Wording wording, Lattice lattice, Budget budget) {
    return new Readings(
            this, wording, lattice, new Ranker.Ranked(parses, alternative -> 0, 0), budget)
        .hasMeaning();
  }
}
