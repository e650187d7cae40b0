/** Internal: explanation-based learning, which specializes a grammar to a corpus. */
@NullMarked
package org.unilr.internal.tools.learning;

import org.jspecify.annotations.NullMarked;
