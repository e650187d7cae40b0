/**
 * Internal: phase three, which works on one derivation: its features, its gaps and its meanings.
 *
 * <p>May depend on {@code encoding} and {@code forest}.
 */
@NullMarked
package org.unilr.internal.parser.semantics;

import org.jspecify.annotations.NullMarked;
