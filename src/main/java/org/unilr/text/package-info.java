/**
 * Internal: bytes to text, text to words, and near spellings.
 *
 * <p>May depend on {@code diagnostic}.
 */
@NullMarked
package org.unilr.text;

import org.jspecify.annotations.NullMarked;
