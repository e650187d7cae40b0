package org.unilr.internal.parser.facts;

import java.util.List;
import org.unilr.internal.parser.semantics.NamedSpan;

/**
 * A predicate with its arguments, which are named after their roles. Unlike a {@link FoundFact} it
 * may be a noun with its modifiers.
 *
 * @param modals the modal verbs of its own clause
 */
public record FoundPredication(
    NamedSpan predicate, List<NamedSpan> arguments, boolean negated, List<NamedSpan> modals) {}
