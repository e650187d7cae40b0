package org.unilr.internal.engine.search;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.diagnose.explanation.Explainer;
import org.unilr.internal.engine.compiled.CompiledGrammar;
import org.unilr.internal.engine.compiled.Models;
import org.unilr.internal.engine.reading.DialogueFilter;
import org.unilr.internal.engine.reading.RankedParses;
import org.unilr.internal.engine.reading.Readings;
import org.unilr.internal.engine.reading.UtteranceContext;
import org.unilr.internal.engine.settings.SearchStrategy;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.input.segmentation.Segmentation;
import org.unilr.internal.model.network.GrammarContext;
import org.unilr.internal.model.network.SentenceContext;
import org.unilr.internal.model.pruning.Additions;
import org.unilr.internal.model.ranking.NgramModel;
import org.unilr.internal.model.ranking.Ranked;
import org.unilr.internal.model.ranking.Scorer;
import org.unilr.internal.parser.Backtracking;
import org.unilr.internal.parser.SentenceForest;
import org.unilr.internal.parser.forest.ParseGraph;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.text.InputWord;

/** Parses and ranks with one compiled grammar and its models. It knows nothing of the passes. */
public final class RankingParser {
  /** What a context model does besides pruning. */
  enum ModelUse {
    /** It only settles what the rules' own weights leave open. */
    BREAK_TIES(false, 0.1),

    /** It gives the words their tags too. */
    TAG_AND_BREAK_TIES(true, 0.1),

    /** It gives the tags, and leads the ranking. */
    TAG_AND_RANK(true, 1);

    private final boolean tags;
    private final double weight;

    ModelUse(boolean tags, double weight) {
      this.tags = tags;
      this.weight = weight;
    }
  }

  final CompiledGrammar grammar;
  final @Nullable GrammarContext context;
  final @Nullable Additions additions;
  final Scorer scorer;
  final Explainer explainer;
  final NgramModel ngrams;
  final boolean backtracks;
  private final boolean stopsAtFirst;
  private final ModelUse use;

  RankingParser(CompiledGrammar grammar, Models models, Settings settings, ModelUse use) {
    this.grammar = grammar;
    this.use = use;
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
    GrammarContext own =
        models.context() == null ? null : new GrammarContext(models.context(), grammar.grammar());
    context = own;
    additions = own == null ? null : new Additions(grammar.grammar(), own, grammar.lexicon());
    scorer = Scorer.of(grammar.grammar(), models.features(), own, use.weight);
    explainer =
        new Explainer(grammar.table(), grammar.lexicon(), grammar.phases(), grammar::expectations);
    ngrams = models.features() == null ? new NgramModel() : models.features().ngrams;
  }

  public CompiledGrammar grammar() {
    return grammar;
  }

  public NgramModel ngrams() {
    return ngrams;
  }

  /** Gives the words what lies around them in the text, if the grammar looks at that. */
  public Segmentation withSurfaceContext(Segmentation segmentation, UtteranceContext situation) {
    return grammar.needs().surface()
        ? segmentation.withSurfaceContext(situation.vocabularies(), grammar.numberWords())
        : segmentation;
  }

  /** Returns all the entries for some words. */
  public Lattice lookUp(List<InputWord> words, SearchContext search) {
    SentenceContext tags = tagging(words, search);
    return grammar.lexicon().lookUp(words, tags == null ? null : tags::mayHaveTag, search.budget());
  }

  /** Returns what the context model makes of some words, if it gives them their tags. */
  @Nullable SentenceContext tagging(List<InputWord> words, SearchContext search) {
    return use.tags ? read(words, search) : null;
  }

  @Nullable SentenceContext read(List<InputWord> words, SearchContext search) {
    GrammarContext model = context;
    return model == null || words.isEmpty()
        ? null
        : search.modelOutputs().of(words, model, search.guide(), search.budget());
  }

  /** Runs the first two phases. */
  SentenceForest findParses(Segmentation segmentation, Lattice lattice, SearchContext search) {
    return backtracks && lattice.firstUncovered(word -> true) < 0
        ? backtrack(segmentation, lattice, search)
        : grammar.phases().findParses(lattice, search.budget());
  }

  /** Ranks some parses, for phase three to go through. */
  Readings readings(
      Segmentation segmentation, Lattice lattice, ParseGraph parses, SearchContext search) {
    search.budget().startForest();
    SentenceContext sentence = read(lattice.words(), search);
    Ranked ranked = scorer.given(sentence).rank(parses, lattice, search.budget());
    return readings(segmentation, lattice, sentence, ranked, search);
  }

  private Readings readings(
      Segmentation segmentation,
      Lattice lattice,
      @Nullable SentenceContext sentence,
      Ranked ranked,
      SearchContext search) {
    return new Readings(
        new RankedParses(
            grammar, scorer.given(sentence), context, sentence, segmentation, lattice, ranked),
        search.situation(),
        new DialogueFilter(
            grammar.grammar().declarations().intentRules(), search.situation().dialogue()),
        search.budget());
  }

  /**
   * Parses depth first. As in the paper, each tree of a learned grammar goes through phases two and
   * three at once.
   */
  private SentenceForest backtrack(
      Segmentation segmentation, Lattice lattice, SearchContext search) {
    boolean interpretsEach = stopsAtFirst || grammar.grammar().declarations().original() != null;
    Function<ParseGraph, Backtracking.Verdict> judge =
        parses ->
            interpretsEach
                    && !readings(
                            segmentation,
                            lattice,
                            tagging(lattice.words(), search),
                            new Ranked(parses, at -> 0, 0),
                            search)
                        .hasMeaning()
                ? Backtracking.Verdict.DROP
                : stopsAtFirst ? Backtracking.Verdict.KEEP_AND_STOP : Backtracking.Verdict.KEEP;
    return grammar
        .phases()
        .backtrack(
            parser ->
                parser.parse(
                    lattice, scorer.preferences(lattice), judge, search.trace(), search.budget()));
  }
}
