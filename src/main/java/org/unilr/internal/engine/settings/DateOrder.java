package org.unilr.internal.engine.settings;

/** Whether the month or the day comes first in figures. */
public enum DateOrder {
  /** As the grammar's language has it. */
  AUTO,
  MDY,
  DMY
}
