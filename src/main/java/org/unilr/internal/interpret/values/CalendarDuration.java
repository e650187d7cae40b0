package org.unilr.internal.interpret.values;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Period;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAmount;
import java.util.Map;
import org.unilr.internal.grammar.value.Arithmetic;
import org.unilr.internal.grammar.value.NoValue;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Compound;

/**
 * A length of time. Months, days and seconds stay apart, since a calendar adds each in its own way.
 *
 * @param workingDays days from Monday to Friday
 */
record CalendarDuration(int months, int days, Duration rest, int workingDays) {
  private static final int DAYS_IN_MONTH = 30;
  private static final Map<String, Integer> MONTHS =
      Map.of("century", 1200, "decade", 120, "year", 12, "quarter", 3, "month", 1);
  private static final Map<String, Integer> DAYS =
      Map.of("fortnight", 14, "week", 7, "day", 1, "night", 1);
  private static final Map<String, Integer> SECONDS =
      Map.of("hour", 3600, "minute", 60, "second", 1);
  private static final int MOST_WORKING_DAYS = 100_000;

  /** Reads {@code duration(Number, Unit)}, or the {@code plus} of two. */
  static CalendarDuration of(Value term) {
    Compound length = NoValue.compound(term);
    if (length.is("plus", 2)) {
      CalendarDuration a = of(length.argument(0));
      CalendarDuration b = of(length.argument(1));
      return new CalendarDuration(
          Math.addExact(a.months, b.months),
          Math.addExact(a.days, b.days),
          a.rest.plus(b.rest),
          Math.addExact(a.workingDays, b.workingDays));
    }
    NoValue.unless(length.is("duration", 2));
    String unit = NoValue.name(length.argument(1));
    if (unit.equals("working_day")) {
      return new CalendarDuration(0, 0, Duration.ZERO, Arithmetic.whole(length.argument(0)));
    }
    NoValue.unless(MONTHS.containsKey(unit) || DAYS.containsKey(unit) || SECONDS.containsKey(unit));
    BigDecimal count = Arithmetic.number(length.argument(0));
    // What is left of a larger unit goes to the next smaller one.
    BigDecimal months = times(count, MONTHS.getOrDefault(unit, 0));
    BigDecimal days =
        times(count, DAYS.getOrDefault(unit, 0))
            .add(times(months.remainder(BigDecimal.ONE), DAYS_IN_MONTH));
    BigDecimal seconds =
        times(count, SECONDS.getOrDefault(unit, 0))
            .add(times(days.remainder(BigDecimal.ONE), 86_400));
    return new CalendarDuration(
        months.toBigInteger().intValueExact(),
        days.toBigInteger().intValueExact(),
        Duration.ofMillis(
            seconds.movePointRight(3).setScale(0, RoundingMode.HALF_UP).longValueExact()),
        0);
  }

  private static BigDecimal times(BigDecimal number, int factor) {
    return number.multiply(BigDecimal.valueOf(factor));
  }

  /** Returns a period if this is whole days, and else a duration. Months with hours are neither. */
  TemporalAmount amount() {
    NoValue.unless(workingDays == 0 && (months == 0 || rest.isZero()));
    return rest.isZero() && (months != 0 || days != 0)
        ? Period.of(0, months, days).normalized()
        : rest.plusDays(days);
  }

  ZonedDateTime addTo(ZonedDateTime start, int sign) {
    NoValue.unless(workingDays <= MOST_WORKING_DAYS);
    ZonedDateTime end =
        start
            .plusMonths((long) sign * months)
            .plusDays((long) sign * days)
            .plus(rest.multipliedBy(sign));
    for (int left = workingDays; left > 0; ) {
      end = end.plusDays(sign);
      left -= end.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0 ? 1 : 0;
    }
    return end;
  }
}
