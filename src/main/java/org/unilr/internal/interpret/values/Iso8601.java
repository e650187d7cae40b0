package org.unilr.internal.interpret.values;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import java.util.Locale;
import org.unilr.internal.grammar.value.NoValue;

/** Reads the texts that {@link SlotValues#text} writes for dates, times, periods and durations. */
final class Iso8601 {
  private Iso8601() {}

  static Object read(String written) {
    String text = written.toUpperCase(Locale.ROOT).replace(' ', 'T');
    NoValue.unless(text.matches("\\d{4}-.*|\\d\\d:.*|PT?\\d.*"));
    if (text.startsWith("P")) {
      return text.contains("T") ? Duration.parse(text) : Period.parse(text);
    }
    String[] ends = text.split("/", 2);
    return ends.length == 2 ? new TimeInterval(moment(ends[0]), moment(ends[1])) : moment(text);
  }

  private static Temporal moment(String text) {
    if (!text.contains(":")) {
      return LocalDate.parse(text);
    }
    String withColon = text.replaceFirst("([+-]\\d\\d)(\\d\\d)$", "$1:$2");
    return (Temporal)
        (text.contains("T")
            ? DateTimeFormatter.ISO_DATE_TIME.parseBest(
                withColon, OffsetDateTime::from, LocalDateTime::from)
            : DateTimeFormatter.ISO_TIME.parseBest(withColon, OffsetTime::from, LocalTime::from));
  }
}
