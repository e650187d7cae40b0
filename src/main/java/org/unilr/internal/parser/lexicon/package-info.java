/** Internal: looks the words of a sentence up. */
@NullMarked
package org.unilr.internal.parser.lexicon;

import org.jspecify.annotations.NullMarked;
