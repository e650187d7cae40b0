package org.unilr.internal.interpret.logic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.interpret.logic.Formula.Thing;

/** The sentences so far, and what a pronoun or a description refers to if that is beyond doubt. */
final class Discourse {
  private final List<Box> sentences = new ArrayList<>();
  private final Map<Thing, Thing> earlierByLater = new HashMap<>();
  private int variables;

  final Ellipses ellipses = new Ellipses();

  /** Whether the sentence at hand is a hypothesis, which is no sequel to the last premise. */
  boolean standsApart;

  /** Tells whether two words with an underscore between them are a noun of their own. */
  final Predicate<String> isNoun;

  Discourse(Predicate<String> isNoun) {
    this.isNoun = isNoun;
  }

  /** Takes the letter that shows what sort of thing it stands for. */
  Thing fresh(String letter) {
    return new Thing(letter + ++variables, true);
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
            .map(Referent::noun)
            .filter(noun -> !noun.isEmpty())
            .distinct()
            .toList();
    return nouns.size() == 1 ? nouns.get(0) : null;
  }

  /** Returns the one thing in this sentence and the last that a pronoun agrees with. */
  @Nullable Referent ofPronoun(String pronoun, Box box, @Nullable Thing excluded) {
    Predicate<Referent> fits = it -> !it.thing().equals(excluded) && it.agrees().test(pronoun);
    List<Box> own = Stream.concat(box.embedded(), Stream.of(box.sentence())).toList();
    List<Referent> found = among(own.stream(), fits);
    // What a quantifier binds around the pronoun goes before an earlier sentence.
    boolean settled = !among(standsApart ? own.stream() : box.embedded(), fits).isEmpty();
    if (!settled && !sentences.isEmpty()) {
      found =
          among(Stream.concat(own.stream(), Stream.of(sentences.get(sentences.size() - 1))), fits);
    }
    return only(found);
  }

  /** Returns the one thing that has been called by a noun, and by all else in a description. */
  @Nullable Referent ofDescription(String noun, Set<Object> description, Context context) {
    Box box = context.box();
    return only(
        among(
            Stream.of(box.embedded(), Stream.of(box.sentence()), sentences.stream())
                .flatMap(it -> it),
            it ->
                it.noun().equals(noun)
                    && it.description().containsAll(description)
                    && !it.thing().equals(context.subject())));
  }

  private static List<Referent> among(Stream<Box> boxes, Predicate<Referent> fits) {
    return boxes.flatMap(box -> box.referents.stream()).filter(fits).toList();
  }

  private static @Nullable Referent only(List<Referent> found) {
    return found.stream().map(Referent::thing).distinct().count() == 1 ? found.get(0) : null;
  }
}
