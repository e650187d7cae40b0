package org.unilr.internal.engine.parts;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.interpret.values.Amount;
import org.unilr.internal.interpret.values.SlotValues;
import org.unilr.internal.interpret.values.TimeInterval;

/**
 * A reading, or a part of one such as a slot, as plain data.
 *
 * @param begin the offset of its words in the text
 * @param values one for each field of its shape; see {@link Field.Kind} for their classes
 */
public record Part(Shape<?> shape, int begin, int end, List<@Nullable Object> values) {
  /**
   * A slot's value, as text.
   *
   * @param kind number, quantity, date, time, datetime, period, duration or text
   */
  public record Typed(String kind, String text, @Nullable String unit) {
    public static final String NUMBER = "number";
    public static final String QUANTITY = "quantity";
    public static final String PERIOD = "period";

    private static final Map<Class<?>, String> KINDS =
        Map.of(
            BigDecimal.class,
            NUMBER,
            LocalDate.class,
            "date",
            LocalTime.class,
            "time",
            OffsetTime.class,
            "time",
            LocalDateTime.class,
            "datetime",
            OffsetDateTime.class,
            "datetime",
            TimeInterval.class,
            PERIOD,
            Duration.class,
            "duration",
            Period.class,
            "duration");

    static Typed of(Object value) {
      return value instanceof Amount amount
          ? new Typed(QUANTITY, SlotValues.text(amount.number()), amount.unit())
          : new Typed(KINDS.getOrDefault(value.getClass(), "text"), SlotValues.text(value), null);
    }
  }

  /** The texts that a field holds. */
  public record Texts(List<String> texts) {}

  /** The parts that a field holds. */
  public record Many(List<Part> parts) {}

  /** A meaning, with each term before its arguments. It is flat, since it may be very deep. */
  public record Terms(List<Subterm> terms) {}

  /** A variable, or a functor. Its offsets are equal if it comes from no words. */
  public record Subterm(
      String name, boolean isVariable, int arity, int begin, int end, @Nullable Typed value) {}
}
