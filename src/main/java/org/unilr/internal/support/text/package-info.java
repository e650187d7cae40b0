/** Internal: bytes to text, text to words, and near spellings. */
@NullMarked
package org.unilr.internal.support.text;

import org.jspecify.annotations.NullMarked;
