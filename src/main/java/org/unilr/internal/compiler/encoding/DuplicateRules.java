package org.unilr.internal.compiler.encoding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Structure;
import org.unilr.internal.grammar.value.Values;

/** Drops rules that repeat another, which would otherwise double every parse that uses them. */
final class DuplicateRules {
  private DuplicateRules() {}

  /** Drops each rule that repeats another; of two probabilities the higher stays. */
  static Grammar drop(Grammar grammar) {
    if (grammar.declarations().countsRepeats()) {
      return grammar;
    }
    Map<List<Object>, List<Rule>> rulesByLook = new HashMap<>();
    for (Rule rule : grammar.activeRules()) {
      rulesByLook
          .computeIfAbsent(
              List.of(LookalikeRules.look(rule), hashOfAtoms(LookalikeRules.sides(rule))),
              key -> new ArrayList<>(1))
          .add(rule);
    }
    Set<Rule> dropped = Collections.newSetFromMap(new IdentityHashMap<>());
    for (List<Rule> group : rulesByLook.values()) {
      Set<Value> seen = new HashSet<>();
      group.sort(Comparator.comparingDouble(Rule::weight).reversed());
      for (Rule rule : group.size() > 1 ? group : List.<Rule>of()) {
        if (!seen.add(
            Values.canonical(
                new Compound(
                    "",
                    LookalikeRules.comparable(LookalikeRules.sides(rule)),
                    LookalikeRules.meanings(rule))))) {
          dropped.add(rule);
        }
      }
    }
    List<Rule> kept = grammar.rules().stream().filter(rule -> !dropped.contains(rule)).toList();
    return new Grammar(grammar.notation(), kept, grammar.declarations(), grammar.sources());
  }

  /** Duplicates agree in this, which is far cheaper than their canonical forms. */
  private static int hashOfAtoms(Value value) {
    int hash = value instanceof Atom ? value.hashCode() : 0;
    if (value instanceof Structure structure) {
      for (Map.Entry<String, Value> feature : structure.features().entrySet()) {
        hash += (feature.getKey().hashCode() | 1) * hashOfAtoms(feature.getValue());
      }
    } else if (value instanceof Compound compound && compound.functor().isEmpty()) {
      for (Value part : compound.arguments()) {
        hash = 31 * hash + hashOfAtoms(part);
      }
    }
    return hash;
  }
}
