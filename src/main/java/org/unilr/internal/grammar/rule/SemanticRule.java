package org.unilr.internal.grammar.rule;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Structure;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.support.diagnostic.Place;

/**
 * One way to build a phrase's meaning. Variables are shared with the syntactic rule by name.
 *
 * @param patterns what each daughter's meaning must match
 * @param conditions further features by position: 0 is the mother, 1 the first daughter
 */
public record SemanticRule(
    List<Value> patterns, Value result, Map<Integer, Map<String, Value>> conditions, Place place) {

  /** In a result, the words that the rule covers. */
  public static final Atom WORD = new Atom(Value.Kind.RESERVED, "$word");

  /** In a result, the lemmas of the words that the rule covers. */
  public static final Atom LEMMA = new Atom(Value.Kind.RESERVED, "$lemma");

  /** Returns everything but the place as one value, for comparing rules. */
  public Value asValue() {
    Map<String, Value> parts = new TreeMap<>();
    conditions.forEach((at, features) -> parts.put("" + at, new Structure(null, features)));
    return new Compound("", new Compound("", patterns), result, new Structure(null, parts));
  }

  /** Returns the rule with a function applied to each pattern, each condition and the result. */
  public SemanticRule map(UnaryOperator<Value> function) {
    Map<Integer, Map<String, Value>> mapped = new TreeMap<>();
    conditions.forEach(
        (at, features) ->
            mapped.put(
                at,
                ((Structure) Values.mapParts(new Structure(null, features), function)).features()));
    return new SemanticRule(
        patterns.stream().map(function).toList(), function.apply(result), mapped, place);
  }
}
