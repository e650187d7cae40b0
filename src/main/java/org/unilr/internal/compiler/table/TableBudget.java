package org.unilr.internal.compiler.table;

import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Place;
import org.unilr.internal.support.limit.Progress;

/** Stops a grammar whose tables explode before they exhaust the heap. */
final class TableBudget {
  private static final long MOST_BYTES = 512L << 20;

  /** Arrays double as they grow, and are copied once more at the end. */
  private static final int HEAP_PER_TABLE_BYTE = 4;

  private final Place start;
  private final Progress progress;
  private final long allowed =
      Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / HEAP_PER_TABLE_BYTE);
  private long spent;

  TableBudget(Place start, Progress progress) {
    this.start = start;
    this.progress = progress;
  }

  void spend(long ints) {
    spent += ints * Integer.BYTES;
    if (spent > allowed) {
      throw new InvalidInputException(
          start,
          "the LR tables of this grammar pass the limit of " + (allowed >> 20) + " MB",
          "the limit is a quarter of the Java heap, and at most "
              + (MOST_BYTES >> 20)
              + " MB; many long rules that overlap in different ways multiply the states");
    }
  }

  void report(String stage, long done, long total) {
    progress.report(stage, done, total);
  }
}
