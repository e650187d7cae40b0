package org.unilr.internal.parser.backtrack;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.unilr.internal.compiler.encoding.RuleTerms;
import org.unilr.internal.compiler.table.ParseTable;
import org.unilr.internal.compiler.table.Switches;
import org.unilr.internal.grammar.term.AntiUnifier;
import org.unilr.internal.grammar.term.Term;
import org.unilr.internal.parser.lexicon.EntryGroup;

/** The terms that the backtracking parser unifies, made when it first needs them. */
final class PhaseOneTerms {
  private final ParseTable table;
  private final RuleTerms rules;
  private final Switches.PhaseOne kind;
  private final Map<Integer, List<Term>> rulesByProduction = new HashMap<>();
  private final IdentityHashMap<EntryGroup, List<Term>> entriesByGroup = new IdentityHashMap<>();
  private final Map<Integer, Term> symbolByState = new HashMap<>();

  PhaseOneTerms(ParseTable table, Switches.PhaseOne kind) {
    this.table = table;
    this.kind = kind;
    rules = table.grammar().encoded().tested();
  }

  /** Returns the terms to try for a production. {@link Term#ANYTHING} tests nothing. */
  List<Term> of(int production) {
    return rulesByProduction.computeIfAbsent(
        production,
        key ->
            switch (kind) {
              case BARE_BACKBONE -> List.of(Term.ANYTHING);
              case FULL_RULES ->
                  Arrays.stream(table.backbone().rulesOf(production))
                      .mapToObj(rules::term)
                      .toList();
              case USUAL, GENERALIZED -> List.of(table.grammar().rule(production));
            });
  }

  List<Term> of(EntryGroup group) {
    return entriesByGroup.computeIfAbsent(
        group,
        key -> {
          List<Term> entries = group.entries().stream().map(rules::term).toList();
          return entries.isEmpty() || kind == Switches.PhaseOne.BARE_BACKBONE
              ? List.of(Term.ANYTHING)
              : kind == Switches.PhaseOne.FULL_RULES
                  ? entries
                  : List.of(AntiUnifier.generalize(entries));
        });
  }

  /** Returns the generalized symbol of the shift and goto entries that lead to a state. */
  Term symbolInto(int state) {
    return kind == Switches.PhaseOne.BARE_BACKBONE
        ? Term.ANYTHING
        : symbolByState.computeIfAbsent(state, table::symbolInto);
  }
}
