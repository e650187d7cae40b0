package org.unilr.internal.engine.search;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.engine.reading.Analysis;
import org.unilr.internal.input.segmentation.Segmentation;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.text.InputWord;

/** Runs the passes on one sentence. The first that parses it ends the search. */
public final class Search {
  private final Passes passes;
  private final List<InputWord> tokens;
  private final Attempt attempt;

  /** For each stage, its trial that got furthest. */
  private final Map<Stage, Trial> furthest = new HashMap<>();

  /** The limit that a pass has met. After one, a failure does not show that there is no parse. */
  private @Nullable LimitException limit;

  public Search(Passes passes, List<InputWord> tokens, Attempt attempt) {
    this.passes = passes;
    this.tokens = tokens;
    this.attempt = attempt;
  }

  /** Takes whether to mend slips and hesitations. */
  public Analysis run(boolean corrects) {
    try {
      attempt.budget().checkInterrupt();
      attempt.budget().checkLength(tokens.size());
    } catch (LimitException e) {
      return Analysis.limited(tokens, e.getMessage());
    }
    Analysis exact = parse();
    Analysis best = corrects && limit == null ? mended(exact) : exact;
    return best.readings() != null ? best : covered(best);
  }

  Analysis parse() {
    Outcome.Parsed parsed = firstParse(passes.whole, tokens);
    if (parsed != null) {
      return Analysis.parsed(parsed.segmentation(), parsed.count(), parsed.readings());
    }
    return limit != null ? limited() : new Reasons(passes, furthest).analysis();
  }

  /**
   * The one loop. The passes of a stage take turns on each of its segmentations, so that a likelier
   * segmentation under a wide beam wins over a less likely one under a narrow beam.
   */
  private Outcome.@Nullable Parsed firstParse(List<Pass> list, List<InputWord> candidate) {
    Agenda agenda = new Agenda(list, candidate, attempt, this::noteFurthest);
    while (limit == null || !limit.isTime()) {
      Outcome outcome = agenda.runNext();
      if (outcome == null) {
        break;
      }
      if (outcome instanceof Outcome.Parsed parsed) {
        return parsed;
      }
      if (outcome instanceof Outcome.Limited limited) {
        limit = limited.limit();
      }
    }
    return null;
  }

  private void noteFurthest(Trial trial) {
    furthest.merge(trial.stage, trial, (best, next) -> next.reach() > best.reach() ? next : best);
  }

  private Analysis limited() {
    return Analysis.limited(tokens, requireNonNull(limit).getMessage());
  }

  private Analysis mended(Analysis exact) {
    InputRepair mending = new InputRepair(passes, tokens, attempt, this::parseInstead);
    try {
      return exact.isParsed()
          ? mending.ofParse(exact)
          : exact.readings() == null ? mending.ofFailure(exact) : exact;
    } catch (LimitException e) {
      limit = e;
      return exact.isParsed() ? exact : limited();
    }
  }

  private @Nullable Analysis parseInstead(List<InputWord> candidate) {
    Outcome.Parsed parsed = firstParse(passes.whole, candidate);
    if (limit != null) {
      throw limit;
    }
    return parsed == null
        ? null
        : Analysis.parsed(parsed.segmentation(), parsed.count(), parsed.readings());
  }

  private Analysis covered(Analysis failed) {
    if (passes.cover == null || passes.looseWords == null || tokens.isEmpty()) {
      return failed;
    }
    boolean wasLimited = limit != null;
    Outcome.Parsed pieces =
        failed.segmentation().words().isEmpty() ? null : firstParse(List.of(passes.cover), tokens);
    if (pieces != null) {
      LimitException lost = pieces.readings().lostMeaning();
      return failed.coveredBy(
          pieces.readings(), lost == null ? "" : "; no meaning, since " + lost.getMessage());
    }
    Trial trial = new Trial(passes.cover.stage(), new Segmentation(tokens), attempt.unlimited());
    if (Thread.currentThread().isInterrupted()
        || !(passes.looseWords.run(trial) instanceof Outcome.Parsed words)) {
      return limit != null ? limited() : failed;
    }
    return failed.coveredBy(
        words.readings(),
        limit == null || wasLimited ? "" : "; only loose words, since " + limit.getMessage());
  }
}
