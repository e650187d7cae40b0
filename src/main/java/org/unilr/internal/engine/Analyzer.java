package org.unilr.internal.engine;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.diagnose.completion.Completer;
import org.unilr.internal.diagnose.completion.PartCompletion;
import org.unilr.internal.diagnose.completion.PhraseCompletion;
import org.unilr.internal.diagnose.completion.Suggestions;
import org.unilr.internal.engine.compiled.CompiledGrammar;
import org.unilr.internal.engine.compiled.Models;
import org.unilr.internal.engine.reading.Analysis;
import org.unilr.internal.engine.reading.UtteranceContext;
import org.unilr.internal.engine.search.ModelOutputs;
import org.unilr.internal.engine.search.Passes;
import org.unilr.internal.engine.search.RankingParser;
import org.unilr.internal.engine.search.Search;
import org.unilr.internal.engine.search.SearchContext;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.grammar.rule.Declarations;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.input.lexicon.WordParts;
import org.unilr.internal.input.segmentation.Segmentation;
import org.unilr.internal.input.segmentation.Segmentations;
import org.unilr.internal.interpret.events.Examples;
import org.unilr.internal.interpret.facts.ValueReader;
import org.unilr.internal.model.network.ContextModel;
import org.unilr.internal.model.ranking.NgramModel;
import org.unilr.internal.parser.SentenceForest;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.DeepStack;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.limit.Limits;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Spelling;
import org.unilr.internal.support.text.Words;
import org.unilr.internal.support.vocabulary.PhraseIndex;

/** A compiled grammar with its models and settings. Any number of threads can share it. */
public final class Analyzer {
  /** One of several guesses at a sentence, with what came of it. */
  public record Guess<T>(T sentence, Analysis analysis) {}

  // How many first parts of words a completion follows: for a person who types, and for generation.
  private static final int FEW_STEPS = 60;
  private static final int MANY_STEPS = 2000;

  private final Passes passes;
  private final Models models;
  private final Settings settings;
  private final Limits limits;
  private final boolean corrects;
  private final UtteranceContext situation;
  private final @Nullable ModelOutputs readAhead;

  public Analyzer(CompiledGrammar grammar, Models models, Settings settings) {
    this(List.of(new Passes.Modelled(grammar, models)), settings);
  }

  /** Makes an analyzer that tries the grammars in turn. */
  Analyzer(List<Passes.Modelled> grammars, Settings settings) {
    this(
        new Passes(grammars, settings),
        grammars.get(0).models(),
        settings,
        UtteranceContext.of(settings, valueReader(grammars.get(0).grammar(), settings)));
    if (corrects) {
      passes.main().grammar().corrector();
    }
  }

  private Analyzer(Passes passes, Models models, Settings settings, UtteranceContext situation) {
    this(passes, models, settings, situation, null);
  }

  private Analyzer(
      Passes passes,
      Models models,
      Settings settings,
      UtteranceContext situation,
      @Nullable ModelOutputs readAhead) {
    this.readAhead = readAhead;
    this.passes = passes;
    this.models = models;
    this.settings = settings;
    this.situation = situation;
    limits = settings.limits();
    corrects = settings.get(Setting.TOLERANT);
  }

  private static @Nullable ValueReader valueReader(CompiledGrammar grammar, Settings settings) {
    Declarations.Reference values = grammar.grammar().declarations().semantics().facts().values();
    GrammarValueReader reader = values == null ? null : new GrammarValueReader(values);
    if (reader != null && settings.extracts()) {
      reader.prepare();
    }
    return reader;
  }

  /**
   * Returns this analyzer with a vocabulary added or replaced. The grammar must use one of that
   * name, unless mentions are wanted.
   */
  public Analyzer with(String name, PhraseIndex vocabulary) {
    Set<String> known = grammar().needs().vocabularies();
    UtteranceContext marking = situation.with(situation.extraction().with(name, vocabulary));
    if (!known.contains(name) && settings.needsMentions()) {
      return new Analyzer(passes, models, settings, marking);
    }
    if (!known.contains(name)) {
      throw new InvalidInputException(
          "the grammar has no vocabulary " + Words.quoted(name),
          known.isEmpty()
              ? "it takes none"
              : Spelling.hint(name, known, "it takes " + String.join(", ", known)));
    }
    return new Analyzer(passes, models, settings, marking.with(name, vocabulary));
  }

  /** Returns this analyzer with the examples in a text, in place of any that it has. */
  public Analyzer withExamples(Source file) {
    Examples examples = new ExampleReader(this, situation.extraction()).read(file);
    return new Analyzer(
        passes, models, settings, situation.with(situation.extraction().with(examples)));
  }

  public Examples examples() {
    return situation.extraction().examples();
  }

  /** Returns this analyzer with a reference time. */
  public Analyzer at(ZonedDateTime time) {
    return new Analyzer(passes, models, settings, situation.at(time));
  }

  /** Returns this analyzer for the sentence after another. */
  public Analyzer after(Analysis earlier) {
    return new Analyzer(passes, models, settings, situation.after(earlier.dialogue()));
  }

  /**
   * Returns this analyzer for the sentences that come next. It parses them as before, and sooner.
   */
  public Analyzer readingAhead(List<List<InputWord>> sentences) {
    return models.context() == null
            || sentences.size() < 2
            || settings.get(Setting.USE_DEPENDENCIES)
        ? this
        : new Analyzer(
            passes, models, settings, situation, passes.readAhead(sentences, newSearch(null)));
  }

  public CompiledGrammar grammar() {
    return passes.first().grammar();
  }

  public Limits limits() {
    return limits;
  }

  /** Returns the names of the passes, in their order. */
  public List<String> passes() {
    return passes.names();
  }

  /** Returns all the entries for some words. */
  public Lattice lookUp(List<InputWord> words) {
    return passes.first().lookUp(words, newSearch(null));
  }

  /** Returns the likeliest parses of some words, even if they would be refused. */
  public SentenceForest forest(List<InputWord> words) {
    return passes.forest(words, false, newSearch(null));
  }

  /** Returns the covers of some words. Fragments must be wanted. */
  public SentenceForest covers(List<InputWord> words) {
    return passes.forest(words, true, newSearch(null));
  }

  private SearchContext newSearch(@Nullable Consumer<String> trace) {
    return new SearchContext(
        situation, trace, List.of(), new ModelOutputs(readAhead), new Budget(limits));
  }

  public @Nullable ContextModel contextModel() {
    return models.context();
  }

  /** Tells whether a context model gives the words their tags, so that no tagger is needed. */
  public boolean suppliesTags() {
    return models.context() != null;
  }

  public Analysis parse(List<InputWord> words) {
    return parse(words, null);
  }

  /** Parses, and reports each step of the backtracking parser to a trace, if there is one. */
  public Analysis parse(List<InputWord> words, @Nullable Consumer<String> trace) {
    SearchContext search =
        settings.get(Setting.USE_DEPENDENCIES)
            ? newSearch(trace).guidedBy(words)
            : newSearch(trace);
    return DeepStack.call(
        limits.termDepth(), () -> new Search(passes, words, search).run(corrects));
  }

  /**
   * Parses a recognizer's guesses, best first, and returns the first that parses, or else the best.
   *
   * @param words gives the words of a guess; it is asked only for those that are tried
   */
  public <T> Guess<T> parseGuesses(List<T> guesses, Function<T, List<InputWord>> words) {
    Guess<T> best = null;
    for (T guess : guesses) {
      Guess<T> tried = new Guess<>(guess, parse(words.apply(guess)));
      if (tried.analysis.isParsed()) {
        return tried;
      }
      best = best != null ? best : tried;
    }
    if (best == null) {
      throw new IllegalArgumentException("there must be one guess at least");
    }
    return best;
  }

  /** Returns what can follow some words. */
  public Completer.Next next(List<InputWord> prefix) {
    return next(prefix, PhraseCompletion.MOST_WORDS);
  }

  /** Returns the words that can follow some others, likeliest first. */
  public List<Suggestions.Group> suggestions(List<InputWord> prefix, Completer.Next next) {
    NgramModel order = passes.first().ngrams();
    Budget budget = Budget.uninterruptible(limits);
    List<Completer.Option> options =
        Suggestions.withUsualWords(
            next.options(),
            prefix,
            order,
            word -> grammar().lexicon().lookUp(List.of(new InputWord(word)), budget).startingAt(0));
    return Suggestions.of(options, prefix, order, grammar().examples());
  }

  public Map<String, PhraseIndex> vocabularies() {
    return situation.vocabularies();
  }

  /** Returns this analyzer without corrections, fragments and fallback. */
  public Analyzer exact() {
    Settings bare = settings.with(Setting.TOLERANT, false).with(Setting.FRAGMENTS, false);
    return new Analyzer(
        new Passes(List.of(new Passes.Modelled(grammar(), models)), bare), models, bare, situation);
  }

  /** Returns this analyzer with fragments, and without fallback. */
  public Analyzer withFragments() {
    Settings covering = settings.with(Setting.FRAGMENTS, true);
    return new Analyzer(
        new Passes(List.of(new Passes.Modelled(grammar(), models)), covering),
        models,
        covering,
        situation);
  }

  /** Returns what can follow some words, with at most so many words from each vocabulary. */
  public Completer.Next next(List<InputWord> prefix, int mostWords) {

    Function<List<InputWord>, Completer.Next> next =
        row -> PhraseCompletion.next(row, situation.vocabularies(), mostWords, this::afterWords);
    WordParts parts = passes.main().grammar().wordParts();
    return DeepStack.call(
        limits.termDepth(),
        () ->
            !parts.exist()
                ? next.apply(prefix)
                : new PartCompletion(
                        prefix,
                        parts,
                        situation.vocabularies(),
                        next,
                        row -> new Search(passes, row, newSearch(null)).run(false).isParsed())
                    .find(mostWords > PhraseCompletion.MOST_WORDS ? MANY_STEPS : FEW_STEPS));
  }

  /** Returns what can follow some tokens, by the first segmentation that can go on. */
  private Completer.Next afterWords(List<InputWord> prefix) {
    RankingParser parser = passes.main();
    Completer completer = parser.grammar().completer();
    try {
      Budget budget = new Budget(limits);
      budget.checkLength(prefix.size());
      Segmentations segmentations =
          parser.grammar().segmentations(prefix, situation.vocabularies(), budget);
      Segmentation segmentation = segmentations.first();
      Completer.Next next = null;
      // A word that is known whole may go on otherwise when it is read as its parts.
      boolean takesAll = parser.grammar().wordParts().exist();
      do {
        Completer.Next more =
            completer.next(parser.withSurfaceContext(segmentation, situation).words(), limits);
        next = takesAll && next != null ? next.and(more) : more;
      } while ((takesAll || (next.words().isEmpty() && next.patterns().isEmpty()))
          && (segmentation = segmentations.after(segmentation, SentenceForest.ALL_WORDS_FIT))
              != null);
      return next;
    } catch (LimitException e) {
      return completer.next(prefix, limits);
    }
  }
}
