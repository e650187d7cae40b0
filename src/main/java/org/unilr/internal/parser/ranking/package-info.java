/** Internal: draws the derivations from a packed forest, best first. */
@NullMarked
package org.unilr.internal.parser.ranking;

import org.jspecify.annotations.NullMarked;
