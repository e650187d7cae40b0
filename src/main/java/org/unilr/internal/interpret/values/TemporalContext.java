package org.unilr.internal.interpret.values;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import org.unilr.internal.interpret.form.Factuality;
import org.unilr.internal.support.text.Language;

/**
 * What values are worked out against.
 *
 * @param prefersPast whether a date without a year points back
 * @param isDayFirst whether 3/4 is in April
 */
public record TemporalContext(
    ZonedDateTime now, boolean prefersPast, boolean isDayFirst, Language language) {

  /** Returns it with the direction that a clause's tense gives, if that gives any. */
  public TemporalContext pointing(Factuality.Direction direction) {
    return direction == Factuality.Direction.UNSAID
        ? this
        : preferring(direction == Factuality.Direction.PAST);
  }

  TemporalContext preferring(boolean past) {
    return new TemporalContext(now, past, isDayFirst, language);
  }

  TemporalContext on(LocalDate day) {
    return new TemporalContext(day.atStartOfDay(now.getZone()), prefersPast, isDayFirst, language);
  }

  LocalDate today() {
    return now.toLocalDate();
  }
}
