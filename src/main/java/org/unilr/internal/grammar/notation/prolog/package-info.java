/** Internal: reads Prolog syntax, in which {@code .ug} grammars and DCGs are written. */
@NullMarked
package org.unilr.internal.grammar.notation.prolog;

import org.jspecify.annotations.NullMarked;
