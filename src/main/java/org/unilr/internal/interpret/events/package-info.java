/** Internal: matches the examples of events against facts and mentions. */
@NullMarked
package org.unilr.internal.interpret.events;

import org.jspecify.annotations.NullMarked;
