package org.unilr.internal.parser.phase3;

import java.util.Map;
import org.unilr.internal.grammar.value.Functors;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Structure;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;

/**
 * Matches the patterns of semantic rules against reduced meanings, one way.
 *
 * @param bindings what a match adds to
 * @param partial whether the meanings may still gain from their context, so that whatever is open
 *     in them matches anything
 */
record Patterns(Map<Variable, Value> bindings, boolean partial) {

  boolean match(Value pattern, Value meaning) {
    if (pattern instanceof Variable variable) {
      Value earlier = bindings.putIfAbsent(variable, meaning);
      return earlier == null
          || earlier.equals(meaning)
          || (partial && !(Values.isGround(earlier) && Values.isGround(meaning)));
    }
    if (partial
        && (meaning instanceof Variable
            || (meaning instanceof Compound applied && applied.is(Functors.APPLY, 2)))) {
      return true;
    }
    if (pattern instanceof Compound wanted && meaning instanceof Compound found) {
      return wanted.matches(found, this::match);
    }
    if (pattern instanceof Structure wanted && meaning instanceof Structure found) {
      return (wanted.type() == null || wanted.type().equals(found.type()))
          && wanted.features().entrySet().stream()
              .allMatch(feature -> matchFeature(feature, found));
    }
    return pattern.equals(meaning);
  }

  private boolean matchFeature(Map.Entry<String, Value> wanted, Structure found) {
    Value value = found.features().get(wanted.getKey());
    return value == null ? partial : match(wanted.getValue(), value);
  }
}
