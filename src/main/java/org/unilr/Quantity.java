package org.unilr;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The value of an amount of money, or of a temperature.
 *
 * @param amount how many of the unit
 * @param unit a currency's code such as {@code USD}, or {@code C}, {@code F} or {@code K}; null for
 *     plain degrees
 */
public record Quantity(BigDecimal amount, @Nullable String unit) {}
