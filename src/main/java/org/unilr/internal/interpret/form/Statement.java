package org.unilr.internal.interpret.form;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.interpret.form.Proposition.Predication;

/**
 * A predicate with its roles and its factuality.
 *
 * @param isFact false for a noun with its modifiers, which says nothing of itself
 */
public record Statement(
    String predicate, Span span, Factuality factuality, List<Role> roles, boolean isFact) {
  /**
   * A role, with the phrase or the clause that fills it.
   *
   * @param marker the word that marks it, if any does
   */
  public record Role(String name, Node filler, @Nullable Span marker) {
    static Role of(Predication relation) {
      return new Role(relation.functor().name(), relation.filler(), relation.functor().span());
    }
  }
}
