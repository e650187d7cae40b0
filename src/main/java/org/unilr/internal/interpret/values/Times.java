package org.unilr.internal.interpret.values;

import java.time.Duration;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unilr.internal.grammar.value.Arithmetic;
import org.unilr.internal.grammar.value.NoValue;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Values;

/** Works out times of day: {@code time(5, pm)}, {@code time('5:30')}, {@code time(8, past(15))}. */
final class Times {
  private static final Pattern DIGITAL = Pattern.compile("(\\d\\d?)[:.]?(\\d\\d)(?::(\\d\\d))?");
  private static final int NOON = 12;

  /** A time at night before this hour is after midnight. */
  static final int DAWN = 5;

  private Times() {}

  static LocalTime of(Value term) {
    if (term instanceof Compound time && time.is("time", 1)) {
      return of(time.argument(0));
    }
    if (term instanceof Compound time && time.is("time", 2)) {
      return qualified(of(time.argument(0)), time.argument(1));
    }
    if (term instanceof Compound time && time.is("minutes", 2)) {
      return LocalTime.of(Arithmetic.whole(time.argument(0)), Arithmetic.whole(time.argument(1)));
    }
    String name = term instanceof Atom ? NoValue.name(term) : "";
    Matcher digits = DIGITAL.matcher(name);
    if (digits.matches()) {
      return LocalTime.of(
          Integer.parseInt(digits.group(1)),
          Integer.parseInt(digits.group(2)),
          digits.group(3) == null ? 0 : Integer.parseInt(digits.group(3)));
    }
    return switch (name) {
      case "noon", "midday" -> LocalTime.NOON;
      case "midnight" -> LocalTime.MIDNIGHT;
      default -> LocalTime.of(Arithmetic.whole(term), 0);
    };
  }

  /**
   * Returns a moment as a clock shows it. In the hour that comes twice in autumn, only its offset
   * tells which is meant.
   */
  static Temporal local(ZonedDateTime moment) {
    boolean comesTwice =
        moment.getZone().getRules().getValidOffsets(moment.toLocalDateTime()).size() > 1;
    return comesTwice ? moment.toOffsetDateTime() : moment.toLocalDateTime();
  }

  private static LocalTime qualified(LocalTime time, Value qualifier) {
    if (qualifier instanceof Compound minutes && minutes.arguments().size() == 1) {
      NoValue.unless(minutes.is("past", 1) || minutes.is("to", 1));
      return time.plusMinutes(
          (minutes.is("to", 1) ? -1L : 1L) * Arithmetic.whole(minutes.argument(0)));
    }
    int hour = time.getHour();
    return time.withHour(
        switch (NoValue.name(qualifier)) {
          case "am", "morning" -> {
            NoValue.unless(hour <= NOON);
            yield hour % NOON;
          }
          case "pm", "afternoon", "evening" -> hour % NOON + NOON;
          case "noon", "midday" -> hour >= 10 ? hour : hour + NOON;
          case "night", "midnight" ->
              hour == NOON || hour < DAWN ? hour % NOON : hour % NOON + NOON;
          case "o'clock" -> hour;
          default -> throw new NoValue();
        });
  }

  /** An hour that does not say its half of the day takes the one that makes the range shortest. */
  static TimeInterval range(Value start, Value end) {
    LocalTime from = of(start);
    LocalTime until = of(end);
    if (isOpen(end) && !until.isAfter(from) && until.plusHours(NOON).isAfter(from)) {
      until = until.plusHours(NOON);
    } else if (isOpen(start)
        && !isOpen(end)
        && Duration.between(from, until).plusDays(1).toMinutes() % (24 * 60) > NOON * 60) {
      from = from.plusHours(NOON);
    }
    NoValue.unless(!from.equals(until));
    return new TimeInterval(from, until);
  }

  /** "06:00" and "18:00" are on the clock of 24 hours, and "6:00" need not be. */
  private static boolean isOpen(Value time) {
    int hour = of(time).getHour();
    return hour >= 1
        && hour <= NOON
        && !Values.contains(
            time, part -> part instanceof Atom atom && atom.name().matches("\\D+|0\\d:.*"));
  }
}
