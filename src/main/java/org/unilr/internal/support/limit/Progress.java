package org.unilr.internal.support.limit;

/** Receives the progress of a long job. */
public interface Progress {
  /** Ignores all reports. */
  Progress SILENT = (stage, done, total) -> {};

  /** The total of a stage may grow while it runs. */
  void report(String stage, long done, long total);
}
