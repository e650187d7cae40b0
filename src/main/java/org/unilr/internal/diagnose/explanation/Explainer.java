package org.unilr.internal.diagnose.explanation;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.compiler.table.ParseTable;
import org.unilr.internal.diagnose.completion.Expectations;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.input.lexicon.Lexicon;
import org.unilr.internal.model.pruning.Pruning;
import org.unilr.internal.model.ranking.NgramModel;
import org.unilr.internal.model.ranking.Scorer;
import org.unilr.internal.parser.Phases;
import org.unilr.internal.parser.SentenceParser;
import org.unilr.internal.parser.forest.Forest;
import org.unilr.internal.parser.phase1.GlrParser;
import org.unilr.internal.parser.phase2.ConstraintSolver;
import org.unilr.internal.parser.phase2.Leniency;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.limit.Limits;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Words;

/**
 * Finds out why a sentence has no parse. It tries the likeliest causes first. Any number of threads
 * can share it.
 */
public final class Explainer {
  /** Up to so many alternatives in phase one's forest, even a message runs the costly searches. */
  private static final int SMALL_FOREST = 150;

  private static final int SMALL_GRAMMAR = 150;

  /** A continuation is mostly found early, whereas proving that there is none takes long. */
  private static final int UNFINISHED_FOREST = 12_000;

  /**
   * A grammatical error misleads the context model too, so its analysis may score this much less.
   */
  private static final double SCORE_MARGIN = 5;

  private static final String BEYOND_EXAMPLES =
      "the learned grammar has no parse, but its original may have one, which the fallback tries";

  private final Grammar grammar;
  private final boolean hasFrames;

  /** The messages of a grammar with intents are for people who have never seen its rules. */
  private final boolean addressesEndUsers;

  private final Lexicon lexicon;
  private final ParseTable table;
  private final Phases phases;
  private final UnknownWords unknownWords;
  private final Lazy<FrameSearch> frames;
  private final Supplier<Expectations> expectations;

  /**
   * A sentence without a parse.
   *
   * @param lattices those that pruning has tried, narrowest first
   * @param furthest how many words phase one could shift in the narrowest; more than there are if
   *     it accepted them
   * @param isTagged whether a context model has given the words their tags
   * @param isRejected whether there are parses, which a context model finds too unlikely
   * @param leastScore what a parse had to reach
   * @param isThorough whether to try every search, whatever it costs
   */
  public record Failure(
      List<Lattice> lattices,
      int furthest,
      boolean isTagged,
      boolean isRejected,
      double leastScore,
      Scorer scorer,
      NgramModel ngrams,
      boolean isThorough) {}

  public Explainer(
      ParseTable table, Lexicon lexicon, Phases phases, Supplier<Expectations> expectations) {
    this.table = table;
    this.lexicon = lexicon;
    this.phases = phases;
    this.expectations = expectations;
    grammar = table.grammar().encoded().grammar();
    addressesEndUsers = !grammar.declarations().intents().isEmpty();
    hasFrames = !table.backbone().splits().isEmpty();
    unknownWords = new UnknownWords(grammar, table.backbone(), lexicon);
    frames = new Lazy<>(() -> new FrameSearch(table, lexicon));
  }

  /** Builds the tables that messages need, so that no sentence has to wait for them. */
  @SuppressWarnings("ReturnValueIgnored") // They are made on first use.
  public void prepare() {
    table.predictingStates();
    lexicon.known().speller();
    expectations.get();
  }

  /** Explains a failure. A limit only makes the explanation plainer. */
  public Explanation explain(Failure failure, Budget budget) {
    Lattice lattice = failure.lattices.get(0);
    if (lattice.length() == 0) {
      return Explanation.of("the sentence is empty");
    }
    boolean isPlain = addressesEndUsers && !failure.isThorough;
    Explanation found = unknownWords.find(lattice, failure.furthest, failure.isTagged);
    if (found == null && grammar.declarations().original() != null && !failure.isThorough) {
      // Most such sentences are good ones, so a search would only find a fault that they lack.
      return Explanation.of(BEYOND_EXAMPLES).givenUp();
    }
    if (found == null) {
      found = phases.withParser(parser -> search(parser, failure, isPlain, budget));
    }
    return isPlain ? found.plainly(lattice.words()) : found;
  }

  private Explanation search(
      SentenceParser parser, Failure failure, boolean isPlain, Budget budget) {
    Failure searched = isPlain ? withoutFreeText(parser.phaseOne(), failure, budget) : failure;
    Search search = new Search(parser, searched, isPlain, budget);
    Explanation found = search.run();
    return search.isCutShort && !found.namesCause() ? found.givenUp() : found;
  }

  /** Free text takes any words, so with it the parser stops far behind the one that is wrong. */
  private Failure withoutFreeText(GlrParser parser, Failure failure, Budget budget) {
    if (!unknownWords.hasFreeText()) {
      return failure;
    }
    List<Lattice> lattices = failure.lattices.stream().map(unknownWords::withoutFreeText).toList();
    try {
      boolean fits = parser.parse(lattices.get(0), budget) != Forest.NONE;
      return new Failure(
          lattices,
          fits ? Integer.MAX_VALUE : parser.furthest(),
          failure.isTagged,
          failure.isRejected,
          failure.leastScore,
          failure.scorer,
          failure.ngrams,
          failure.isThorough);
    } catch (LimitException e) {
      return failure;
    }
  }

  /**
   * Returns the disagreement in the best analysis that has one, if that scores more than so much. A
   * search that outgrows its forest finds none. One that runs out of time throws, so that the
   * answer never depends on the clock.
   */
  public Optional<Clash> disagreement(Lattice lattice, Scorer scorer, double score, Budget budget) {
    return phases.withParser(
        parser -> {
          ClashSearch clashes =
              new ClashSearch(table.grammar().encoded(), parser.phaseOne(), parser.phaseTwo());
          try {
            return Optional.ofNullable(
                    clashes.best(lattice, Leniency.DISAGREEMENT, scorer, score, budget))
                .map(ClashSearch.Found::clash);
          } catch (LimitException e) {
            if (e.isTime()) {
              throw e;
            }
            return Optional.empty();
          }
        });
  }

  /** The work on one failure. */
  private final class Search {
    private final SentenceParser both;
    private final GlrParser parser;
    private final ConstraintSolver solver;
    private final ClashSearch clashes;
    private final Failure failure;
    private final Budget budget;
    private final Lattice lattice;
    private final List<InputWord> words;
    private final int furthest;
    private final Span all;
    private final boolean isPlain;
    private boolean isCutShort;

    /** What the parser would have taken at the stop. */
    private String expected = "";

    private boolean isSmall;

    Search(SentenceParser both, Failure failure, boolean isPlain, Budget budget) {
      this.both = both;
      parser = both.phaseOne();
      solver = both.phaseTwo();
      clashes = new ClashSearch(table.grammar().encoded(), parser, solver);
      this.failure = failure;
      this.isPlain = isPlain;
      this.budget = budget;
      lattice = failure.lattices.get(0);
      words = lattice.words();
      furthest = Math.min(failure.furthest, words.size());
      all = new Span(0, words.size());
    }

    private <T> Optional<T> attempt(Supplier<@Nullable T> step) {
      try {
        return Optional.ofNullable(step.get());
      } catch (LimitException e) {
        isCutShort = true;
        return Optional.empty();
      }
    }

    Explanation run() {
      Optional<Explanation> simple =
          Optional.ofNullable(brokenEntry()).or(() -> attempt(this::failedGoal));
      if (simple.isPresent()) {
        return simple.get();
      }
      // In a long sentence these searches seldom find the cause, and cost more than the parse did.
      if (failure.isTagged
          && !failure.isThorough
          && words.size() > 2 * Pruning.SHORT
          && (failure.isRejected || failure.furthest > words.size())) {
        isCutShort = true;
        return stop();
      }
      boolean canGoOn = attempt(this::readPrefix).orElse(false);
      Optional<ClashSearch.Found> disagreement = clash(Leniency.DISAGREEMENT);
      if (disagreement.filter(found -> !canGoOn || !found.hasGap()).isPresent()) {
        return Explanation.of(
            disagreement.get().clash(), words, canGoOn ? Explanation.OR_UNFINISHED : "");
      }
      boolean looksFurther = failure.isThorough || isSmall;
      isCutShort |= !looksFurther && !solver.isContextFree();
      Optional<String> phrase =
          looksFurther || solver.isContextFree() ? attempt(this::otherCategory) : Optional.empty();
      if (canGoOn) {
        return Explanation.unfinished(
            phrase.map(text -> text + "; ").orElse("") + "the sentence ends too early" + expected);
      }
      return phrase
          .map(text -> Explanation.of(text, all))
          .or(() -> looksFurther ? frame().or(this::anyClash) : Optional.empty())
          .orElseGet(this::stop);
    }

    private @Nullable Explanation brokenEntry() {
      Lexicon.Break broken =
          furthest < words.size() && unknownWords.startsNothing(lattice, furthest)
              ? lexicon.follow(words, furthest)
              : null;
      return broken == null || broken.next().isEmpty()
          ? null
          : stoppedAt(
              broken.position(),
              Expectations.describe(
                  broken.next().stream().map(Words::quoted).toList(), true, false));
    }

    private @Nullable Explanation failedGoal() {
      if (grammar.declarations().goals() == null || failure.furthest <= words.size()) {
        return null;
      }
      both.parse(lattice, new Budget(budget.limits().withForestSize(Limits.DEFAULT_FOREST_SIZE)));
      return solver.failedGoal().isEmpty() ? null : Explanation.of(solver.failedGoal(), all);
    }

    /**
     * Notes what could follow the words up to the stop, and tells whether the whole sentence could
     * go on.
     */
    private boolean readPrefix() {
      budget.startForest();

      int root = parser.parseOpen(lattice.prefix(furthest), false, budget);
      isSmall =
          parser.size() <= SMALL_FOREST || (failure.isTagged && words.size() <= Pruning.SHORT);
      boolean mayEnd = root != Forest.NONE && furthest < words.size();
      expected = expectedAt(furthest, mayEnd);
      // A broad grammar lets a second sentence follow a full stop, but nobody means that.
      if (furthest < words.size()
          || (grammar.declarations().scoring().context() != null
              && words.get(furthest - 1).text().matches("[.?!]+"))) {
        return false;
      }
      // An LR parser shifts a word only if some sentence of its backbone goes on from there.
      if (solver.isContextFree()) {
        return failure.furthest == words.size();
      }
      budget.startForest();
      int unfinished = parser.openEnd().finishPhrases();
      return unfinished != Forest.NONE
          && attempt(
                  () ->
                      solver.canGoOn(
                          unfinished,
                          words,
                          failure.isThorough ? budget : budget.narrowed(UNFINISHED_FOREST)))
              .orElse(failure.furthest == words.size());
    }

    /** Rough examples help a grammar's writer, but would only puzzle its users. */
    private String expectedAt(int stop, boolean mayEnd) {
      Expectations next = expectations.get();
      return isPlain && !next.isExact()
          ? ""
          : next.after(
              words.subList(0, stop), parser.openEnd(), mayEnd, failure.ngrams, budget.limits());
    }

    private Optional<ClashSearch.Found> clash(Leniency leniency) {
      boolean triesAll = failure.isThorough || words.size() <= 2 * Pruning.SHORT;
      double least = failure.leastScore - SCORE_MARGIN;
      return failure.lattices.stream()
          .limit(triesAll ? Long.MAX_VALUE : 1)
          .map(tried -> attempt(() -> clashes.best(tried, leniency, failure.scorer, least, budget)))
          .flatMap(Optional::stream)
          .findFirst();
    }

    /**
     * A large grammar has some rule that nearly fits any words, so a rule's own demand is blamed
     * only in a plain case.
     */
    private Optional<Explanation> anyClash() {
      return clash(Leniency.ANY_CLASH)
          .filter(
              found ->
                  !found.clash().isRulesOwn()
                      || grammar.rules().size() <= SMALL_GRAMMAR
                      || (found.isPlain() && (!found.hasGap() || failure.isTagged)))
          .map(found -> Explanation.of(found.clash(), words, ""));
    }

    private Optional<Explanation> frame() {
      return failure.isRejected || !hasFrames
          ? Optional.empty()
          : attempt(() -> frames.get().find(both, lattice, furthest, budget));
    }

    private @Nullable String otherCategory() {
      String category =
          failure.isRejected || isPlain
              ? ""
              : new WholePhrase(table, parser, solver).categoryOf(lattice, budget);
      return category.isEmpty()
          ? null
          : "the words form a phrase of category "
              + Words.quoted(category)
              + ", but not the start category "
              + Words.quoted(grammar.start().name());
    }

    private Explanation stop() {
      if (failure.isRejected) {
        return Explanation.of(
            "the context model finds every parse too unlikely; turn pruning off to see them");
      }
      if (furthest < words.size()) {
        return stoppedAt(furthest, expected);
      }
      String clash =
          isPlain
              ? "these words do not go together"
              : "the words fit the rules, but their features clash, or a gap has no filler";
      Optional<Explanation> earlier =
          failure.isThorough || isSmall ? attempt(this::earlierStop) : Optional.empty();
      return earlier.orElse(Explanation.of(clash, all));
    }

    /**
     * Phase one tests only some features, so it may have gone on past the word at which no sentence
     * could.
     */
    private @Nullable Explanation earlierStop() {
      for (int stop = words.size() - 1; stop >= 0; stop--) {
        budget.startForest();
        int root = parser.parseOpen(lattice.prefix(stop), false, budget);
        String ending = expectedAt(stop, false);
        int unfinished = stop == 0 ? Forest.NONE : parser.openEnd().finishPhrases();
        if (stop == 0
            || IntStream.of(unfinished, root)
                .anyMatch(top -> top != Forest.NONE && solver.canGoOn(top, words, budget))) {
          return ending.contains(Words.quoted(words.get(stop).text()))
              ? null
              : stoppedAt(stop, ending);
        }
      }
      return null;
    }

    /** Names a word of parts as a whole, and the part at which it goes wrong. */
    private Explanation stoppedInside(int position, String ending) {
      Span whole = UnknownWords.wholeAround(words, position);
      boolean isAtJoin = words.get(position).isJoin();
      String parts =
          words.subList(whole.start(), whole.end()).stream()
              .map(part -> part.isJoin() ? "+" : part.text())
              .collect(Collectors.joining());
      return Explanation.of(
          "parsing stopped at "
              + Words.quoted(words.get(isAtJoin ? position + 1 : position).text())
              + " in "
              + Words.quoted(parts)
              + ", position "
              + InputWord.position(words, position)
              + (isAtJoin ? "" : ending),
          whole);
    }

    private Explanation stoppedAt(int position, String ending) {
      if (position < words.size()
          && words.subList(Math.max(0, position - 1), Math.min(words.size(), position + 2)).stream()
              .anyMatch(InputWord::isJoin)) {
        return stoppedInside(position, ending);
      }
      if (position == words.size()) {
        return Explanation.unfinished("the sentence ends too early" + ending);
      }
      String word = Words.quoted(words.get(position).text());
      String stop =
          !isPlain
              ? "parsing stopped at " + word + ", position " + InputWord.position(words, position)
              : position == 0
                  ? "a sentence cannot start with " + word
                  : word
                      + " is not understood after "
                      + Words.quoted(InputWord.text(words.subList(0, position)));
      return Explanation.of(stop + ending, new Span(position, position + 1));
    }
  }
}
