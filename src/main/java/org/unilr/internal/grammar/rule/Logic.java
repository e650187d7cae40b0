package org.unilr.internal.grammar.rule;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Value;

/**
 * What a grammar declares for first-order logic alone.
 *
 * @param opposites for a determiner or a relation, the one that it denies
 * @param senses the file of word senses, which is read only for a proof
 */
public record Logic(
    Map<String, String> opposites, List<Axiom> axioms, Declarations.@Nullable Reference senses) {
  public static final Logic NONE = new Logic(Map.of(), List.of(), null);

  /** Wherever all of some literals hold, so do all of some others. */
  public record Axiom(List<Literal> given, List<Literal> follows) {}

  /** A predicate over variables and atoms, or its denial. */
  public record Literal(boolean holds, Value.Compound predicate) {}
}
