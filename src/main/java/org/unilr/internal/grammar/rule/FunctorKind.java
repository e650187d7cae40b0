package org.unilr.internal.grammar.rule;

import java.util.List;
import java.util.Locale;

/**
 * What a grammar can declare of a functor, so that facts and logic can be read off its meanings.
 */
public enum FunctorKind {
  /** Wraps formulas, and adds nothing. */
  ASSERTS,

  /** Denies: its formula, its event, the clause of its relation, what it joins or determines. */
  NEGATES("not", "never"),

  /** Leaves open, in the same places. */
  SUSPENDS,

  /** A suspending functor that is a modal verb. */
  MODAL,

  /** A modal that a denial in its clause stands over: "nobody may" is "may not". */
  PERMITS,

  /** Relates an event to its condition, and leaves both open. */
  CONDITIONS,

  /** Relates an event to a clause that is taken for granted. */
  PRESUPPOSES,

  /** Relates an event to a clause that holds if the event does. */
  ACCOMPANIES,

  /** Relates an event to a clause that holds if it lies in the past, and else is a condition. */
  TRIGGERS,

  /** Relates an event to a clause that holds only if it lies in the past. */
  PRECEDES,

  /** Joins formulas that all hold, or terms that all take part. */
  JOINS,

  /** Joins alternatives. */
  OFFERS,

  /** A quantifier, with a determiner, a variable and a restriction. */
  QUANTIFIES("q"),

  /** A determiner that takes its restriction for granted. */
  IDENTIFIES,

  /** A determiner that does not say that anything meets its restriction. */
  GENERALIZES,

  /** Says that two terms are the same thing. */
  EQUATES,

  /** Relates an event to a formula that says something of a term. */
  PREDICATES,

  /** Relates an event to a list of the events that it consists of. */
  GROUPS,

  /** A mark of number or aspect, and no predicate. */
  MARKS,

  /** A mark that puts its event in the past. */
  DATES,

  /** A relation that may only bring in the complement of a verb or an adjective. */
  COMPLETES,

  /** The role that says when. */
  TIMES,

  /** A word that puts a time in the future. */
  FORETELLS,

  /** Said of an event, it is a part of the verb. */
  PARTICLE,

  NAME,
  PRONOUN,

  /** The roles that a subject can have. Of those that an event has, the first counts. */
  SUBJECT,

  /** The role of a clause that completes a verb or an adjective. */
  COMPLEMENT,

  /** A verb whose complement is somebody's words, to which the text does not commit. */
  REPORTS,

  /** A verb or an adjective whose complement holds if it does so in the past: "was able to". */
  ACHIEVES,

  /** A verb whose object need not exist: "need a pilot". */
  SEEKS,

  /** A verb that has no roles where it shares its subject with its complement: "has to". */
  AUXILIARY,

  /** An active verb whose subject the form gives only to its complement: "seems to". */
  RAISES,

  /** Wraps a fragment without a tense, which is open unless another fragment is its subject. */
  UNPLACED,

  /** A determiner that asks. */
  ASKS,

  /** The pronoun that stands for the subject of the clause above. */
  CONTROLLED,

  /** The pronoun that stands for the last of the subject roles that the clause above has. */
  CONTROLLED_BY_OBJECT,

  /** A pronoun that stands for the subject of its own clause. */
  REFLEXIVE,

  /** A pronoun that may stand for no thing at all, where something is said to be so of it. */
  IMPERSONAL;

  /** The functors of this kind in a grammar that declares none. */
  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  final List<String> usual;

  FunctorKind(String... usual) {
    this.usual = List.of(usual);
  }

  public String written() {
    return name().toLowerCase(Locale.ROOT);
  }
}
