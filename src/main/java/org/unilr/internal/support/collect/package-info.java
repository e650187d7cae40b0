/** Internal: collections for the hot paths, and helpers for work on several threads. */
@NullMarked
package org.unilr.internal.support.collect;

import org.jspecify.annotations.NullMarked;
