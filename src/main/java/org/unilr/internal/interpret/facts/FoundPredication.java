package org.unilr.internal.interpret.facts;

import java.util.List;
import org.unilr.internal.parser.phase3.NamedSpan;

/**
 * A predicate with its arguments, which are named after their roles. Unlike a {@link FoundFact} it
 * may be a noun with its modifiers.
 *
 * @param modals the modal verbs of its own clause
 */
public record FoundPredication(
    NamedSpan predicate, List<NamedSpan> arguments, boolean negated, List<NamedSpan> modals) {}
