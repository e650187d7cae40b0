package org.unilr.internal.parser.backtrack;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.unilr.internal.compiler.table.ParseTable;
import org.unilr.internal.grammar.term.AntiUnifier;
import org.unilr.internal.grammar.term.Term;
import org.unilr.internal.input.lexicon.EntryGroup;

/** The generalized terms that the backtracking parser unifies, made when it first needs them. */
class PhaseOneTerms {
  private final ParseTable table;
  private final Map<EntryGroup, List<Term>> entriesByGroup = new HashMap<>();
  private final Map<Integer, Term> symbolByState = new HashMap<>();

  PhaseOneTerms(ParseTable table) {
    this.table = table;
  }

  /** Returns the terms to try for a production. {@link Term#ANYTHING} tests nothing. */
  List<Term> of(int production) {
    return List.of(table.grammar().rule(production));
  }

  List<Term> of(EntryGroup group) {
    return entriesByGroup.computeIfAbsent(
        group,
        key ->
            List.of(
                group.entries().isEmpty()
                    ? Term.ANYTHING
                    : AntiUnifier.generalize(
                        group.entries().stream()
                            .map(table.grammar().encoded().tested()::term)
                            .toList())));
  }

  /** Returns the generalized symbol of the shift and goto entries that lead to a state. */
  Term symbolInto(int state) {
    return symbolByState.computeIfAbsent(state, table::symbolInto);
  }
}
