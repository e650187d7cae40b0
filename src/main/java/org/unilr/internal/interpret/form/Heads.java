package org.unilr.internal.interpret.form;

import static org.unilr.internal.grammar.rule.FunctorKind.EQUATES;

import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.interpret.form.Phrase.Coordinated;
import org.unilr.internal.interpret.form.Phrase.Quantified;
import org.unilr.internal.interpret.form.Proposition.Clause;
import org.unilr.internal.interpret.form.Proposition.Embedded;
import org.unilr.internal.interpret.form.Proposition.Mention;
import org.unilr.internal.interpret.form.Proposition.Predication;

/** Finds the main word of a node. */
public final class Heads {
  private Heads() {}

  /** Returns the words of a phrase's noun or of a clause's predicate, or null if it has none. */
  public static @Nullable Span span(Node node) {
    Node head = of(node);
    Span own = null;
    if (head instanceof Clause clause) {
      own = clause.verb().span();
    } else if (head instanceof Referent event && event.verb() != null) {
      own = event.verb().span();
    } else if (head instanceof Quantified phrase && phrase.noun() != null) {
      own = phrase.noun().span();
    }
    if (own == null && head.source() instanceof Compound term) {
      own = term.span();
    }
    Span span = own != null || head instanceof Clause ? own : Span.around(head.source());
    return span == null || span.isEmpty() ? null : span;
  }

  /** Returns the node that has the main word: that of "is Kim" and of "Kim and Lee" is the name. */
  public static Node of(Node node) {
    if (node instanceof Proposition proposition) {
      return ofCore(proposition.core());
    }
    if (node instanceof Referent referent && referent.quantifier() != null) {
      return of(referent.quantifier());
    }
    if (node instanceof Coordinated joined && joined.parts().size() > 1) {
      return of(joined.parts().get(0));
    }
    if (node instanceof Quantified phrase
        && phrase.restriction().get(0) instanceof Predication first
        && first.functor().is(EQUATES)
        && !(first.filler() instanceof Referent)) {
      return of(first.filler());
    }
    return node;
  }

  private static Node ofCore(Proposition core) {
    if (core instanceof Clause clause && clause.state() != null) {
      return of(clause.state());
    }
    if (core instanceof Mention mention) {
      return of(mention.phrase());
    }
    if (core instanceof Predication predicate) {
      if (predicate.functor().span() == null && predicate.subject() instanceof Embedded clause) {
        return of(clause);
      }
      if (predicate.functor().span() == null && predicate.parts().size() == 2) {
        return of(predicate.filler());
      }
    }
    return core;
  }
}
