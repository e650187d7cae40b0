package org.unilr.internal.result;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.interpret.values.Amount;
import org.unilr.internal.interpret.values.SlotValues;
import org.unilr.internal.interpret.values.TimeInterval;

/**
 * The value of a slot, a role or a term.
 *
 * @param text a number in plain digits, a time in ISO 8601, or a period as {@code from/until}
 * @param unit that of a quantity, if it has one
 */
public record TypedValue(Kind kind, String text, @Nullable String unit) {
  /** The kinds of value. Outputs spell them in lower case. */
  public enum Kind {
    NUMBER(BigDecimal.class),
    QUANTITY(Amount.class),
    DATE(LocalDate.class),
    TIME(LocalTime.class, OffsetTime.class),
    DATETIME(LocalDateTime.class, OffsetDateTime.class),
    PERIOD(TimeInterval.class),
    DURATION(Duration.class, Period.class),
    TEXT;

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<Class<?>> classes;

    Kind(Class<?>... classes) {
      this.classes = List.of(classes);
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Converts a value of {@link SlotValues}, if there is one. */
  public static @Nullable TypedValue of(@Nullable Object value) {
    if (value == null) {
      return null;
    }
    if (value instanceof Amount amount) {
      return new TypedValue(Kind.QUANTITY, SlotValues.text(amount.number()), amount.unit());
    }
    return new TypedValue(kindOf(value), SlotValues.text(value), null);
  }

  private static Kind kindOf(Object value) {
    for (Kind kind : Kind.values()) {
      if (kind.classes.contains(value.getClass())) {
        return kind;
      }
    }
    return Kind.TEXT;
  }
}
