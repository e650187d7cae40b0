/** Internal: the formats that the command line reads and writes. */
@NullMarked
package org.unilr.internal.app.format;

import org.jspecify.annotations.NullMarked;
