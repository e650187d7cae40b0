/**
 * Internal: finds grammar files and reads each format into a {@code Grammar}.
 *
 * <p>May depend on {@code grammar}, {@code value}, {@code text} and {@code diagnostic}.
 */
@NullMarked
package org.unilr.internal.grammar.notation;

import org.jspecify.annotations.NullMarked;
