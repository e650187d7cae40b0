/** Internal: the noun phrases of a reading, with their status, their types and their referents. */
@NullMarked
package org.unilr.internal.interpret.mentions;

import org.jspecify.annotations.NullMarked;
