/** Internal: looks the words of a sentence up, and drops the entries that are unlikely there. */
@NullMarked
package org.unilr.internal.input.lexicon;

import org.jspecify.annotations.NullMarked;
