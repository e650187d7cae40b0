package org.unilr.internal.interpret.logic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.interpret.form.Anaphora;
import org.unilr.internal.interpret.form.Phrase.Pronoun;
import org.unilr.internal.interpret.form.ScopedForm;
import org.unilr.internal.interpret.logic.Formula.Thing;

/** The sentences so far, and the things in them that a later phrase can refer to. */
final class Discourse {
  final Ellipses ellipses = new Ellipses();

  /** Tells whether two words with an underscore between them are a noun of their own. */
  final Predicate<String> isNoun;

  private final List<Box> sentences = new ArrayList<>();
  private final Map<Thing, Thing> earlierByLater = new HashMap<>();
  private int variables;
  private @Nullable Anaphora last;
  private boolean isHypothesis;

  Discourse(Predicate<String> isNoun) {
    this.isNoun = isNoun;
  }

  /**
   * Returns a new variable.
   *
   * @param letter shows what sort of thing it stands for
   */
  Thing fresh(String letter) {
    return new Thing(letter + ++variables, true);
  }

  /**
   * A hypothesis is no sequel to the last premise, so its pronouns look at its own phrases first.
   */
  void startHypothesis() {
    isHypothesis = true;
  }

  /** Returns what gives the antecedent of each pronoun of the next sentence, or null. */
  Function<Pronoun, Anaphora.@Nullable Antecedent> antecedentsIn(ScopedForm sentence) {
    Anaphora inSequel = new Anaphora(sentence, last);
    Anaphora first = isHypothesis ? new Anaphora(sentence, null) : inSequel;
    last = inSequel;
    return pronoun -> first.of(pronoun) != null ? first.of(pronoun) : inSequel.of(pronoun);
  }

  void add(Box sentence) {
    sentences.add(sentence);
  }

  void equate(Thing later, Thing earlier) {
    earlierByLater.put(later, earlier);
  }

  Thing first(Thing thing) {
    return earlierByLater.getOrDefault(thing, thing);
  }

  /** Returns the one noun of this sentence and the last, if they have just one. */
  @Nullable String onlyNoun(Box box) {
    List<String> nouns =
        Stream.concat(
                Stream.of(box.sentence()),
                sentences.stream().skip(Math.max(0, sentences.size() - 1)))
            .flatMap(it -> it.referents.stream())
            .map(DiscourseReferent::noun)
            .filter(noun -> !noun.isEmpty())
            .distinct()
            .toList();
    return nouns.size() == 1 ? nouns.get(0) : null;
  }

  /** Returns the one referent within reach of a box that passes a test, or null. */
  @Nullable DiscourseReferent only(Box box, Predicate<DiscourseReferent> test) {
    List<DiscourseReferent> found =
        Stream.of(box.embedded(), Stream.of(box.sentence()), sentences.stream())
            .flatMap(boxes -> boxes)
            .flatMap(it -> it.referents.stream())
            .filter(test)
            .toList();
    return found.stream().map(DiscourseReferent::thing).distinct().count() == 1
        ? found.get(0)
        : null;
  }
}
