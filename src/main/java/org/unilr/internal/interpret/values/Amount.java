package org.unilr.internal.interpret.values;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A number with a unit, which is null for plain degrees. */
public record Amount(BigDecimal number, @Nullable String unit) {}
