package org.unilr.internal.parser.values;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Functors;
import org.unilr.internal.grammar.value.PrologPrinter;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Values;

/**
 * Gives a slot its value: a {@link BigDecimal}, an {@link Amount}, a date, time, period or duration
 * of {@code java.time}, or a text.
 */
public final class SlotValues {
  private static final Map<String, String> CURRENCIES =
      Map.of("dollar", "USD", "euro", "EUR", "pound", "GBP", "yen", "JPY");
  private static final Set<String> DATE_PARTS = Set.of("day", "weekday", "relative_day", "date");

  private SlotValues() {}

  /**
   * Returns what a term stands for, or null if that does not exist. A term of no known kind stands
   * for its words.
   */
  public static @Nullable Object of(
      Value term, Supplier<String> words, Supplier<LocalDateTime> now) {
    if (term instanceof Atom atom) {
      return Objects.requireNonNullElse(Arithmetic.evaluate(atom), atom.name());
    }
    try {
      Object typed =
          term instanceof Compound compound ? typed(compound, new Dates(now.get())) : null;
      return typed != null
          ? typed
          : Objects.requireNonNullElse(
              Arithmetic.evaluate(term),
              words.get().isEmpty() ? PrologPrinter.print(term) : words.get());
    } catch (NoValue | DateTimeException | ArithmeticException e) {
      return null;
    }
  }

  /**
   * Returns null for a term of no known kind. Roles and predicates, which start with a variable,
   * are of none.
   */
  private static @Nullable Object typed(Compound term, Dates dates) {
    if (term.is("q", 3) || term.is(Functors.AND, 2)) {
      return described(term.is("q", 3) ? term.argument(2) : term, dates);
    }
    if (!Values.isGround(term)) {
      return null;
    }
    return switch (term.functor() + "/" + term.arguments().size()) {
      case "date/1" -> dates.moment(term).toLocalDate();
      case "time/1", "time/2" -> Times.of(term);
      case "datetime/1" -> dates.moment(term.argument(0));
      case "datetime/2" -> at(dates.moment(term.argument(0)).toLocalDate(), term.argument(1));
      case "duration/1" -> Lengths.of(term.argument(0)).amount();
      case "duration/2" -> Lengths.of(term).amount();
      case "money/2", "temperature/2" -> amount(term.argument(0), NoValue.name(term.argument(1)));
      default -> null;
    };
  }

  private static Amount amount(Value number, String unit) {
    return new Amount(
        Arithmetic.tidy(Arithmetic.number(number)),
        unit.equals("none") ? null : unit.toUpperCase(Locale.ROOT));
  }

  /** "Tonight at one" is tomorrow. */
  private static LocalDateTime at(LocalDate date, Value term) {
    LocalTime time = Times.of(term);
    return date.plusDays(
            time.getHour() < Times.DAWN && Values.contains(term, Atom.symbol("night")::equals)
                ? 1
                : 0)
        .atTime(time);
  }

  /** Reads the noun phrases of {@code english} that are dates, times of day or amounts of money. */
  private static @Nullable Object described(Value restriction, Dates dates) {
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
    for (Map.Entry<String, String> currency : CURRENCIES.entrySet()) {
      if (count != null
          && parts.containsKey(currency.getKey())
          && Arithmetic.evaluate(count) != null) {
        return amount(count, currency.getValue());
      }
    }
    boolean isDate =
        parts.entrySet().stream()
                .anyMatch(
                    part -> DATE_PARTS.contains(part.getKey()) && Values.isGround(part.getValue()))
            && Dates.PARTS.containsAll(parts.keySet());
    return isDate ? dates.moment(restriction).toLocalDate() : null;
  }

  /**
   * Writes a value as JSON has it, without quotation marks. An amount has its unit after a space.
   */
  public static String text(@Nullable Object value) {
    if (value instanceof BigDecimal number) {
      return number.toPlainString();
    }
    if (value instanceof Amount amount) {
      return text(amount.number()) + (amount.unit() == null ? "" : " " + amount.unit());
    }
    if (value instanceof LocalTime time) {
      return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
    }
    return value instanceof LocalDateTime moment
        ? DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(moment)
        : String.valueOf(value);
  }
}
