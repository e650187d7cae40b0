/** Internal: why a sentence has no parse, what may come next, and what is odd about a grammar. */
@NullMarked
package org.unilr.internal.parser.explain;

import org.jspecify.annotations.NullMarked;
