/** Internal: finds, reads and writes files. */
@NullMarked
package org.unilr.internal.support.file;

import org.jspecify.annotations.NullMarked;
