/**
 * Internal: first-order terms as int arrays, with unification, anti-unification and subsumption.
 * Functors are numbers here; {@code encoding} knows their names.
 */
@NullMarked
package org.unilr.internal.grammar.term;

import org.jspecify.annotations.NullMarked;
