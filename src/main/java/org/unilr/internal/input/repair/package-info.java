/** Internal: proposes corrections for misspelt words and for the disfluencies of speech. */
@NullMarked
package org.unilr.internal.input.repair;

import org.jspecify.annotations.NullMarked;
