package org.unilr.engine;

import org.jspecify.annotations.Nullable;
import org.unilr.forest.ParseGraph;
import org.unilr.lexicon.Lattice;

/**
 * A sentence after the first two phases.
 *
 * @param parses null if there are none
 * @param failure why there are none
 */
public record Packed(Lattice lattice, @Nullable ParseGraph parses, String failure) {}
