/** Internal: finds out why a sentence has no parse, by running the first two phases again. */
@NullMarked
package org.unilr.internal.diagnose.explanation;

import org.jspecify.annotations.NullMarked;
