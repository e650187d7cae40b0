/** Internal: errors with their place in a file. */
@NullMarked
package org.unilr.internal.support.diagnostic;

import org.jspecify.annotations.NullMarked;
