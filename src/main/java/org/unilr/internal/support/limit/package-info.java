/** Internal: the limits on a sentence's work, and reports of progress. */
@NullMarked
package org.unilr.internal.support.limit;

import org.jspecify.annotations.NullMarked;
