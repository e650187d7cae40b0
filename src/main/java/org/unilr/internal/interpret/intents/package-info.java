/** Internal: checks intents, and fills them in from what was said before. */
@NullMarked
package org.unilr.internal.interpret.intents;

import org.jspecify.annotations.NullMarked;
