/**
 * Internal: bytes to text, text to words, and near spellings.
 *
 * <p>May depend on {@code diagnostic}.
 */
@NullMarked
package org.unilr.internal.support.text;

import org.jspecify.annotations.NullMarked;
