/**
 * Internal: regression suites for grammars.
 *
 * <p>May depend on {@code text} and {@code diagnostic}.
 */
@NullMarked
package org.unilr.internal.tools.suite;

import org.jspecify.annotations.NullMarked;
