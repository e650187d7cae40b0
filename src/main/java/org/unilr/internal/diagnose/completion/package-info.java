/** Internal: the words that may follow the start of a sentence. */
@NullMarked
package org.unilr.internal.diagnose.completion;

import org.jspecify.annotations.NullMarked;
