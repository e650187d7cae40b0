package org.unilr.internal.engine.settings;

/** Which way a date without a year points, where the sentence does not say. */
public enum Preference {
  FUTURE,
  PAST
}
