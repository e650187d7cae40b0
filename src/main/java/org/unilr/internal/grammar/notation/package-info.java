/** Internal: reads a grammar file in the notation that its name announces. */
@NullMarked
package org.unilr.internal.grammar.notation;

import org.jspecify.annotations.NullMarked;
