/**
 * Internal: first-order terms as int arrays, with unification and anti-unification. Functors are
 * numbers here; {@code encoding} knows their names.
 */
@NullMarked
package org.unilr.internal.grammar.term;

import org.jspecify.annotations.NullMarked;
