package org.unilr.internal.parser.engine;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.SemanticRule;
import org.unilr.internal.parser.context.GrammarContext;
import org.unilr.internal.parser.explain.Completer;
import org.unilr.internal.parser.explain.Explainer;
import org.unilr.internal.parser.explain.Explanation;
import org.unilr.internal.parser.forest.ParseGraph;
import org.unilr.internal.parser.lexicon.Lattice;
import org.unilr.internal.parser.ranking.Ranked;
import org.unilr.internal.parser.ranking.Scorer;
import org.unilr.internal.parser.ranking.WordOrder;
import org.unilr.internal.parser.settings.SearchStrategy;
import org.unilr.internal.parser.settings.Setting;
import org.unilr.internal.parser.settings.Settings;
import org.unilr.internal.parser.wording.Wording;
import org.unilr.internal.parser.wording.Wordings;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.DeepStack;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.limit.Limits;
import org.unilr.internal.support.text.InputWord;

/** Takes a sentence through all three phases of one compiled grammar, and explains a failure. */
final class Stage {
  /** The forest entries that a message may cost, so that a sentence without a parse stays quick. */
  private static final int MESSAGE_FOREST = 40_000;

  /** Under a context model a parse is cheap, and sentences without one are common. */
  private static final int PRUNED_MESSAGE_FOREST = 8_000;

  private static final int EXPLANATION_FOREST = 1_000_000;

  /**
   * Among the parses of a strict grammar its own weights lead, and the context model settles what
   * they leave open.
   */
  private static final double STRICT_CONTEXT_WEIGHT = 0.1;

  // A parse of a short sentence that scores this much below the model's own choices is doubtful. It
  // gives way to an
  // analysis with a disagreement, if that has a clear lead.
  private static final int LONGEST_DOUBTED = 20;
  private static final double DOUBTFUL_LOSS = 4;
  private static final double CLEAR_LEAD = 1.5;

  private final CompiledGrammar grammar;
  private final Scorer scorer;
  final WordOrder wordOrder;
  private final ForestFinder finder;
  private final Limits limits;
  private final boolean backtracks;
  private final boolean stopsAtFirst;

  Stage(CompiledGrammar grammar, Models models, Settings settings, ForestFinder.Use use) {
    this.grammar = grammar;
    limits = settings.limits();
    backtracks = settings.get(Setting.STRATEGY) == SearchStrategy.BACKTRACK;
    stopsAtFirst = settings.get(Setting.STOP_AT_FIRST);
    if (grammar.grammar().declarations().goals() != null
        && (backtracks || models.features() != null)) {
      throw new InvalidInputException(
          null,
          "a DCG with goals or cuts cannot be parsed "
              + (backtracks ? "by backtracking" : "with a ranking model"),
          "leave that option out");
    }
    GrammarContext context =
        models.context() == null ? null : new GrammarContext(models.context(), grammar.grammar());
    boolean isStrict = use == ForestFinder.Use.RANK || use == ForestFinder.Use.PRUNE_ENTRIES;
    scorer =
        Scorer.of(
            grammar.grammar(), models.features(), context, isStrict ? STRICT_CONTEXT_WEIGHT : 1);
    wordOrder = new WordOrder(models.features());
    finder = new ForestFinder(grammar, context, use, !backtracks && settings.get(Setting.PRUNING));
  }

  CompiledGrammar grammar() {
    return grammar;
  }

  Scorer scorer() {
    return scorer;
  }

  ForestFinder finder() {
    return finder;
  }

  /**
   * Tries the ways to read the tokens as words. Without a parse, the one that got furthest is
   * explained.
   */
  Analysis analyze(List<InputWord> tokens, Attempt attempt) {
    Budget budget = attempt.budget();
    budget.checkInterrupt();
    checkLength(tokens);
    Wordings wordings = grammar.wordings(tokens, budget);
    Analysis best = null;
    int bestReach = -1;
    for (Wording wording = wordings.first(); wording != null; ) {
      checkLength(wording.words());
      budget.startForest();
      Wording tried = surrounded(wording, attempt.situation());
      SentenceForest forest =
          finder.find(
              finder.lookUp(tried.words(), attempt.contexts(), budget),
              lattice ->
                  backtracks
                      ? backtrack(tried, lattice, attempt)
                      : grammar.phases().findParses(lattice, budget),
              budget);
      Analysis found = interpret(tried, forest, attempt);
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

  private Wording surrounded(Wording wording, Situation situation) {
    return grammar.needs().surroundings() ? wording.surrounded(situation.vocabularies()) : wording;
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

  private Analysis interpret(Wording wording, SentenceForest forest, Attempt attempt) {
    Budget budget = attempt.budget();
    ParseGraph parses = forest.parses();
    if (parses == null) {
      return Analysis.unparsed(wording, message(forest));
    }
    BigInteger count = parses.count(budget);
    budget.startForest();
    Lattice lattice = finder.inContext(forest.lattice(), attempt.contexts(), budget);
    Readings readings =
        new Readings(this, wording, lattice, scorer.rank(parses, lattice, budget), attempt);
    if (!readings.findFirst()) {
      return Analysis.unparsed(wording, meaningless(readings.lastFailed()));
    }
    if (!scorer.usesContext() || lattice.leastScore() == Double.NEGATIVE_INFINITY) {
      return Analysis.parsed(wording, count, readings);
    }
    if (readings.bestWeight() < lattice.leastScore()) {
      return Analysis.unparsed(wording, message(forest));
    }
    return likelierMistake(forest.narrowest().lattice(), readings.bestWeight())
        .map(why -> Analysis.unparsed(wording, new Lazy<>(() -> why)))
        .orElseGet(() -> Analysis.parsed(wording, count, readings));
  }

  /**
   * A broad grammar finds some odd parse for many a sentence whose words merely disagree, as when
   * it reads "that cashiers" as a clause. Such a parse would look right, and be wrong.
   */
  private Optional<Explanation> likelierMistake(Lattice lattice, double score) {
    double best = requireNonNull(lattice.context()).bestScore();
    return score > best - DOUBTFUL_LOSS || lattice.length() > LONGEST_DOUBTED
        ? Optional.empty()
        : grammar
            .phases()
            .withExplainer(
                explainer ->
                    Optional.ofNullable(
                        explainer.likelierDisagreement(
                            lattice,
                            scorer,
                            score + CLEAR_LEAD,
                            messageBudget(PRUNED_MESSAGE_FOREST))));
  }

  private Lazy<Explanation> message(SentenceForest forest) {
    return new Lazy<>(
        () -> DeepStack.call(limits.termDepth(), () -> explain(exact(forest), false)));
  }

  private static Lazy<Explanation> meaningless(@Nullable SemanticRule lastFailed) {
    return Analysis.plain(
        "every parse fails in the semantic rules"
            + (lastFailed == null
                ? ""
                : ", such as the one at " + lastFailed.place().fileAndLine()));
  }

  /** Explains a sentence with more effort than its message gets. */
  Explanation explain(Analysis analysis) {
    List<InputWord> words = analysis.wording().words();
    Explanation quick = analysis.why().get();
    if (!quick.cutShort()) {
      return quick;
    }
    try {
      return DeepStack.call(
          limits.termDepth(), () -> explain(exact(finder.find(words, new Budget(limits))), true));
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
          ? grammar.phases().findParses(failed.narrowest().lattice(), new Budget(limits))
          : failed;
    } catch (LimitException e) {
      return failed;
    }
  }

  /**
   * New terms of the memo are not charged, because their number depends on earlier sentences, and a
   * message must not.
   */
  private Budget messageBudget(int forestSize) {
    return new Budget(
        new Limits(
            limits.tokens(),
            limits.millis(),
            Math.min(limits.forestSize(), forestSize),
            limits.termDepth()),
        limits.forestSize());
  }

  private Explanation explain(SentenceForest exact, boolean isThorough) {
    int forestSize =
        isThorough
            ? EXPLANATION_FOREST
            : exact.lattice().context() != null ? PRUNED_MESSAGE_FOREST : MESSAGE_FOREST;

    Budget budget = messageBudget(forestSize);
    SentenceForest narrowest = exact.narrowest();
    return exact.parses() == null || exact.lattice().leastScore() > Double.NEGATIVE_INFINITY
        ? grammar
            .phases()
            .withExplainer(
                explainer ->
                    explainer.explain(
                        new Explainer.Failure(
                            Stream.of(narrowest.lattice(), exact.lattice()).distinct().toList(),
                            narrowest.furthest(),
                            exact.parses() != null,
                            scorer,
                            wordOrder,
                            isThorough),
                        budget))
        : Explanation.of(
            "backtracking finds no reading, but the default strategy (glr) has a parse; the gap"
                + " lists lose a second moved phrase and a gap that conjuncts share");
  }

  /** Returns what can follow some tokens, by the first wording that can go on. */
  Completer.Next next(List<InputWord> prefix, Situation situation) {
    try {
      checkLength(prefix);
      Wordings wordings = grammar.wordings(prefix, new Budget(limits));
      Wording wording = wordings.first();
      Completer.Next next =
          grammar.completer().next(surrounded(wording, situation).words(), limits);
      while (next.words().isEmpty()
          && next.patterns().isEmpty()
          && (wording = wordings.after(wording, SentenceForest.ALL_WORDS_FIT)) != null) {
        next = grammar.completer().next(surrounded(wording, situation).words(), limits);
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
  private SentenceForest backtrack(Wording wording, Lattice lattice, Attempt attempt) {
    Budget budget = attempt.budget();
    if (lattice.firstUncovered(word -> true) >= 0) {
      return grammar.phases().findParses(lattice, budget);
    }
    boolean interpretsEach = stopsAtFirst || grammar.grammar().declarations().original() != null;
    return grammar
        .phases()
        .backtrack(
            parser ->
                parser.parse(
                    lattice,
                    scorer.preferences(lattice)::of,
                    parses ->
                        interpretsEach && !hasMeaning(parses, wording, lattice, attempt)
                            ? Backtracking.Verdict.DROP
                            : stopsAtFirst
                                ? Backtracking.Verdict.KEEP_AND_STOP
                                : Backtracking.Verdict.KEEP,
                    attempt.trace(),
                    budget));
  }

  private boolean hasMeaning(ParseGraph parses, Wording wording, Lattice lattice, Attempt attempt) {
    return new Readings(this, wording, lattice, new Ranked(parses, alternative -> 0, 0), attempt)
        .hasMeaning();
  }
}
