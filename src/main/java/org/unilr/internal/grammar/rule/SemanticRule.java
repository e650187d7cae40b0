package org.unilr.internal.grammar.rule;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.unilr.internal.grammar.value.Functors;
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

  /** In a result, the words that the rule covers, as they were typed. */
  public static final Atom TEXT = new Atom(Value.Kind.RESERVED, "$text");

  /** In the result of a vocabulary's entry, what the phrase means. */
  public static final Atom VALUE = new Atom(Value.Kind.RESERVED, "$value");

  /** Applied to a name, another cell of the phrase's row. */
  public static final Atom COLUMN = new Atom(Value.Kind.RESERVED, "$column");

  /** Applied to a term, the number that it comes to. */
  public static final Atom EVAL = new Atom(Value.Kind.RESERVED, "$eval");

  /** Applied to a term, that term without words of its own. */
  public static final Atom IMPLIED = new Atom(Value.Kind.RESERVED, "$implied");

  /** Applied to a term, that term with all the words of the rule as those of its functor. */
  public static final Atom WHOLE = new Atom(Value.Kind.RESERVED, "$whole");

  /** Applied to a term, that term with the words of the head daughter as those of its functor. */
  public static final Atom HEAD = new Atom(Value.Kind.RESERVED, "$head");

  /** Applied to a test and a term, that term. The rule fails if the test does. */
  public static final Atom IF = new Atom(Value.Kind.RESERVED, "$if");

  /** What an empty cell or an absent daughter means. It implies no slot. */
  public static final Atom NONE = Atom.symbol("none");

  /** The placeholders that need arguments, with how many. */
  public static final Map<Atom, Integer> CALLS =
      Map.of(COLUMN, 1, EVAL, 1, IMPLIED, 1, WHOLE, 1, HEAD, 1, IF, 2);

  public static final Set<Atom> WORDS = Set.of(WORD, LEMMA, TEXT, VALUE);

  public static final List<String> COMPARISONS = List.of("<", "=<", ">", ">=", "=:=", "=\\=");

  public static Value call(Value placeholder, Value... arguments) {
    Value applied = placeholder;
    for (Value argument : arguments) {
      applied = new Compound(Functors.APPLY, applied, argument);
    }
    return applied;
  }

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
