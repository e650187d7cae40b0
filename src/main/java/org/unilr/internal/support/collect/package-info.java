/** Internal: growable int arrays and maps for the hot paths. */
@NullMarked
package org.unilr.internal.support.collect;

import org.jspecify.annotations.NullMarked;
