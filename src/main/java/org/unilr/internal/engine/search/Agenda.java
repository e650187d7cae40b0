package org.unilr.internal.engine.search;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.input.segmentation.Segmentation;
import org.unilr.internal.input.segmentation.Segmentations;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.text.InputWord;

/** Says which pass comes next, and on which segmentation. */
final class Agenda {
  /** A stage starts on no further segmentation once it has spent half of one forest's allowance. */
  private static final int SHARE_OF_WORDINGS = 2;

  private final List<Pass> passes;
  private final List<InputWord> tokens;
  private final Attempt attempt;
  private final Consumer<Trial> onFailure;

  /** Where the passes of the current stage start, and which of them is next. */
  private int first;

  private int next;
  private long spentBefore;
  private @Nullable Segmentations segmentations;
  private @Nullable Trial trial;

  /** Takes who is to hear of each segmentation on which all the passes of a stage have failed. */
  Agenda(List<Pass> passes, List<InputWord> tokens, Attempt attempt, Consumer<Trial> onFailure) {
    this.passes = passes;
    this.tokens = tokens;
    this.attempt = attempt;
    this.onFailure = onFailure;
  }

  /** Runs the next pass, or returns null if none is left. A limit ends its stage. */
  @Nullable Outcome runNext() {
    Outcome outcome = null;
    try {
      while (outcome == null && first < passes.size()) {
        outcome = step();
      }
    } catch (LimitException e) {
      outcome = new Outcome.Limited(e);
    }
    if (outcome instanceof Outcome.Limited) {
      endStage();
    }
    return outcome;
  }

  /** Returns null if the step has run no pass. */
  private @Nullable Outcome step() {
    Stage stage = passes.get(first).stage();
    Trial current = trial;
    if (current == null) {
      attempt.budget().startForests(Long.MAX_VALUE);
      spentBefore = attempt.budget().spent();
      segmentations =
          stage.grammar.segmentations(tokens, attempt.situation().vocabularies(), attempt.budget());
      start(stage, segmentations.first());
    } else if (next < passes.size() && passes.get(next).stage() == stage) {
      Pass pass = passes.get(next++);
      return pass.takes(current) ? noted(pass, current, pass.run(current)) : null;
    } else if (current.setbacks.isEmpty()) {
      endStage();
    } else {
      onFailure.accept(current);
      long spent = attempt.budget().spent() - spentBefore;
      boolean mayGoOn = spent < passes.get(first).finder().allowance(current) / SHARE_OF_WORDINGS;
      start(
          stage,
          mayGoOn
              ? requireNonNull(segmentations).after(current.segmentation, current.furthest())
              : null);
    }
    return null;
  }

  private void start(Stage stage, @Nullable Segmentation segmentation) {
    if (segmentation == null) {
      endStage();
      return;
    }
    attempt.budget().checkLength(segmentation.words().size());
    trial = new Trial(stage, segmentation, attempt);
    next = first;
  }

  private void endStage() {
    Stage stage = passes.get(first).stage();
    while (first < passes.size() && passes.get(first).stage() == stage) {
      first++;
    }
    trial = null;
  }

  private static Outcome noted(Pass pass, Trial trial, Outcome outcome) {
    if (outcome instanceof Outcome.Rejected refusal) {
      trial.setbacks.add(new Trial.Setback(refusal.forest(), pass.acceptance(), refusal.reason()));
    } else if (outcome instanceof Outcome.Failed failure
        && pass.finder().isTelling()
        && pass.acceptance() != Acceptance.NEW) {
      trial.setbacks.add(new Trial.Setback(failure.forest(), pass.acceptance(), null));
    }
    return outcome;
  }
}
