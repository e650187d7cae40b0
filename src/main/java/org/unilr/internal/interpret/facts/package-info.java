/**
 * Internal: reads off a logical form who did what, and whether it holds. It knows a grammar's
 * functors only by their declared kinds.
 */
@NullMarked
package org.unilr.internal.interpret.facts;

import org.jspecify.annotations.NullMarked;
