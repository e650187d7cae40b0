package org.unilr.internal.parser.values;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import org.unilr.internal.support.text.Language;

/**
 * What values are worked out against.
 *
 * @param prefersPast whether a date without a year points back
 * @param isDayFirst whether 3/4 is in April
 */
public record Bearings(
    ZonedDateTime now, boolean prefersPast, boolean isDayFirst, Language language) {

  public Bearings preferring(boolean past) {
    return new Bearings(now, past, isDayFirst, language);
  }

  Bearings on(LocalDate day) {
    return new Bearings(day.atStartOfDay(now.getZone()), prefersPast, isDayFirst, language);
  }

  LocalDate today() {
    return now.toLocalDate();
  }
}
