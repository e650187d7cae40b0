package org.unilr.internal.parser.values;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Values;

/**
 * Works out dates from their parts, such as {@code month(july) & day(4)}, and from a reference
 * time.
 */
final class Dates {
  static final Set<String> PARTS =
      Set.of(
          "relative_day",
          "date",
          "year",
          "month",
          "day",
          "weekday",
          "nth",
          "weeks",
          "months",
          "years",
          "following",
          "next",
          "last",
          "this");

  private static final Map<String, Integer> DAYS_FROM_TODAY =
      Map.of("today", 0, "tonight", 0, "tomorrow", 1, "yesterday", -1);
  private static final Pattern WRITTEN = Pattern.compile("(\\d{1,4})([-/.])(\\d\\d?)\\2(\\d{1,4})");

  /** The longest wait for a day of the year: that for February 29 around 2100. */
  private static final int MOST_MONTHS_AHEAD = 12 * 8;

  /** A year of two digits below this is in this century. */
  private static final int PIVOT_YEAR = 50;

  private final LocalDateTime now;
  private final LocalDate today;

  Dates(LocalDateTime now) {
    this.now = now;
    today = now.toLocalDate();
  }

  /**
   * Reads a date, {@code now}, or a length of time {@code later} or {@code earlier} than one of
   * those.
   */
  LocalDateTime moment(Value term) {
    if (term instanceof Compound shift && (shift.is("later", 2) || shift.is("earlier", 2))) {
      return Lengths.of(shift.argument(0))
          .addTo(moment(shift.argument(1)), shift.is("later", 2) ? 1 : -1);
    }
    if (term instanceof Compound date && date.is("date", 1)) {
      return moment(date.argument(0));
    }
    if (term instanceof Atom) {
      return NoValue.name(term).equals("now") ? now : named(NoValue.name(term)).atStartOfDay();
    }
    return fromParts(parts(term)).atStartOfDay();
  }

  /**
   * Returns the last argument of each member of a conjunction, by its functor. So a part may have a
   * variable first.
   */
  static Map<String, Value> parts(Value conjunction) {
    Map<String, Value> parts = new HashMap<>();
    for (Value member : Values.conjuncts(conjunction)) {
      Compound part = NoValue.compound(member);
      NoValue.unless(
          !part.arguments().isEmpty()
              && parts.put(part.functor(), part.argument(part.arguments().size() - 1)) == null);
    }
    return parts;
  }

  /**
   * Figures are year, month and day if the year comes first. Else the month is first, unless it
   * cannot be.
   */
  private LocalDate named(String name) {
    Integer days = DAYS_FROM_TODAY.get(name);
    if (days != null) {
      return today.plusDays(days);
    }
    Matcher figures = WRITTEN.matcher(name);
    NoValue.unless(figures.matches());
    int first = Integer.parseInt(figures.group(1));
    int second = Integer.parseInt(figures.group(3));
    int third = Integer.parseInt(figures.group(4));
    if (figures.group(1).length() == 4) {
      return LocalDate.of(first, second, third);
    }
    return first > 12
        ? LocalDate.of(year(third), second, first)
        : LocalDate.of(year(third), first, second);
  }

  private static int year(int written) {
    return written >= 100 ? written : written + (written < PIVOT_YEAR ? 2000 : 1900);
  }

  private LocalDate fromParts(Map<String, Value> parts) {
    NoValue.unless(PARTS.containsAll(parts.keySet()));
    Value whole = parts.getOrDefault("date", parts.get("relative_day"));
    Value dayOfWeek = parts.get("weekday");
    DayOfWeek weekday =
        dayOfWeek == null ? null : DayOfWeek.of(numberOf(dayOfWeek, DayOfWeek.values()));
    LocalDate date =
        whole != null
            ? moment(whole).toLocalDate()
            : parts.containsKey("day") || parts.containsKey("nth")
                ? inMonth(parts, weekday)
                : inWeek(parts, weekday);
    NoValue.unless(weekday == null || date.getDayOfWeek() == weekday);
    return date;
  }

  /** Takes a number, or an English name or its first three letters or more. */
  private static int numberOf(Value term, Enum<?>[] constants) {
    for (int at = 0; at < constants.length; at++) {
      if (term instanceof Atom atom
          && atom.name().length() >= 3
          && constants[at].name().toLowerCase(Locale.ROOT).startsWith(NoValue.name(atom))) {
        return at + 1;
      }
    }
    return Arithmetic.whole(term);
  }

  private LocalDate inWeek(Map<String, Value> parts, @Nullable DayOfWeek weekday) {
    if (weekday == null || parts.containsKey("month") || parts.containsKey("year")) {
      throw new NoValue();
    }
    Value following = parts.get("following");
    Value weeks = parts.get("weeks");
    if (following != null) {
      return today
          .with(TemporalAdjusters.next(weekday))
          .plusWeeks(Arithmetic.whole(following) - 1L);
    }
    if (weeks == null
        && !parts.containsKey("next")
        && !parts.containsKey("last")
        && !parts.containsKey("this")) {
      return today.with(TemporalAdjusters.nextOrSame(weekday));
    }
    return today
        .with(weekday)
        .plusWeeks(
            weeks != null
                ? Arithmetic.whole(weeks)
                : parts.containsKey("next") ? 1 : parts.containsKey("last") ? -1 : 0);
  }

  private LocalDate inMonth(Map<String, Value> parts, @Nullable DayOfWeek weekday) {
    YearMonth current = YearMonth.from(today);
    Value months = parts.get("months");
    Value month = parts.get("month");
    Value year = parts.get("year");
    Value years = parts.get("years");
    if (months != null || (month == null && parts.containsKey("nth"))) {
      return dayOf(
              current.plusMonths(months == null ? 0 : Arithmetic.whole(months)), parts, weekday)
          .orElseThrow(NoValue::new);
    }
    if (month == null) {
      return withoutMonth(current, parts, weekday);
    }
    YearMonth first = current.withMonth(numberOf(month, Month.values()));
    if (year != null || years != null) {
      return dayOf(
              year != null
                  ? first.withYear(year(Arithmetic.whole(year)))
                  : first.plusYears(Arithmetic.whole(requireNonNull(years))),
              parts,
              weekday)
          .orElseThrow(NoValue::new);
    }
    return next(first, 12, parts, weekday);
  }

  /** "Friday the 22nd" may be earlier in this month. */
  private LocalDate withoutMonth(
      YearMonth current, Map<String, Value> parts, @Nullable DayOfWeek weekday) {
    return weekday == null
        ? next(current, 1, parts, null)
        : IntStream.range(0, MOST_MONTHS_AHEAD)
            .mapToObj(ahead -> dayOf(current.plusMonths(ahead), parts, weekday))
            .flatMap(Optional::stream)
            .filter(date -> date.getDayOfWeek() == weekday)
            .findFirst()
            .orElseThrow(NoValue::new);
  }

  private LocalDate next(
      YearMonth first, int step, Map<String, Value> parts, @Nullable DayOfWeek weekday) {
    return IntStream.iterate(0, ahead -> ahead <= MOST_MONTHS_AHEAD, ahead -> ahead + step)
        .mapToObj(ahead -> dayOf(first.plusMonths(ahead), parts, weekday))
        .flatMap(Optional::stream)
        .filter(date -> !date.isBefore(today))
        .findFirst()
        .orElseThrow(NoValue::new);
  }

  private static Optional<LocalDate> dayOf(
      YearMonth month, Map<String, Value> parts, @Nullable DayOfWeek weekday) {
    Value nth = parts.get("nth");
    if (nth != null && weekday != null) {
      return Optional.of(
              month
                  .atDay(1)
                  .with(TemporalAdjusters.dayOfWeekInMonth(Arithmetic.whole(nth), weekday)))
          .filter(date -> YearMonth.from(date).equals(month));
    }
    int day = Arithmetic.whole(parts.getOrDefault("day", Atom.EMPTY_LIST));
    return day == -1
        ? Optional.of(month.atEndOfMonth())
        : month.isValidDay(day) ? Optional.of(month.atDay(day)) : Optional.empty();
  }
}
