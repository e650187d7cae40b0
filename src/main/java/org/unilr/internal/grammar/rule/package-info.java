/**
 * Internal: a grammar as its author wrote it, whatever the notation, with source positions.
 *
 * <p>May depend on {@code value}, {@code text} and {@code diagnostic}.
 */
@NullMarked
package org.unilr.internal.grammar.rule;

import org.jspecify.annotations.NullMarked;
