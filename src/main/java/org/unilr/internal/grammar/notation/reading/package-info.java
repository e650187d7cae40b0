/** Internal: the steps that the readers of all notations share. */
@NullMarked
package org.unilr.internal.grammar.notation.reading;

import org.jspecify.annotations.NullMarked;
