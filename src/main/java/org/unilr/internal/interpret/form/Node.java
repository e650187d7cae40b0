package org.unilr.internal.interpret.form;

import java.util.List;
import java.util.function.Predicate;
import org.unilr.internal.grammar.value.Value;

/**
 * A part of a scoped form. Nodes are told apart by identity: a phrase that fills several roles is
 * one node, and equal words in two places are two.
 */
public sealed interface Node permits Proposition, Phrase {
  /** Returns the part of the meaning that it was read from. */
  Value source();

  /** Returns the nodes directly below it, in order. */
  List<? extends Node> parts();

  /** Tells whether this node, or any below it, passes a test. */
  default boolean contains(Predicate<Node> test) {
    return test.test(this) || parts().stream().anyMatch(part -> part.contains(test));
  }
}
