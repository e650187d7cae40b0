package org.unilr.internal.interpret.logic;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.interpret.form.Functor;
import org.unilr.internal.interpret.form.Phrase;
import org.unilr.internal.interpret.form.Phrase.Quantified;
import org.unilr.internal.interpret.logic.Formula.Thing;

/**
 * Where a part of a form stands.
 *
 * @param things what the phrases and the events in scope stand for
 * @param subject that of the clause, once it is in scope
 * @param tense that of an event without a mark
 * @param downward whether a negation or a condition is above it
 * @param noun the one whose restriction it is in
 */
record Context(
    Box box,
    IdentityHashMap<Phrase, Thing> things,
    @Nullable Thing subject,
    Tense tense,
    boolean downward,
    @Nullable Noun noun) {
  enum Tense {
    PRESENT,
    PAST,
    UNSAID
  }

  /**
   * A noun, and the thing that it is said of.
   *
   * @param isJoined whether the word is a connective, so that all that it joins are nouns
   */
  record Noun(Thing thing, Functor word, boolean isJoined) {}

  static Context of(Box sentence) {
    return new Context(sentence, new IdentityHashMap<>(), null, Tense.PRESENT, false, null);
  }

  /** Opens a box within this one. */
  Context inner() {
    return in(new Box(box), downward);
  }

  /** Opens a box for what is denied or supposed. */
  Context supposed() {
    return in(new Box(box), true);
  }

  Context in(Box other, boolean isDownward) {
    return new Context(other, things, subject, tense, isDownward, noun);
  }

  boolean has(Phrase phrase) {
    return things.containsKey(key(phrase));
  }

  /** Returns what a phrase in scope stands for. */
  Thing thing(Phrase phrase) {
    return requireNonNull(things.get(key(phrase)));
  }

  Context with(List<? extends Phrase> phrases, Thing thing) {
    IdentityHashMap<Phrase, Thing> more = new IdentityHashMap<>(things);
    phrases.forEach(phrase -> more.put(key(phrase), thing));
    return new Context(box, more, subject, tense, downward, noun);
  }

  private static Phrase key(Phrase phrase) {
    return phrase instanceof Quantified quantified ? quantified.referent() : phrase;
  }

  Context about(@Nullable Thing newSubject) {
    return new Context(box, things, newSubject, tense, downward, noun);
  }

  Context at(Tense newTense) {
    return new Context(box, things, subject, newTense, downward, noun);
  }

  Context restricting(@Nullable Noun newNoun) {
    return new Context(box, things, subject, tense, downward, newNoun);
  }
}
