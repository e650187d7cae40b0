package org.unilr;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The value of an amount of money, a temperature, a weight or a length.
 *
 * @param amount how many of the unit
 * @param unit a currency's code such as {@code USD}; {@code C}, {@code F} or {@code K}; a symbol
 *     such as {@code kg}; or null for plain degrees
 */
public record Quantity(BigDecimal amount, @Nullable String unit) {}
