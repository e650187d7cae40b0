package org.unilr.internal.interpret.intents;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.unilr.internal.grammar.value.Functors;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Values;

/** Finds the parts of a meaning that are denied. */
final class Negation {
  private Negation() {}

  /**
   * Returns the very terms that lie under an odd number of {@code not}s. A member {@code never(E)}
   * denies its conjunction.
   */
  static Set<Value> deniedIn(Value meaning) {
    Set<Value> denied = Collections.newSetFromMap(new IdentityHashMap<>());
    collect(meaning, false, false, denied);
    return denied;
  }

  private static void collect(
      Value term, boolean isDenied, boolean inConjunction, Set<Value> denied) {
    if (term instanceof Compound compound) {
      boolean isConjunction = compound.is(Functors.AND, 2);
      boolean here =
          isDenied
              ^ (isConjunction
                  && !inConjunction
                  && Values.conjuncts(term).stream()
                      .anyMatch(
                          member -> member instanceof Compound adverb && adverb.is("never", 1)));
      if (here) {
        denied.add(term);
      }
      compound
          .arguments()
          .forEach(part -> collect(part, here ^ compound.is("not", 1), isConjunction, denied));
    }
  }
}
