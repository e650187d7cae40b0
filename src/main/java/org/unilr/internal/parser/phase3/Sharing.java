package org.unilr.internal.parser.phase3;

import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.unilr.internal.grammar.rule.Semantics;
import org.unilr.internal.grammar.value.Reducer;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.support.limit.Budget;

/**
 * Keeps a meaning as small as its sentence. A phrase that fills several roles is one shared term,
 * and would be written out in each. A long one is kept where it first stands, and its variable
 * stands for it from then on.
 */
final class Sharing implements UnaryOperator<Value> {
  /** A quantifier of up to so many terms is short: a noun with a few modifiers. */
  private static final int MOST_REPEATED = 40;

  private final Semantics semantics;
  private final Budget budget;
  private final Set<Value> longOnes = new HashSet<>();
  private final int mostDepth;
  private int size;
  private int depth;

  Sharing(Semantics semantics, int mostDepth, Budget budget) {
    this.mostDepth = mostDepth;
    this.semantics = semantics;
    this.budget = budget;
  }

  @Override
  public Value apply(Value value) {
    budget.tick();
    size++;
    if (!(value instanceof Compound)) {
      return value;
    }
    Compound quantifier = semantics.functors().asQuantifier(value);
    if (quantifier != null && longOnes.contains(quantifier.argument(1))) {
      return quantifier.argument(1);
    }
    int before = size;
    if (++depth > mostDepth) {
      throw Reducer.tooDeep(mostDepth);
    }
    Value shared = Values.mapParts(value, this);
    depth--;
    if (quantifier != null && size - before > MOST_REPEATED) {
      longOnes.add(quantifier.argument(1));
    }
    return shared;
  }
}
