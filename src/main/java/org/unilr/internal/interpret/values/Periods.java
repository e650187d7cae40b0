package org.unilr.internal.interpret.values;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.Map;
import java.util.OptionalInt;
import org.unilr.internal.grammar.value.Arithmetic;
import org.unilr.internal.grammar.value.NoValue;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.support.text.Language;

/** Works out periods, such as {@code months(-1)} and {@code between(From, To)}. */
final class Periods {

  private static final int MONTHS_IN_QUARTER = 3;

  /** Whole days. */
  private record Days(LocalDate from, LocalDate until) {
    TimeInterval interval() {
      NoValue.unless(from.isBefore(until));
      return new TimeInterval(from, until);
    }
  }

  private final TemporalContext temporalContext;
  private final Dates dates;
  private final LocalDate today;

  Periods(TemporalContext temporalContext) {
    this.temporalContext = temporalContext;
    dates = new Dates(temporalContext);
    today = temporalContext.today();
  }

  TimeInterval of(Value term) {
    Compound period = NoValue.compound(term);
    Value first = period.argument(0);
    return switch (period.functor() + "/" + period.arguments().size()) {
      case "between/2" -> between(first, period.argument(1)).interval();
      case "since/1" -> new Days(preferring(true).days(first).from, today.plusDays(1)).interval();
      case "until/1" -> new Days(today, preferring(false).days(first).until).interval();
      case "preceding/1" -> beside(CalendarDuration.of(first), -1);
      case "coming/1" -> beside(CalendarDuration.of(first), 1);
      case "hours/2" -> Times.range(first, period.argument(1));
      case "hours/3" ->
          on(
              dates.moment(first).toLocalDate(),
              Times.range(period.argument(1), period.argument(2)));
      default -> named(Dates.parts(term)).interval();
    };
  }

  private Periods preferring(boolean past) {
    return new Periods(temporalContext.preferring(past));
  }

  /** Reads a date, or a period of whole days. */
  private Days days(Value term) {
    if (term instanceof Compound period && period.is("period", 1)) {
      return named(Dates.parts(period.argument(0)));
    }
    LocalDate date = dates.moment(term).toLocalDate();
    return new Days(date, date.plusDays(1));
  }

  /**
   * An end that does not say its year lies next to the other. A range that has begun is this one.
   */
  private Days between(Value start, Value end) {
    Days lastStart = preferring(true).days(start);
    Days nextStart = preferring(false).days(start);
    Days nextEnd = preferring(false).days(end);
    if (nextEnd.equals(preferring(true).days(end))) {
      Days first = new Periods(temporalContext.on(nextEnd.from).preferring(true)).days(start);
      return new Days(lastStart.equals(nextStart) ? lastStart.from : first.from, nextEnd.until);
    }
    Days last = from(lastStart, end);
    return temporalContext.prefersPast() || last.until.isAfter(today) ? last : from(nextStart, end);
  }

  private Days from(Days start, Value end) {
    return new Days(
        start.from, new Periods(temporalContext.on(start.from).preferring(false)).days(end).until);
  }

  /** Days before or after today leave today out. */
  private TimeInterval beside(CalendarDuration length, int direction) {
    boolean isDays = length.rest().isZero();
    ZonedDateTime near =
        isDays && direction > 0 ? temporalContext.now().plusDays(1) : temporalContext.now();
    ZonedDateTime far = length.addTo(near, direction);
    ZonedDateTime from = direction > 0 ? near : far;
    ZonedDateTime until = direction > 0 ? far : near;
    return isDays
        ? new Days(from.toLocalDate(), until.toLocalDate()).interval()
        : Times.local(from) instanceof LocalDateTime start
                && Times.local(until) instanceof LocalDateTime end
            ? new TimeInterval(start, end)
            : new TimeInterval(from.toOffsetDateTime(), until.toOffsetDateTime());
  }

  private static TimeInterval on(LocalDate date, TimeInterval hours) {
    LocalTime from = LocalTime.from(hours.from());
    LocalTime until = LocalTime.from(hours.until());
    return new TimeInterval(
        date.atTime(from), date.plusDays(until.isAfter(from) ? 0 : 1).atTime(until));
  }

  private Days named(Map<String, Value> parts) {
    Value month = parts.get("month");
    Value quarter = parts.get("quarter");
    if (month != null) {
      return inYear(dates.numberOf(month, Language.Kind.MONTHS), 1, parts);
    }
    if (quarter != null) {
      return inYear(
          1 + MONTHS_IN_QUARTER * (Arithmetic.whole(quarter) - 1), MONTHS_IN_QUARTER, parts);
    }
    NoValue.unless(parts.size() == 1);
    Map.Entry<String, Value> part = parts.entrySet().iterator().next();
    int count = Arithmetic.whole(part.getValue());
    LocalDate monday = today.with(DayOfWeek.MONDAY).plusWeeks(count);
    return switch (part.getKey()) {
      case "weeks" -> new Days(monday, monday.plusWeeks(1));
      case "weekends" -> new Days(monday.with(DayOfWeek.SATURDAY), monday.plusWeeks(1));
      case "months" -> months(YearMonth.from(today).plusMonths(count), 1);
      case "quarters" ->
          months(
              YearMonth.of(today.getYear(), today.getMonth().firstMonthOfQuarter())
                  .plusMonths((long) MONTHS_IN_QUARTER * count),
              MONTHS_IN_QUARTER);
      case "year", "years" -> inYear(1, 12, parts);
      default -> throw new NoValue();
    };
  }

  /**
   * Without a year, the months that hold today are these, unless the part {@code toward} says
   * otherwise.
   */
  private Days inYear(int first, int count, Map<String, Value> parts) {
    OptionalInt year = dates.yearOf(parts);
    YearMonth start = YearMonth.of(year.orElse(today.getYear()), first);
    Days days = months(start, count);
    int side = today.isBefore(days.from) ? 1 : today.isBefore(days.until) ? 0 : -1;
    int direction = dates.direction(parts);
    boolean fits =
        year.isPresent() || side == direction || (side == 0 && !parts.containsKey("toward"));
    return fits ? days : months(start.plusYears(direction), count);
  }

  private static Days months(YearMonth first, int count) {
    return new Days(first.atDay(1), first.plusMonths(count).atDay(1));
  }
}
