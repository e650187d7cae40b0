package org.unilr.internal.interpret.mentions;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The features by which a model ranks the candidates for one pronoun or description. */
final class ReferenceFeatures {
  private static final int FAR_SENTENCES = 4;
  private static final int FAR_RANK = 7;
  private static final int MANY = 6;

  private final Antecedent anaphor;
  private final String sort;

  /** Starts on an anaphor, described as it will be as an antecedent. */
  ReferenceFeatures(Antecedent anaphor) {
    this.anaphor = anaphor;
    sort = anaphor.form();
  }

  /**
   * Returns the features of a candidate.
   *
   * @param nearer the candidates that stand nearer, nearest first
   * @param isClauseSubject whether it is the subject of the anaphor's own clause
   */
  List<String> of(Antecedent candidate, List<Antecedent> nearer, boolean isClauseSubject) {
    List<Antecedent> rivals = nearer.stream().takeWhile(it -> !isSame(it, candidate)).toList();
    boolean isSameEntityNearer = rivals.size() < nearer.size();
    int rank = nearer.size();
    int distance = Math.min(FAR_SENTENCES, anaphor.sentence() - candidate.sentence());
    String near = distance == 0 ? "here" : distance == 1 ? "last" : "far";
    String form = candidate.form();
    boolean isAhead = distance == 0 && candidate.own().begin() > anaphor.own().begin();
    List<String> plain =
        new ArrayList<>(
            List.of(
                "distance " + distance,
                "rank " + Math.min(FAR_RANK, rank),
                "form " + form,
                "form " + form + " " + near,
                "role " + candidate.role() + " " + near,
                "roles " + anaphor.role() + " " + candidate.role() + " " + near,
                "count " + Math.min(MANY, candidate.count()) / 2,
                "entity " + (candidate.entity() == null ? "none" : candidate.entity().type()),
                "narrowed " + candidate.pronouns().size()));
    candidate
        .traits()
        .forEach(
            trait ->
                plain.add(
                    anaphor.traits().contains(trait)
                        ? "same " + trait.split(" ", -1)[0] + " " + trait.endsWith("quoted")
                        : trait));
    // A text turns to someone new by naming them as its subject.
    plain.add(
        "overtaken "
            + rivals.stream()
                .filter(
                    it ->
                        it.role().equals("main")
                            && it.entity() != null
                            && !it.pronouns().contains(it.form()))
                .map(it -> String.valueOf(requireNonNull(it.entity()).type()))
                .findFirst()
                .orElse("no"));
    plain.add(
        "rivals "
            + Math.min(3, rivals.stream().map(Antecedent::entity).distinct().count())
            + " "
            + isSameEntityNearer);
    if (isClauseSubject) {
      plain.add("own subject " + anaphor.role());
    }

    if (isAhead) {
      plain.add("ahead " + anaphor.role() + " " + candidate.role());
    }
    if (isSameEntityNearer) {
      plain.add("again");
    }
    if (!Collections.disjoint(anaphor.nouns(), candidate.nouns())) {
      plain.add("same noun " + near);
    }
    return crossed(plain, candidate);
  }

  /** Each feature counts for this sort of anaphor, and for all pronouns together. */
  private List<String> crossed(List<String> plain, Antecedent candidate) {
    List<String> features = new ArrayList<>();
    boolean isPronoun = anaphor.nouns().isEmpty();
    for (String feature : plain) {
      features.add(sort + " " + feature);
      if (isPronoun) {
        features.add(feature);
      }
    }
    if (!isPronoun && candidate.entity() != null) {
      anaphor
          .traits()
          .forEach(
              trait -> features.add(trait + " for " + requireNonNull(candidate.entity()).type()));
    }
    return features;
  }

  private static boolean isSame(Antecedent one, Antecedent other) {
    return one.entity() != null && one.entity().equals(other.entity());
  }

  /** Returns the features of having no referent among the candidates. */
  List<String> ofNone(int candidates) {
    List<String> features =
        new ArrayList<>(
            List.of(
                "none " + sort,
                "none " + sort + " " + anaphor.role(),
                "none " + sort + " of " + Math.min(MANY, candidates)));
    anaphor.traits().forEach(trait -> features.add("none " + sort + " " + trait));
    return features;
  }
}
