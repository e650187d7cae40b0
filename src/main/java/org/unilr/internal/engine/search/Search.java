package org.unilr.internal.engine.search;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.engine.reading.Analysis;
import org.unilr.internal.engine.reading.Readings;
import org.unilr.internal.input.segmentation.Segmentation;
import org.unilr.internal.input.segmentation.Segmentations;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.text.InputWord;

/** Runs the passes on one sentence. The first that parses it ends the search. */
public final class Search {
  private final Passes passes;
  private final List<InputWord> tokens;
  private final SearchContext search;
  private final Budget budget;

  /** For each stage's parser, the segmentation on which it got furthest. */
  private final Map<RankingParser, Candidate> furthest = new HashMap<>();

  /** The limit that a pass has met. After one, a failure does not show that there is no parse. */
  private @Nullable LimitException limit;

  public Search(Passes passes, List<InputWord> tokens, SearchContext search) {
    this.passes = passes;
    this.tokens = tokens;
    this.search = search;
    budget = search.budget();
  }

  /**
   * Parses the sentence as it stands, then repaired, and last as fragments.
   *
   * @param repairs whether to correct misspellings and to drop hesitations
   */
  public Analysis run(boolean repairs) {
    try {
      budget.checkInterrupt();
      budget.checkLength(tokens.size());
    } catch (LimitException e) {
      return Analysis.limited(tokens, e.getMessage());
    }
    Analysis exact = parse();
    Analysis best = repairs && limit == null ? repaired(exact) : exact;
    return best.readings() != null ? best : covered(best);
  }

  Analysis parse() {
    Outcome.Parsed parsed = tryStages(passes.stages, tokens);
    if (parsed != null) {
      return parsed.analysis();
    }
    return limit != null ? limited() : new FailureDiagnosis(passes, furthest).analysis();
  }

  /** A limit ends one stage, or all of them if the time is up. */
  private Outcome.@Nullable Parsed tryStages(List<Stage> stages, List<InputWord> input) {
    for (Stage stage : stages) {
      if (limit != null && limit.isTime()) {
        break;
      }
      try {
        Outcome.Parsed parsed = trySegmentations(stage, input);
        if (parsed != null) {
          return parsed;
        }
      } catch (LimitException e) {
        limit = e;
      }
    }
    return null;
  }

  /**
   * All the passes run on one segmentation before the next is tried, so that a likelier
   * segmentation under a wide beam wins over a less likely one under a narrow beam.
   */
  private Outcome.@Nullable Parsed trySegmentations(Stage stage, List<InputWord> input) {
    budget.startForests(Long.MAX_VALUE);
    long spentBefore = budget.spent();
    Segmentations segmentations =
        stage.parser().grammar.segmentations(input, search.situation().vocabularies(), budget);
    Segmentation segmentation = segmentations.first();
    while (segmentation != null) {
      budget.checkLength(segmentation.words().size());
      Candidate candidate = new Candidate(stage.parser(), segmentation, search);
      for (Pass pass : stage.passes()) {
        if (pass.appliesTo(candidate) && pass.run(candidate) instanceof Outcome.Parsed parsed) {
          return parsed;
        }
      }
      if (candidate.failures.isEmpty()) {
        break;
      }
      furthest.merge(
          stage.parser(), candidate, (best, next) -> next.reach() > best.reach() ? next : best);
      // Further segmentations together get half of what one forest may take.
      if (budget.spent() - spentBefore >= stage.passes().get(0).forestLimit(candidate) / 2) {
        break;
      }
      segmentation = segmentations.after(candidate.segmentation, candidate.furthest());
    }
    return null;
  }

  private Analysis limited() {
    return Analysis.limited(tokens, requireNonNull(limit).getMessage());
  }

  private Analysis repaired(Analysis exact) {
    InputRepair repair = new InputRepair(passes, tokens, search, this::parseInstead);
    try {
      return exact.isParsed()
          ? repair.ofParse(exact)
          : exact.readings() == null ? repair.ofFailure(exact) : exact;
    } catch (LimitException e) {
      limit = e;
      return exact.isParsed() ? exact : limited();
    }
  }

  private @Nullable Analysis parseInstead(List<InputWord> repaired) {
    Outcome.Parsed parsed = tryStages(passes.stages, repaired);
    if (limit != null) {
      throw limit;
    }
    return parsed == null ? null : parsed.analysis();
  }

  private Analysis covered(Analysis failed) {
    Stage cover = passes.cover;
    if (cover == null || tokens.isEmpty()) {
      return failed;
    }
    boolean wasLimited = limit != null;
    Outcome.Parsed pieces =
        failed.segmentation().words().isEmpty() ? null : tryStages(List.of(cover), tokens);
    if (pieces != null) {
      LimitException lost = pieces.readings().lostMeaning();
      return failed.coveredBy(
          pieces.readings(), lost == null ? "" : "; no meaning, since " + lost.getMessage());
    }
    Readings words =
        Thread.currentThread().isInterrupted()
            ? null
            : FlatCover.of(cover.parser(), tokens, search);
    if (words == null) {
      return limit != null ? limited() : failed;
    }
    return failed.coveredBy(
        words,
        limit == null || wasLimited ? "" : "; only loose words, since " + limit.getMessage());
  }
}
