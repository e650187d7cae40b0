package org.unilr;

import java.time.temporal.Temporal;

/**
 * The value of a period, such as "last month" or "6-8pm". Both ends are dates, times of day or
 * moments.
 *
 * @param from its first day or moment
 * @param until the first day or moment after it
 */
public record Interval(Temporal from, Temporal until) {}
