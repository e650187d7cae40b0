package org.unilr.internal.grammar.rule;

import java.util.Locale;

/** What a text says of whether something is so. */
public enum Truth {
  YES,
  NO,
  OPEN;

  public Truth denied() {
    return this == YES ? NO : this == NO ? YES : OPEN;
  }

  public String written() {
    return name().toLowerCase(Locale.ROOT);
  }
}
