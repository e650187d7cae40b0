/** Internal: warnings about what is allowed in a grammar but is likely to be a mistake. */
@NullMarked
package org.unilr.internal.tools.checks;

import org.jspecify.annotations.NullMarked;
