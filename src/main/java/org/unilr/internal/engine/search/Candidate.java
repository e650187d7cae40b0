package org.unilr.internal.engine.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.input.segmentation.Segmentation;
import org.unilr.internal.model.network.SentenceContext;
import org.unilr.internal.model.pruning.Beam;
import org.unilr.internal.model.pruning.Pruning;
import org.unilr.internal.parser.SentenceForest;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.text.Language;

/** One segmentation of a sentence, with what the passes of one stage have worked out about it. */
final class Candidate {
  final RankingParser parser;
  final Segmentation segmentation;
  final SearchContext search;

  /** The failures that say something about the sentence, in the order of their passes. */
  final List<Outcome.Failed> failures = new ArrayList<>(2);

  private @Nullable Lattice whole;
  private @Nullable Pruning pruning;
  private final Map<Beam, Lattice> latticeByBeam = new LinkedHashMap<>();

  Candidate(RankingParser parser, Segmentation segmentation, SearchContext search) {
    this.parser = parser;
    this.segmentation = parser.withSurfaceContext(segmentation, search.situation());
    this.search = search;
  }

  int length() {
    return segmentation.words().size();
  }

  /** Passes that go by the rules' own weights would overrule the dependencies that were given. */
  boolean isUnguided() {
    return search.guide().isEmpty();
  }

  boolean isShort() {
    return length() <= Pruning.SHORT;
  }

  /**
   * Tells whether a short sentence ends in punctuation, and the model may have taken a verb for a
   * noun or a participle. It then sees no main verb, as in "He no longer smokes", or sees a
   * conjunction, as in "He neither smokes nor drinks."
   */
  boolean mayHaveMistaggedVerb() {
    SentenceContext sentence = tagging();
    List<String> mainVerb = parser.grammar.language().words(Language.Kind.MAIN_VERB_TAGS);
    return isShort()
        && sentence != null
        && sentence.bestTag(length() - 1).equals("PUNCT")
        && (!hasAny(sentence, mainVerb) || hasAny(sentence, List.of("CCONJ")));
  }

  private boolean hasAny(SentenceContext sentence, List<String> tags) {
    return IntStream.range(0, length())
        .anyMatch(
            word ->
                tags.stream().mapToDouble(tag -> sentence.tagProbability(word, tag)).sum() > 0.5);
  }

  boolean mayUseAddition() {
    return requireNonNull(parser.additions).mayServe(whole(), budget());
  }

  Budget budget() {
    return search.budget();
  }

  Lattice whole() {
    if (whole == null) {
      whole = parser.lookUp(segmentation.words(), search);
    }
    return whole;
  }

  @Nullable SentenceContext tagging() {
    return parser.tagging(segmentation.words(), search);
  }

  Pruning pruning() {
    if (pruning == null) {
      pruning =
          new Pruning(
              whole(),
              requireNonNull(tagging()),
              requireNonNull(parser.context),
              parser.grammar.lexicon().groups());
    }
    return pruning;
  }

  /** Returns what a beam keeps. An empty sentence has nothing to prune. */
  Lattice within(Beam beam) {
    return length() == 0 ? whole() : latticeByBeam.computeIfAbsent(beam, pruning()::at);
  }

  /** Returns the lattice of the narrowest beam that was tried. It gives the clearest diagnosis. */
  Lattice narrowest() {
    return latticeByBeam.isEmpty() ? whole() : latticeByBeam.values().iterator().next();
  }

  Outcome.Failed lastFailure() {
    return failures.get(failures.size() - 1);
  }

  /** Returns how many words phase one could shift under the narrowest beam. */
  int furthest() {
    return lastFailure().isRejection()
        ? SentenceForest.ALL_WORDS_FIT
        : failures.get(0).forest().furthest();
  }

  /** Returns {@link #furthest} in a measure that all segmentations share. */
  int reach() {
    return segmentation.reach(furthest());
  }
}
