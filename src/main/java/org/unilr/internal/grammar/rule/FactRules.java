package org.unilr.internal.grammar.rule;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a grammar declares for facts, mentions and events alone.
 *
 * @param values the grammar that reads the words of a role for their value
 * @param eventNouns the nouns that name events, each with its verb as its lemma
 * @param confidenceWeights none if a fact's confidence is not calibrated
 * @param thingImplications whether there is such a thing as a word's object, by the word
 * @param referenceWeights by the name of a feature; none without a model of reference
 * @param standInByType what stands in the place of an example while that is parsed, to be tried in
 *     turn
 */
public record FactRules(
    Declarations.@Nullable Reference values,
    List<WordList> eventNouns,
    Map<Evidence, Double> confidenceWeights,
    Map<String, Semantics.Implication> thingImplications,
    Map<String, Double> referenceWeights,
    Map<String, List<String>> standInByType) {
  public static final FactRules NONE =
      new FactRules(null, List.of(), Map.of(), Map.of(), Map.of(), Map.of());

  /** The kinds of evidence that a grammar can weigh. */
  public enum Evidence {
    /** Is 1 for every fact. */
    BIAS,
    /** How sure the forest is of the arcs that link the roles to the predicate. */
    FOREST_LINKS,
    /** How sure the context model is of those, and of where each role begins and ends. */
    MODEL_ARCS,
    /** How sure it is of the least certain of all these. */
    WEAKEST_ARC,
    /** How sure it is that a verb is one, and that a noun is. */
    TAG,
    /** The weights of the rare rules, guessed words and catch-all phrases in the fact. */
    RARE_RULES,
    /** How many roles stand outside the predicate's own clause. */
    SHARED_ROLES,
    /** How many roles are neither subjects, objects nor complements. */
    ADJUNCTS,
    /** Is 1 if the predicate modifies one of its own roles, as in a relative clause. */
    RELATIVE,
    FRAGMENTS,
    NOUN,
    DESCRIPTION,
    /** The same as MODEL_ARCS for a verb, and else 0. A verb's roles follow the arcs closely. */
    VERB_ARCS;

    public String written() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
