package org.unilr.internal.parser.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.parser.semantics.NamedSpan;
import org.unilr.internal.parser.semantics.Predications;

/** A parse that has been through phase three, with one of its meanings. */
public record FullReading(
    ParseTree tree,
    double score,
    @Nullable Value meaning,
    @Nullable String semantics,
    List<NamedSpan> slots) {
  public List<Predications.Predication> predications() {
    Value value = meaning;
    return value == null ? List.of() : DeepStack.call(tree.depth(), () -> Predications.of(value));
  }
}
