package org.unilr.internal.interpret.facts;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.FactRules;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.interpret.form.Node;
import org.unilr.internal.interpret.form.Statement;

/** A fact as far as its own sentence tells. */
record Draft(
    Statement statement,
    List<Role> roles,
    Map<FactRules.Evidence, Double> evidence,
    double confidence) {
  /**
   * A role that has words.
   *
   * @param marker the word that marks it, if any does
   */
  record Role(
      String name,
      Node filler,
      @Nullable Span marker,
      Span words,
      double confidence,
      @Nullable Object value) {}
}
