/** Internal: reads definite clause grammars. */
@NullMarked
package org.unilr.internal.grammar.notation.dcg;

import org.jspecify.annotations.NullMarked;
