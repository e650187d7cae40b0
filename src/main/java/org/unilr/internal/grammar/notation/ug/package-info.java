/** Internal: reads and writes our own notation, {@code .ug}. */
@NullMarked
package org.unilr.internal.grammar.notation.ug;

import org.jspecify.annotations.NullMarked;
