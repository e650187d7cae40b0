/**
 * Internal: the scoped form, the one reading of a logical form that facts, logic, intents and dates
 * share. It knows a grammar's functors only by their declared kinds. Start at {@link
 * org.unilr.internal.interpret.form.ScopedForm}.
 */
@NullMarked
package org.unilr.internal.interpret.form;

import org.jspecify.annotations.NullMarked;
