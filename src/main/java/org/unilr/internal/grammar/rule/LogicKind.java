package org.unilr.internal.grammar.rule;

import java.util.Locale;

/** What logic needs to know of a functor, beyond its {@link FunctorKind}. */
public enum LogicKind {
  /** A determiner that says that something meets both its restriction and its clause. */
  EXISTENTIAL,

  /** A determiner that says its clause of all that meets its restriction. */
  UNIVERSAL,

  /** A determiner that is existential under a negation or in a condition, and else universal. */
  DEPENDENT,

  /** A determiner or a modifier that compares with all else that meets the restriction. */
  PROPORTIONAL,

  /** The determiner of a phrase that names a kind, and says of nothing that it exists. */
  KIND,

  /** The determiner of a phrase that has none, and where an adjective like "few" serves as one. */
  BARE,

  /** A noun that stands for the one before it, as in "a red one". */
  SUBSTITUTE,

  /** A noun for a measure, of which two are not one. */
  UNIT,

  /** The mark of a phrase that stands for several things. */
  PLURAL,

  /** Relates a thing to its number. */
  COUNTS,

  AT_LEAST,
  AT_MOST,
  MORE_THAN,
  LESS_THAN,

  /** Relates a part to its whole. */
  PARTITIVE,

  /** A noun for several things together, which stands for its members. */
  COLLECTION,

  /** Says nothing. */
  EMPTY,

  /** A verb that says only that there is such a thing as its subject. */
  EXISTS,

  /** An adjective that measures by its noun: a small elephant is no small animal. */
  RELATIVE,

  /** An adjective that takes back its noun: a former pilot is no pilot. */
  PRIVATIVE,

  /** Says more than its formula, which therefore holds. */
  STRENGTHENS,

  /** Makes a clause say something of its every word, so that it follows from no other. */
  FOCUSES,

  /** Said of an event, it leaves open whether that happens. */
  HEDGES,

  /** A negating or privative functor that denies, and says more than that. */
  NEARS,

  /** An operator whose formula holds in some of the situations that it speaks of. */
  POSSIBLE,

  /** An operator or a verb whose formula holds in all the situations that it speaks of. */
  NECESSARY,

  /** Relates an event to a clause that has happened by then. */
  LATER,

  /** Relates an event to a clause that happens only later, if at all. */
  EARLIER,

  /** A condition whose clause must be false. */
  EXCEPTS,

  /** A relation to a clause that accompanies its event as a fact, and may yet be false. */
  UNCERTAIN,

  /** A relation to joined phrases together, which does not hold of each. */
  COLLECTIVE,

  /** Makes an adjective a strict order. */
  COMPARES,

  /** Relates a comparison to what it compares with. */
  STANDARD,

  /** A pronoun for someone or other. */
  UNSAID,

  /** A reflexive pronoun that stands for others than the subject. */
  RECIPROCAL,

  /** A verb that stands for the clause before it. */
  ELIDED;

  public String written() {
    return name().toLowerCase(Locale.ROOT);
  }
}
