package org.unilr.internal.engine.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.diagnose.explanation.Explanation;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.input.segmentation.Segmentation;
import org.unilr.internal.model.network.SentenceContext;
import org.unilr.internal.model.pruning.Beam;
import org.unilr.internal.model.pruning.Pruning;
import org.unilr.internal.parser.SentenceForest;
import org.unilr.internal.support.limit.Budget;

/**
 * One segmentation in the hands of one stage. The passes of that stage share what is worked out
 * here.
 */
final class Trial {
  /** An outcome other than a parse, with the test that the pass would have applied. */
  record Setback(SentenceForest forest, Acceptance acceptance, @Nullable Explanation reason) {}

  private static final List<String> MAIN_VERB_TAGS = List.of("VB", "VBD", "VBP", "VBZ", "MD");

  final Stage stage;
  final Segmentation segmentation;
  final Attempt attempt;

  /** What came of the passes so far, in their order. */
  final List<Setback> setbacks = new ArrayList<>(2);

  private @Nullable Lattice whole;
  private @Nullable Pruning pruning;
  private final Map<Beam, Lattice> latticeByBeam = new LinkedHashMap<>();

  Trial(Stage stage, Segmentation segmentation, Attempt attempt) {
    this.stage = stage;
    this.segmentation = stage.surrounded(segmentation, attempt.situation());
    this.attempt = attempt;
  }

  int length() {
    return segmentation.words().size();
  }

  boolean isShort() {
    return length() <= Pruning.SHORT;
  }

  /**
   * Tells whether a short sentence ends in a sign, and the model may have taken a verb for a noun
   * or a participle. It then sees no main verb, as in "He no longer smokes", or sees a conjunction,
   * as in "He neither smokes nor drinks."
   */
  boolean mayHideVerb() {
    SentenceContext sentence = tagging();
    return isShort()
        && length() > 0
        && sentence != null
        && sentence.bestTag(length() - 1).equals("PUNCT")
        && (!hasAny(sentence, MAIN_VERB_TAGS) || hasAny(sentence, List.of("CCONJ")));
  }

  private boolean hasAny(SentenceContext sentence, List<String> tags) {
    return IntStream.range(0, length())
        .anyMatch(
            word -> tags.stream().mapToDouble(tag -> sentence.tagChance(word, tag)).sum() > 0.5);
  }

  boolean mayUseAddition() {
    return requireNonNull(stage.additions).mayServe(whole(), budget());
  }

  Budget budget() {
    return attempt.budget();
  }

  Lattice whole() {
    if (whole == null) {
      whole = stage.lookUp(segmentation.words(), attempt);
    }
    return whole;
  }

  @Nullable SentenceContext tagging() {
    return stage.tagging(segmentation.words(), attempt);
  }

  Pruning pruning() {
    if (pruning == null) {
      pruning =
          new Pruning(
              whole(),
              requireNonNull(tagging()),
              requireNonNull(stage.context),
              stage.grammar.lexicon());
    }
    return pruning;
  }

  /** Returns what a beam keeps. An empty sentence has nothing to prune. */
  Lattice within(Beam beam) {
    return length() == 0 ? whole() : latticeByBeam.computeIfAbsent(beam, pruning()::at);
  }

  /** Returns the likeliest entries and phrases that were tried, whose failure tells the most. */
  Lattice narrowest() {
    return latticeByBeam.isEmpty() ? whole() : latticeByBeam.values().iterator().next();
  }

  /** Returns how many words the parser could take, among the likeliest entries. */
  int furthest() {
    return setbacks.get(setbacks.size() - 1).forest.parses() != null
        ? SentenceForest.ALL_WORDS_FIT
        : setbacks.get(0).forest.furthest();
  }

  int reach() {
    return segmentation.reach(furthest());
  }

  /** Tells whether a test has refused parses. A wider beam would only add worse ones. */
  boolean isRefusedBy(Acceptance acceptance) {
    return setbacks.stream()
        .anyMatch(setback -> setback.acceptance == acceptance && setback.forest.parses() != null);
  }
}
