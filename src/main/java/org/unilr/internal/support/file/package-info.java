/** Internal: finds, reads, caches and writes files. */
@NullMarked
package org.unilr.internal.support.file;

import org.jspecify.annotations.NullMarked;
