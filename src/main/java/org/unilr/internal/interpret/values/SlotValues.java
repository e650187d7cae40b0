package org.unilr.internal.interpret.values;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Arithmetic;
import org.unilr.internal.grammar.value.Functors;
import org.unilr.internal.grammar.value.NoValue;
import org.unilr.internal.grammar.value.PrologPrinter;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.support.text.Language;

/**
 * Gives a term its value: a {@link BigDecimal}, an {@link Amount}, a {@link TimeInterval}, a date,
 * time, period or duration of {@code java.time}, or a text.
 */
public final class SlotValues {

  private static final Set<String> DATE_PARTS = Set.of("day", "weekday", "relative_day", "date");

  /** "Every Monday" is no one date. */
  private static final Set<String> RECURRENCES =
      Set.of("every", "each", "all", "any", "no", "most");

  /** These were no kinds of value in earlier releases, so users' terms may have their names. */
  private static final Set<String> SHARED_NAMES =
      Set.of("period", "quantity", "timestamp", "in_zone");

  /** A term of such a name is ours if it has one of these inside. */
  private static final Set<String> TIME_PARTS =
      Set.of("date/1", "time/1", "time/2", "datetime/2", "duration/2", "hours/2", "hours/3");

  private SlotValues() {}

  /**
   * Returns what a slot's term stands for, or null if that does not exist. A term of no known kind
   * stands for its words.
   */
  public static @Nullable Object of(
      Value term, Supplier<String> words, Supplier<TemporalContext> temporalContext) {
    if (term instanceof Atom atom) {
      return Objects.requireNonNullElse(Arithmetic.evaluate(atom), atom.name());
    }
    try {
      Object typed = typed(term, temporalContext);
      return typed != null
          ? typed
          : words.get().isEmpty() ? PrologPrinter.print(term) : words.get();
    } catch (NoValue | DateTimeException | ArithmeticException e) {
      return null;
    }
  }

  /** Returns a term's value if it is of a known kind and exists, and else null. */
  public static @Nullable Object ifKnown(Value term, Supplier<TemporalContext> temporalContext) {
    try {
      return typed(term, temporalContext);
    } catch (NoValue | DateTimeException | ArithmeticException e) {
      return null;
    }
  }

  /** Roles and predicates, which start with a variable, are of no known kind. */
  private static @Nullable Object typed(Value value, Supplier<TemporalContext> temporalContext) {
    if (!(value instanceof Compound term)) {
      return Arithmetic.evaluate(value);
    }
    if (term.is("q", 3)) {
      return term.argument(0) instanceof Atom how && RECURRENCES.contains(how.name())
          ? null
          : described(term.argument(2), temporalContext);
    }
    if (term.is(Functors.AND, 2)) {
      return described(term, temporalContext);
    }
    try {
      return Values.isGround(term) ? byFunctor(term, temporalContext) : null;
    } catch (NoValue e) {
      if (SHARED_NAMES.contains(term.functor())
          && !Values.contains(
              term,
              part ->
                  part instanceof Compound inner
                      && TIME_PARTS.contains(inner.functor() + "/" + inner.arguments().size()))) {
        return null;
      }
      throw e;
    }
  }

  private static @Nullable Object byFunctor(Compound term, Supplier<TemporalContext> context) {
    return switch (term.functor() + "/" + term.arguments().size()) {
      case "date/1" -> new Dates(context.get()).moment(term).toLocalDate();
      case "time/1", "time/2" -> Times.of(term);
      case "datetime/1" -> Times.local(new Dates(context.get()).moment(term.argument(0)));
      case "datetime/2" ->
          at(
              new Dates(context.get()).moment(term.argument(0)).toLocalDate(),
              term.argument(1),
              context.get().today());
      case "timestamp/1" -> Iso8601.read(NoValue.name(term.argument(0)));
      case "in_zone/2" -> inZone(term, context.get());
      case "period/1" -> new Periods(context.get()).of(term.argument(0));
      case "duration/1" -> CalendarDuration.of(term.argument(0)).amount();
      case "duration/2" -> CalendarDuration.of(term).amount();
      case "money/2", "temperature/2" -> inCapitals(term);
      case "quantity/2" -> amount(term.argument(0), NoValue.name(term.argument(1)));
      default -> Arithmetic.evaluate(term);
    };
  }

  private static Amount inCapitals(Compound term) {
    String unit = NoValue.name(term.argument(1));
    return amount(term.argument(0), unit.equals("none") ? null : unit.toUpperCase(Locale.ROOT));
  }

  private static Amount amount(Value number, @Nullable String unit) {
    return new Amount(Arithmetic.tidy(Arithmetic.number(number)), unit);
  }

  /** "Tonight at one" is tomorrow, and so is "today at midnight". */
  private static LocalDateTime at(LocalDate date, Value term, LocalDate today) {
    LocalTime time = Times.of(term);
    boolean isAfterMidnight =
        time.getHour() < Times.DAWN
            && (Values.contains(term, Atom.symbol("night")::equals)
                || (date.equals(today) && Values.contains(term, Atom.symbol("midnight")::equals)));
    return date.plusDays(isAfterMidnight ? 1 : 0).atTime(time);
  }

  /** The zone is an offset in hours, or a name such as {@code 'Europe/Paris'}. */
  private static Object inZone(Compound term, TemporalContext temporalContext) {
    BigDecimal hours = Arithmetic.evaluate(term.argument(1));
    ZoneId zone =
        hours == null && term.argument(1) instanceof Atom name
            ? ZoneId.of(name.name().replaceFirst("^([-+])(\\d:)", "$10$2"))
            : ZoneOffset.ofTotalSeconds(
                Arithmetic.number(term.argument(1))
                    .multiply(BigDecimal.valueOf(3600))
                    .intValueExact());
    Object local = typed(term.argument(0), () -> temporalContext);
    return local instanceof TimeInterval hoursThere
        ? new TimeInterval(
            inZone(hoursThere.from(), zone, temporalContext),
            inZone(hoursThere.until(), zone, temporalContext))
        : inZone(local, zone, temporalContext);
  }

  private static Temporal inZone(
      @Nullable Object local, ZoneId zone, TemporalContext temporalContext) {
    if (local instanceof LocalDateTime moment) {
      return moment.atZone(zone).toOffsetDateTime();
    }
    if (local instanceof LocalTime time) {
      return temporalContext.today().atTime(time).atZone(zone).toOffsetDateTime().toOffsetTime();
    }
    throw new NoValue();
  }

  /**
   * Reads noun phrases, as {@code english} has them, that are dates, times of day or amounts of
   * money.
   */
  private static @Nullable Object described(
      Value restriction, Supplier<TemporalContext> temporalContext) {
    Map<String, Value> parts;
    try {
      parts = Dates.parts(restriction);
    } catch (NoValue e) {
      return null;
    }
    Value clock = parts.get("clock");
    Value count = parts.get("count");
    if (clock != null && parts.size() == 1) {
      return Times.of(clock);
    }
    // A further word, as in "Canadian dollars" or "HK$", may name another currency.
    boolean isPlain =
        !parts.containsKey("nn")
            && parts.entrySet().stream()
                    .filter(
                        it ->
                            it.getValue() instanceof Value.Variable
                                && !it.getKey().equals("plural"))
                    .count()
                == 1;
    if (count != null && isPlain && Arithmetic.evaluate(count) != null) {
      for (String currency : temporalContext.get().language().words(Language.Kind.CURRENCIES)) {
        int sign = currency.lastIndexOf('=');
        if (parts.containsKey(currency.substring(0, sign))) {
          return amount(count, currency.substring(sign + 1));
        }
      }
    }
    boolean isDate =
        parts.entrySet().stream()
                .anyMatch(
                    part -> DATE_PARTS.contains(part.getKey()) && Values.isGround(part.getValue()))
            && Dates.PARTS.containsAll(parts.keySet());
    return isDate ? new Dates(temporalContext.get()).moment(restriction).toLocalDate() : null;
  }

  /**
   * Writes a value as JSON has it, without quotation marks. An amount has its unit after a space,
   * and a period a slash between its ends.
   */
  public static String text(@Nullable Object value) {
    if (value instanceof BigDecimal number) {
      return number.toPlainString();
    }
    if (value instanceof Amount amount) {
      return text(amount.number()) + (amount.unit() == null ? "" : " " + amount.unit());
    }
    if (value instanceof TimeInterval period) {
      return text(period.from()) + "/" + text(period.until());
    }
    if (value instanceof Temporal time && time.isSupported(ChronoField.HOUR_OF_DAY)) {
      return (time.isSupported(ChronoField.YEAR)
              ? DateTimeFormatter.ISO_DATE_TIME
              : DateTimeFormatter.ISO_TIME)
          .format(time);
    }
    return String.valueOf(value);
  }
}
