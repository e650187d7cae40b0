package org.unilr.internal.grammar.rule;

import java.util.List;
import java.util.Locale;

/**
 * What a grammar can declare of a functor, so that its meanings can be interpreted. A functor may
 * be of several kinds, and a kind may mean different things in different places.
 */
public enum FunctorKind {
  // The shapes of terms

  /** Has a determiner, a variable and a restriction. */
  QUANTIFIES("q"),
  NAME,
  PRONOUN,
  /** Says that two terms are the same thing. */
  EQUATES,
  /** Relates an event to a formula that says something of a term. */
  PREDICATES,
  /** Relates an event to a list of the events that it consists of. */
  GROUPS,
  /** Is no predicate: it wraps formulas and adds nothing, or marks number or aspect. */
  MARKS,
  /** Says when: as a mark it puts its event in the past, and as a role it gives the time. */
  DATES("past", "perfect"),
  /** An operator, or a word in the role of time, that puts an event in the future. */
  FORETELLS("will"),
  /** Said of an event, it is a part of the verb. */
  PARTICLE,
  /** The roles that a subject can have, the agent's first. */
  SUBJECT,
  /** The role of a clause that completes a verb, a noun or an adjective. */
  COMPLEMENT,

  // Operators and connectives

  /** Denies: its formula, its event, the clause of its relation, what it joins or determines. */
  NEGATES("not", "never"),
  /** Leaves open, in the same places. */
  SUSPENDS,
  /** A modal verb. It suspends. */
  MODAL,
  /** A modal that a denial in its clause stands over: "nobody may" is "may not". */
  PERMITS,
  /** An operator whose formula holds in some of the situations that it speaks of. */
  POSSIBLE,
  /** An operator or a verb whose formula holds in all the situations that it speaks of. */
  NECESSARY,
  /** Says more than its formula, or than its denial if it also negates or is privative. */
  STRENGTHENS,
  /** Makes a clause say something of its every word, so that it follows from no other. */
  FOCUSES,
  /** Wraps a fragment without a tense, which is open unless another fragment is its subject. */
  UNPLACED,
  /** Joins formulas that all hold, or terms that all take part. */
  JOINS,
  /** Joins alternatives. */
  OFFERS,

  // Relations of an event to a clause

  /**
   * The clause is a condition. If the relation also accompanies, it is one only outside the past.
   */
  CONDITIONS,
  /** The clause is taken for granted. */
  PRESUPPOSES,
  /** The clause holds if the event does. */
  ACCOMPANIES,
  /** The clause seems to accompany the event, but may be false, or only complete its verb. */
  UNCERTAIN,
  /** The clause has happened by the time of the event. */
  LATER,
  /** The clause happens only later, if at all. */
  PRECEDES,

  // The force of a rule, which a modal, a mood or a governing word gives its clause
  REQUIRES,
  ALLOWS,
  FORBIDS,
  WAIVES,

  // Determiners and numbers

  /** A determiner that takes its restriction for granted. */
  IDENTIFIES,
  /** A determiner or a pronoun for something or other. */
  EXISTENTIAL,
  /** A determiner for all. If it is existential too, it is that under a denial or a condition. */
  UNIVERSAL,
  /** Any other determiner that does not say that something meets its restriction: "which". */
  GENERALIZES,
  /** A determiner or a modifier that compares with all else that meets the restriction. */
  PROPORTIONAL,
  /** The determiner of a phrase that names a kind, and says of nothing that it exists. */
  KIND,
  /** The determiner of a phrase that has none, and where an adjective like "few" serves as one. */
  BARE,
  /** Says how many: as a mark, several; as a relation, a number. */
  COUNTS,
  AT_LEAST,
  AT_MOST,
  MORE_THAN,
  LESS_THAN,
  /** Relates a part to its whole. */
  PARTITIVE,

  // Words

  /** A word that says nothing, or a pronoun that may stand for nothing. */
  EMPTY,
  /** A noun, a relation or a pronoun for several things together, and not for each. */
  COLLECTIVE,
  /** A noun or a verb that stands for the one before it: "a red one", "so did Lee". */
  ELIDED,
  /** A noun for a measure, of which two are not one. */
  UNIT,
  /** An adjective that measures by its noun: a small elephant is no small animal. */
  RELATIVE,
  /** An adjective that takes back its noun: an alleged thief may be no thief. */
  PRIVATIVE,
  /** Makes an adjective a strict order, or relates that to its standard: "more", "than". */
  COMPARES,
  /** A verb whose complement is somebody's words, or a relation to the one whose words they are. */
  REPORTS,
  /** A verb or an adjective whose complement holds if it does so in the past: "was able to". */
  ACHIEVES,
  /** A verb whose object need not exist: "need a pilot". */
  SEEKS,
  /** A verb that has no roles where it shares its subject with its complement: "has to". */
  AUXILIARY,
  /** A verb that is an auxiliary in the progressive, and otherwise achieves: "is going to". */
  PROSPECTIVE,
  /** A verb whose subject does what its object names: "made a decision". */
  SUPPORTS,
  /** A verb whose subject has happened if the verb has: "the fire spread". */
  OCCURS,
  /** A verb, an adjective or an adverb that casts doubt on a report: "denied claims", "falsely". */
  DISPUTES,
  /** An adverb that pairs the members of two lists: "respectively". */
  DISTRIBUTES,
  /** An adverb that only links its sentence to another, and limits no fact: "however". */
  LINKS,
  /** An adverb that places its event in time: "later". */
  SEQUENCES,
  /** Relates a noun to its possessor. */
  POSSESSES,
  /** Relates a noun to the one before it in a compound. */
  COMPOUNDS,
  /** A word or a relation that makes its phrase a date or a time. */
  CALENDAR,
  /** An active verb whose subject the form gives only to its complement: "seems to". */
  RAISES,
  /** A verb that says only that there is such a thing as its subject. */
  EXISTS,
  /** The pronoun that stands for the subject of the clause above. */
  CONTROLLED,
  /** The pronoun that stands for the last of the subject roles that the clause above has. */
  CONTROLLED_BY_OBJECT,
  /** A pronoun that stands for the subject of its own clause. */
  REFLEXIVE;

  /** The functors that are of this kind in every grammar. */
  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  final List<String> builtIn;

  FunctorKind(String... builtIn) {
    this.builtIn = List.of(builtIn);
  }

  public String written() {
    return name().toLowerCase(Locale.ROOT);
  }
}
