package org.unilr.internal.interpret.logic;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.interpret.logic.Formula.Thing;

/**
 * Where a part of a form stands.
 *
 * @param things what the phrases and the events in scope stand for, by their {@link Forms#key}
 * @param tense that of an event without a mark
 * @param downward whether a negation or a condition is above it
 * @param noun the one whose restriction it is in
 */
record Context(
    Box box,
    Map<Object, Thing> things,
    @Nullable Thing subject,
    Tense tense,
    boolean downward,
    @Nullable Noun noun) {
  enum Tense {
    PRESENT,
    PAST,
    UNSAID
  }

  record Noun(Thing thing, String word) {}

  static Context of(Box sentence) {
    return new Context(sentence, Map.of(), null, Tense.PRESENT, false, null);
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

  Context with(Object key, Thing thing) {
    Map<Object, Thing> more = new HashMap<>(things);
    more.put(key, thing);
    return new Context(box, more, subject, tense, downward, noun);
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
