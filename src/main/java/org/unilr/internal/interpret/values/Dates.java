package org.unilr.internal.interpret.values;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAdjusters;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Arithmetic;
import org.unilr.internal.grammar.value.NoValue;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.support.text.Language;
import org.unilr.internal.support.text.Words;

/** Works out dates from their parts, such as {@code month(july) & day(4)}. */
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
          "this",
          "toward",
          "easter",
          "first_figure",
          "second_figure");

  private static final Map<String, Integer> DAYS_FROM_TODAY =
      Map.of("today", 0, "tonight", 0, "tomorrow", 1, "yesterday", -1);

  private static final Pattern WRITTEN = Pattern.compile("(\\d{1,4})([-/.])(\\d\\d?)\\2(\\d{1,4})");

  /** The longest wait for a date: that for a February 29 on one day of the week, around 2100. */
  private static final int MOST_MONTHS_AWAY = 12 * 40;

  /** A year of two digits below this is in this century. */
  private static final int PIVOT_YEAR = 50;

  private static final int SHORTEST_NAME = 3;

  private final TemporalContext temporalContext;
  private final LocalDate today;

  Dates(TemporalContext temporalContext) {
    this.temporalContext = temporalContext;
    today = temporalContext.today();
  }

  /**
   * Reads a date, {@code now}, or a length of time {@code later} or {@code earlier} than one of
   * those.
   */
  ZonedDateTime moment(Value term) {
    if (term instanceof Compound shift && (shift.is("later", 2) || shift.is("earlier", 2))) {
      return CalendarDuration.of(shift.argument(0))
          .addTo(moment(shift.argument(1)), shift.is("later", 2) ? 1 : -1);
    }
    if (term instanceof Compound date && date.is("date", 1)) {
      return moment(date.argument(0));
    }
    if (term instanceof Atom && NoValue.name(term).equals("now")) {
      return temporalContext.now();
    }
    LocalDate date = term instanceof Atom ? named(NoValue.name(term)) : fromParts(parts(term));
    return date.atStartOfDay(temporalContext.now().getZone());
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

  /** Figures are year, month and day if the year comes first. */
  private LocalDate named(String name) {
    Integer days = DAYS_FROM_TODAY.get(name);
    if (days != null) {
      return today.plusDays(days);
    }
    if (name.matches("\\d\\d?\\.\\d\\d?")) {
      String[] pair = name.split("\\.", 2);
      return fromParts(
          new HashMap<>(
              Map.of(
                  "first_figure",
                  new Atom(Value.Kind.SYMBOL, pair[0]),
                  "second_figure",
                  new Atom(Value.Kind.SYMBOL, pair[1]))));
    }
    Matcher figures = WRITTEN.matcher(name);
    NoValue.unless(figures.matches());
    int first = Integer.parseInt(figures.group(1));
    int second = Integer.parseInt(figures.group(3));
    int third = Integer.parseInt(figures.group(4));
    if (figures.group(1).length() == 4) {
      return LocalDate.of(first, second, third);
    }
    return isDayFirst(first, second)
        ? LocalDate.of(year(third), second, first)
        : LocalDate.of(year(third), first, second);
  }

  /** The usual order holds unless it cannot. */
  private boolean isDayFirst(int first, int second) {
    return temporalContext.isDayFirst() ? second <= 12 : first > 12;
  }

  static int year(int written) {
    return written >= 100 ? written : written + (written < PIVOT_YEAR ? 2000 : 1900);
  }

  private LocalDate fromParts(Map<String, Value> parts) {
    NoValue.unless(PARTS.containsAll(parts.keySet()));
    Value first = parts.get("first_figure");
    Value second = parts.get("second_figure");
    if (first != null && second != null) {
      boolean isDayFirst = isDayFirst(Arithmetic.whole(first), Arithmetic.whole(second));
      parts.put("day", isDayFirst ? first : second);
      parts.put("month", isDayFirst ? second : first);
    }
    Value whole = parts.getOrDefault("date", parts.get("relative_day"));
    Value dayOfWeek = parts.get("weekday");
    DayOfWeek weekday =
        dayOfWeek == null ? null : DayOfWeek.of(numberOf(dayOfWeek, Language.Kind.WEEKDAYS));
    LocalDate date =
        whole != null
            ? moment(whole).toLocalDate()
            : Stream.of("day", "nth", "easter").anyMatch(parts::containsKey)
                ? inMonth(parts, weekday)
                : inWeek(parts, weekday);
    NoValue.unless(weekday == null || date.getDayOfWeek() == weekday);
    return date;
  }

  /** Reads a number, or a name in the grammar's language or its first three letters or more. */
  int numberOf(Value term, Language.Kind kind) {
    List<String> names = temporalContext.language().words(kind);
    for (int at = 0; at < names.size(); at++) {
      if (term instanceof Atom atom
          && atom.name().length() >= SHORTEST_NAME
          && Words.caseless(names.get(at)).startsWith(Words.caseless(atom.name()))) {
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
    if (following != null) {
      return today
          .with(TemporalAdjusters.next(weekday))
          .plusWeeks(Arithmetic.whole(following) - 1L);
    }
    Value weeks = parts.get("weeks");
    if (weeks != null || Stream.of("next", "last", "this").anyMatch(parts::containsKey)) {
      int named = parts.containsKey("next") ? 1 : parts.containsKey("last") ? -1 : 0;
      return today.with(weekday).plusWeeks(weeks != null ? Arithmetic.whole(weeks) : named);
    }
    return nearest(parts, 1, step -> Optional.of(today.with(weekday).plusWeeks(step)));
  }

  private LocalDate inMonth(Map<String, Value> parts, @Nullable DayOfWeek weekday) {
    YearMonth current = YearMonth.from(today);
    Value months = parts.get("months");
    Value month = parts.get("month");
    boolean isYearly = month != null || parts.containsKey("easter");
    if (months != null || (!isYearly && parts.containsKey("nth"))) {
      return dayOf(
              current.plusMonths(months == null ? 0 : Arithmetic.whole(months)), parts, weekday)
          .orElseThrow(NoValue::new);
    }
    if (!isYearly) {
      return nearest(
          parts,
          MOST_MONTHS_AWAY,
          step ->
              dayOf(current.plusMonths(step), parts, weekday)
                  .filter(date -> weekday == null || date.getDayOfWeek() == weekday));
    }
    YearMonth inThisYear =
        month == null ? current : current.withMonth(numberOf(month, Language.Kind.MONTHS));
    OptionalInt year = yearOf(parts);
    return year.isPresent()
        ? dayOf(inThisYear.withYear(year.getAsInt()), parts, weekday).orElseThrow(NoValue::new)
        : nearest(
            parts,
            MOST_MONTHS_AWAY / 12,
            step -> dayOf(inThisYear.plusYears(step), parts, weekday));
  }

  /** Returns the year that some parts name, outright or counting from this one. */
  OptionalInt yearOf(Map<String, Value> parts) {
    Value year = parts.get("year");
    Value years = parts.get("years");
    return year != null
        ? OptionalInt.of(year(Arithmetic.whole(year)))
        : years != null
            ? OptionalInt.of(Math.addExact(today.getYear(), Arithmetic.whole(years)))
            : OptionalInt.empty();
  }

  /**
   * Returns 1 for the future and -1 for the past. The part {@code toward} overrules the preference.
   */
  int direction(Map<String, Value> parts) {
    Value toward = parts.get("toward");
    return (toward == null ? temporalContext.prefersPast() : NoValue.name(toward).equals("past"))
        ? -1
        : 1;
  }

  /**
   * Steps away from today until a date lies on the right side. With {@code toward}, today does not.
   */
  private LocalDate nearest(
      Map<String, Value> parts, int mostSteps, IntFunction<Optional<LocalDate>> dateAt) {
    int direction = direction(parts);
    int least = parts.containsKey("toward") ? 1 : 0;
    return IntStream.rangeClosed(0, mostSteps)
        .mapToObj(step -> dateAt.apply(direction * step))
        .flatMap(Optional::stream)
        .filter(date -> direction * Integer.signum(date.compareTo(today)) >= least)
        .findFirst()
        .orElseThrow(NoValue::new);
  }

  private static Optional<LocalDate> dayOf(
      YearMonth month, Map<String, Value> parts, @Nullable DayOfWeek weekday) {
    Value easter = parts.get("easter");
    if (easter != null) {
      return Optional.of(easter(month.getYear()).plusDays(Arithmetic.whole(easter)));
    }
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

  /** Western Easter, by Gauss's rule: the Sunday after the church's first full moon of spring. */
  private static LocalDate easter(int year) {
    int century = year / 100;
    int inCycle = year % 19;
    int shift = 15 + (3 * century + 3) / 4 - (8 * century + 13) / 25;
    int moon = (19 * inCycle + shift) % 30;
    return LocalDate.of(year, Month.MARCH, 21)
        .plusDays(moon - (moon + inCycle / 11) / 29)
        .with(TemporalAdjusters.next(DayOfWeek.SUNDAY));
  }
}
