package org.unilr.internal.support.limit;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.unilr.internal.support.collect.Interrupts;

/**
 * Runs recursive work whose depth is known to be large on a thread with a stack to match. The
 * caller waits, so no work goes on after the call.
 */
public final class DeepStack {
  /** What the stack of any thread is trusted to hold. */
  private static final int SAFE_DEPTH = Limits.DEFAULT_TERM_DEPTH;

  private static final long BYTES_PER_LEVEL = 2048;
  private static final long MOST_BYTES = 2L << 30;

  private DeepStack() {}

  public static <T> T call(long depth, Supplier<T> work) {
    if (depth <= SAFE_DEPTH) {
      return work.get();
    }
    long bytes = Math.min(MOST_BYTES, (depth + SAFE_DEPTH) * BYTES_PER_LEVEL);
    List<Thread> worker = new ArrayList<>(1);
    return Interrupts.await(
        CompletableFuture.supplyAsync(
            work, task -> worker.add(Interrupts.start(task, "unilr-deep", bytes))),
        worker);
  }
}
