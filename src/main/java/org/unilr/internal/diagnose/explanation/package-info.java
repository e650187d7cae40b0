/** Internal: why a sentence has no parse, and what may come next. */
@NullMarked
package org.unilr.internal.diagnose.explanation;

import org.jspecify.annotations.NullMarked;
