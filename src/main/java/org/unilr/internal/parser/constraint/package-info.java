/**
 * Internal: phase two, which applies the full rules and entries to phase one's packed forest.
 *
 * <p>May depend on {@code table} and {@code forest}; never on {@code lr}.
 */
@NullMarked
package org.unilr.internal.parser.constraint;

import org.jspecify.annotations.NullMarked;
