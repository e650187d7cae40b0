/**
 * Internal: looks the words of a sentence up.
 *
 * <p>May depend on {@code table} and what that depends on.
 */
@NullMarked
package org.unilr.internal.parser.lexicon;

import org.jspecify.annotations.NullMarked;
