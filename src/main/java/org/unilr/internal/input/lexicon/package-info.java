/** Internal: looks the words of a sentence up, and gives a lattice of the grammar's entries. */
@NullMarked
package org.unilr.internal.input.lexicon;

import org.jspecify.annotations.NullMarked;
