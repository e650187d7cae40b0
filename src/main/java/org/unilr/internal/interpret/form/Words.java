package org.unilr.internal.interpret.form;

import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.value.Span;

/** What a scoped form needs to know of its sentence's words. Positions count words. */
public interface Words {
  String word(int position);

  String lemma(int position);

  /** Returns the category of a word's entry, with its features. */
  Category category(int position);

  /** Tells whether a word's entry is one that some pronoun can stand for. */
  boolean isNoun(int position);

  /** Returns the copula of the predicate that has some words, or null. */
  @Nullable Span copulaOf(Span predicate);

  /** Tells whether the verb of a fragment has its subject in another fragment. */
  boolean hasSubjectApart(Span verb);
}
