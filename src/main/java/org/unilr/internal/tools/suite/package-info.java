/** Internal: regression suites for grammars. */
@NullMarked
package org.unilr.internal.tools.suite;

import org.jspecify.annotations.NullMarked;
