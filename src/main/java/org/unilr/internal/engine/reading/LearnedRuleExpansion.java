package org.unilr.internal.engine.reading;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Origin;
import org.unilr.internal.parser.forest.Derivation;

/** Puts back the derivations that learned rules stand for. */
final class LearnedRuleExpansion {
  private final Grammar grammar;
  private final Iterator<Derivation> leaves;
  private int position;

  private LearnedRuleExpansion(Grammar grammar, Derivation learned) {
    this.grammar = grammar;
    leaves = learned.daughters().iterator();
    position = learned.start();
  }

  static Derivation of(Derivation phrase, Grammar grammar) {
    if (phrase.daughters().isEmpty()) {
      return phrase;
    }
    Origin origin = grammar.rule(phrase.rule()).origin();
    return origin != null
        ? new LearnedRuleExpansion(grammar, phrase).build(origin)
        : new Derivation(
            phrase.rule(),
            phrase.start(),
            phrase.end(),
            phrase.daughters().stream().map(daughter -> of(daughter, grammar)).toList());
  }

  private Derivation build(Origin origin) {
    if (origin.isLeaf()) {
      Derivation leaf = leaves.next();
      position = leaf.end();
      return of(leaf, grammar);
    }
    int start = position;
    List<Derivation> daughters = new ArrayList<>(origin.parts().size());
    for (Origin part : origin.parts()) {
      daughters.add(build(part));
    }
    return new Derivation(origin.rule(), start, position, daughters);
  }
}
