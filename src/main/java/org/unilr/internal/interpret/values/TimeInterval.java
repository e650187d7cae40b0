package org.unilr.internal.interpret.values;

import java.time.temporal.Temporal;

/**
 * A period between two dates, two times of day or two moments.
 *
 * @param until the first day or moment after it
 */
public record TimeInterval(Temporal from, Temporal until) {}
