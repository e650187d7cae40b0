package org.unilr.internal.interpret.facts;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;

/**
 * A predicate with its roles, as the form has them.
 *
 * @param isFact false for a noun with its modifiers, which says nothing of itself
 */
record Statement(String predicate, Span span, Standing standing, List<Link> links, boolean isFact) {
  /** A role, with the term or the clause that fills it, and the word that marks it, if any does. */
  record Link(String name, Value filler, @Nullable Span marker) {
    Link(String name, Value filler) {
      this(name, filler, null);
    }
  }
}
