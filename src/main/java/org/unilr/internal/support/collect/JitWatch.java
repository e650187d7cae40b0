package org.unilr.internal.support.collect;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Leaves the last core to the JVM's compiler while that is busy. A worker there would slow the
 * compiler, and until code is optimized, threads that share it slow each other too.
 */
final class JitWatch {
  private static final long WINDOW_MILLIS = 500;

  /** The compiler is busy if it works for longer than this in one window. */
  private static final long BUSY_MILLIS = 200;

  private static volatile boolean hasCalmed;

  private JitWatch() {}

  /** Returns when the compiler has once been calm, or when there is no work left to join. */
  static void awaitCalm(CountDownLatch drained) {
    CompilationMXBean compiler = hasCalmed ? null : ManagementFactory.getCompilationMXBean();
    if (compiler == null || !compiler.isCompilationTimeMonitoringSupported()) {
      return;
    }
    try {
      long before = compiler.getTotalCompilationTime();
      while (!hasCalmed && !drained.await(WINDOW_MILLIS, TimeUnit.MILLISECONDS)) {
        long now = compiler.getTotalCompilationTime();
        if (now - before < BUSY_MILLIS) {
          hasCalmed = true;
        }
        before = now;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
