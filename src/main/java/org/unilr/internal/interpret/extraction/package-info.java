/** Internal: gives a reading its facts, mentions and events, in the light of the text before it. */
@NullMarked
package org.unilr.internal.interpret.extraction;

import org.jspecify.annotations.NullMarked;
