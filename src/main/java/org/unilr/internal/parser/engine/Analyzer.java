package org.unilr.internal.parser.engine;

import java.math.BigInteger;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.parser.explain.Completer;
import org.unilr.internal.parser.explain.Explanation;
import org.unilr.internal.parser.explain.PhraseCompletion;
import org.unilr.internal.parser.explain.Suggestions;
import org.unilr.internal.parser.lexicon.Pruning;
import org.unilr.internal.parser.settings.SearchStrategy;
import org.unilr.internal.parser.settings.Setting;
import org.unilr.internal.parser.settings.Settings;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.DeepStack;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.limit.Limits;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Spelling;
import org.unilr.internal.support.text.Words;
import org.unilr.internal.support.vocabulary.PhraseIndex;

/**
 * A compiled grammar with its models and settings. It tries its stages in turn. Any number of
 * threads can share it.
 */
public final class Analyzer {
  /**
   * The ways to parse a sentence, in their order.
   *
   * @param strict the grammar without its rules in reserve
   * @param plain its plainest rules with all words, for what a context model cannot foresee, such
   *     as clauses within clauses
   * @param fallback the original of a learned grammar
   * @param cover the grammar of fragments
   */
  private record Stages(
      @Nullable Stage strict,
      Stage main,
      Lazy<Optional<Stage>> plain,
      @Nullable Analyzer fallback,
      @Nullable Analyzer cover,
      boolean corrects,
      boolean suppliesTags) {}

  private final Stages stages;
  private final Limits limits;
  private final Situation situation;

  public Analyzer(CompiledGrammar grammar, Models models, Settings settings) {
    this(grammar, models, settings, null);
  }

  /** Takes a second grammar for the sentences that the first does not parse. */
  public Analyzer(
      CompiledGrammar grammar, Models models, Settings settings, @Nullable CompiledGrammar second) {
    this(stages(grammar, models, settings, second), settings.limits(), Situation.NONE);
  }

  private Analyzer(Stages stages, Limits limits, Situation situation) {
    this.stages = stages;
    this.limits = limits;
    this.situation = situation;
  }

  private static Stages stages(
      CompiledGrammar grammar, Models models, Settings settings, @Nullable CompiledGrammar second) {
    boolean prunes = settings.get(Setting.PRUNING);
    // Covers are far too many to find one by one, so they always come from a forest.
    Settings forCovers =
        settings
            .with(Setting.FRAGMENTS, false)
            .with(Setting.TOLERANT, false)
            .with(Setting.STRATEGY, SearchStrategy.GLR);
    return new Stages(
        grammar
            .variants()
            .strict()
            .map(rest -> new Stage(rest, models, settings, ForestFinder.Use.RANK))
            .orElse(null),
        new Stage(grammar, models, settings, ForestFinder.Use.of(prunes)),
        new Lazy<>(
            () ->
                models.context() == null || !prunes
                    ? Optional.empty()
                    : grammar
                        .variants()
                        .plain()
                        .map(
                            rest ->
                                new Stage(rest, models, settings, ForestFinder.Use.PRUNE_ENTRIES))),
        second == null ? null : new Analyzer(second, models, settings),
        settings.get(Setting.FRAGMENTS) && second == null
            ? new Analyzer(grammar.variants().cover(), models, forCovers)
            : null,
        settings.get(Setting.TOLERANT),
        models.context() != null);
  }

  /**
   * Returns this analyzer with a vocabulary added or replaced. The grammar must use one of that
   * name.
   */
  public Analyzer with(String name, PhraseIndex vocabulary) {
    Set<String> known = grammar().needs().vocabularies();
    if (!known.contains(name)) {
      throw new InvalidInputException(
          null,
          "the grammar has no vocabulary " + Words.quoted(name),
          known.isEmpty()
              ? "it takes none"
              : Spelling.hint(name, known, "it takes " + String.join(", ", known)));
    }
    return new Analyzer(stages, limits, situation.with(name, vocabulary));
  }

  /** Returns this analyzer with a reference time. */
  public Analyzer at(LocalDateTime time) {
    return new Analyzer(stages, limits, situation.at(time));
  }

  /** Tells whether another analyzer was made from the same grammar and vocabularies. */
  public boolean hasSameFiles(Analyzer other) {
    return grammar().equals(other.grammar())
        && situation.vocabularies().equals(other.situation.vocabularies());
  }

  public CompiledGrammar grammar() {
    return stages.main.grammar();
  }

  public Limits limits() {
    return limits;
  }

  public ForestFinder finder() {
    return stages.main.finder();
  }

  /** Returns what covers a sentence without a parse, if fragments are wanted. */
  public @Nullable Analyzer cover() {
    return stages.cover;
  }

  /** Tells whether a context model gives the words their tags, so that no tagger is needed. */
  public boolean suppliesTags() {
    return stages.suppliesTags;
  }

  public Analysis parse(List<InputWord> words) {
    return parse(words, null);
  }

  /** Parses, and describes each step of the backtracking parser to whoever wants to hear. */
  public Analysis parse(List<InputWord> words, @Nullable Consumer<String> trace) {
    return DeepStack.call(
        limits.termDepth(),
        () -> attempt(words, new Attempt(situation, trace, new HashMap<>(), new Budget(limits))));
  }

  private Analysis attempt(List<InputWord> tokens, Attempt attempt) {
    Analysis whole;
    Analyzer fallback = stages.fallback;
    Analyzer cover = stages.cover;
    try {
      whole = analyze(tokens, attempt);
    } catch (LimitException e) {
      whole = Analysis.limited(tokens, e.getMessage());
      if (fallback == null || e.isTime()) {
        return whole;
      }
    }
    attempt.budget().startForest();
    if (!whole.isParsed() && fallback != null) {
      return fallback.attempt(tokens, attempt);
    }
    if (!whole.isParsed() && stages.corrects) {
      whole =
          new Corrector(grammar(), attempt)
              .correct(tokens, whole, respelt -> analyze(respelt, attempt));
    }
    if (whole.isParsed() || cover == null || whole.wording().words().isEmpty()) {
      return whole;
    }
    // The sentence is known to have no parse, so a limit from here on only loses the fragments.
    Analysis pieces = cover.attempt(tokens, attempt);
    return new Analysis(
        whole.wording(),
        BigInteger.ZERO,
        pieces.limited()
            ? Analysis.plain(whole.message() + "; no fragments, since " + pieces.message())
            : whole.why(),
        false,
        pieces.readings(),
        List.of());
  }

  private Analysis analyze(List<InputWord> tokens, Attempt attempt) {
    Stage strict = stages.strict;
    if (strict == null) {
      return stages.main.analyze(tokens, attempt);
    }
    Analysis first = withinLimits(strict, tokens, attempt);
    if (first.isParsed()) {
      return first;
    }
    Analysis second = stages.main.analyze(tokens, attempt);
    if (!second.isParsed() && tokens.size() > Pruning.SHORT) {
      second =
          stages
              .plain
              .get()
              .map(plain -> withinLimits(plain, tokens, attempt))
              .filter(Analysis::isParsed)
              .orElse(second);
    }
    // Where it knows every word, the strict grammar has the clearer reason.
    if (second.isParsed()
        || first.limited()
        || !strict.finder().knows(first.wording().words(), attempt.budget())) {
      return second;
    }
    Analysis broad = second;
    return !first.wording().words().equals(broad.wording().words())
        ? first
        : Analysis.unparsed(
            first.wording(), new Lazy<>(() -> first.why().get().orElse(broad.why())));
  }

  private static Analysis withinLimits(Stage stage, List<InputWord> tokens, Attempt attempt) {
    try {
      return stage.analyze(tokens, attempt);
    } catch (LimitException e) {
      return Analysis.limited(tokens, e.getMessage());
    } finally {
      attempt.budget().startForest();
    }
  }

  /** Explains a sentence with more effort than its message gets. */
  public Explanation explain(Analysis analysis) {
    return stages.fallback != null ? analysis.why().get() : stages.main.explain(analysis);
  }

  /** Returns what can follow some words. */
  public Completer.Next next(List<InputWord> prefix) {
    return next(prefix, PhraseCompletion.MOST_WORDS);
  }

  /** Returns the words that can follow some others, likeliest first. */
  public List<Suggestions.Group> suggestions(List<InputWord> prefix, Completer.Next next) {
    return Suggestions.of(next.options(), prefix, stages.main.wordOrder, grammar().examples());
  }

  public Map<String, PhraseIndex> vocabularies() {
    return situation.vocabularies();
  }

  /** Returns this analyzer without corrections, fragments and fallback. */
  public Analyzer exact() {
    return new Analyzer(
        new Stages(
            stages.strict, stages.main, stages.plain, null, null, false, stages.suppliesTags),
        limits,
        situation);
  }

  /** Takes at most so many words from each vocabulary. */
  public Completer.Next next(List<InputWord> prefix, int mostWords) {
    Stage stage = stages.fallback != null ? stages.fallback.stages.main : stages.main;
    return DeepStack.call(
        limits.termDepth(),
        () ->
            PhraseCompletion.next(
                prefix,
                situation.vocabularies(),
                mostWords,
                words -> stage.next(words, situation)));
  }
}
