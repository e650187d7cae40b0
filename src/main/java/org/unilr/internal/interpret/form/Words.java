package org.unilr.internal.interpret.form;

import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.value.Span;

/** What a scoped form needs to know of its sentence's words. Positions count words. */
public interface Words {
  String word(int position);

  String lemma(int position);

  /** Returns the category of a word's entry, with its features. */
  Category category(int position);

  /** Tells whether the verb of a fragment has its subject in another fragment. */
  boolean hasSubjectApart(Span verb);
}
