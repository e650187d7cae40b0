package org.unilr.internal.grammar.notation.ug;

/**
 * Something that one file of a grammar defines and another can refer to.
 *
 * @param text for a macro with its arity, as in {@code noun/1}; for a rule without its arguments
 */
record Name(Kind kind, String text) {
  /** Each kind has its own names, so a macro and a category can both be called {@code sort}. */
  enum Kind {
    FILE,
    CATEGORY,
    MACRO,
    RULE,
    /** A feature whose values are declared. */
    FEATURE,
    SLOT
  }

  /** What a clause does with a name. */
  enum Use {
    DEFINES,
    /** It is a daughter or the start category, or a macro is called. */
    NEEDS,
    /** A declaration or a feature's value names it. */
    MENTIONS
  }

  static Name category(String text) {
    return new Name(Kind.CATEGORY, text);
  }
}
