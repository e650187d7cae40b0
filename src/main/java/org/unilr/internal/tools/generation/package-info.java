/** Internal: lists the sentences of a grammar, or draws some at random. */
@NullMarked
package org.unilr.internal.tools.generation;

import org.jspecify.annotations.NullMarked;
