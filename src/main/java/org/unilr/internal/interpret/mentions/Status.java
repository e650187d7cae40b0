package org.unilr.internal.interpret.mentions;

import java.util.Locale;
import org.unilr.internal.grammar.rule.Truth;

/** Whether a text says that there is such a thing as a phrase names. */
public enum Status {
  PRESENT,
  ABSENT,
  POSSIBLE,
  HYPOTHETICAL;

  public String written() {
    return name().toLowerCase(Locale.ROOT);
  }

  static Status of(Truth truth) {
    return truth == Truth.YES ? PRESENT : truth == Truth.NO ? ABSENT : POSSIBLE;
  }

  public Truth truth() {
    return this == PRESENT ? Truth.YES : this == ABSENT ? Truth.NO : Truth.OPEN;
  }
}
