/** Internal: why a sentence has no parse, and what may come next. */
@NullMarked
package org.unilr.internal.parser.explain;

import org.jspecify.annotations.NullMarked;
