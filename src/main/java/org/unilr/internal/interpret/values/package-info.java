/** Internal: works out the numbers, amounts, dates and times that terms stand for. */
@NullMarked
package org.unilr.internal.interpret.values;

import org.jspecify.annotations.NullMarked;
