package org.unilr.internal.support.collect;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;

/** Passes a thread's interrupts on to the threads that work for it. */
public final class Interrupts {
  private Interrupts() {}

  /**
   * Waits for what some threads work out. An interrupt is passed on to them, and stays set here.
   */
  public static <T> T await(CompletableFuture<T> outcome, List<Thread> workers) {
    try {
      try {
        return outcome.get();
      } catch (InterruptedException e) {
        workers.forEach(Thread::interrupt);
        Thread.currentThread().interrupt();
        return outcome.join();
      }
    } catch (ExecutionException | CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new CompletionException(e.getCause());
    }
  }

  /** Starts a thread, which is interrupted from its first step if this one is. */
  public static Thread start(Runnable work, String name, long stackBytes) {
    boolean interrupted = Thread.currentThread().isInterrupted();
    Thread thread =
        new Thread(
            null,
            () -> {
              if (interrupted) {
                Thread.currentThread().interrupt();
              }
              work.run();
            },
            name,
            stackBytes);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
