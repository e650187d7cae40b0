/** Internal: errors with their place in a file, and limits on work. */
@NullMarked
package org.unilr.internal.support.diagnostic;

import org.jspecify.annotations.NullMarked;
