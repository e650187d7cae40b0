/**
 * Internal: draws the derivations from a packed forest, best first.
 *
 * <p>May depend on {@code forest}.
 */
@NullMarked
package org.unilr.internal.parser.ranking;

import org.jspecify.annotations.NullMarked;
