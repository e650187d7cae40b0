package org.unilr.table;

/** Hears how far the building of tables has got. */
public interface Progress {
  /** Ignores all reports. */
  Progress SILENT = (stage, done, total) -> {};

  /** The total of a stage may grow while it runs. */
  void report(String stage, long done, long total);
}
