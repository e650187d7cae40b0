package org.unilr.internal.support.limit;

/** Hears how far a long job has got. */
public interface Progress {
  /** Ignores all reports. */
  Progress SILENT = (stage, done, total) -> {};

  /** The total of a stage may grow while it runs. */
  void report(String stage, long done, long total);
}
