package org.unilr.internal.support.collect;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Works through jobs on several threads, and hands the results over in the order of the jobs. The
 * threads fetch and hand over themselves, one at a time, so that no core goes to coordination.
 */
public final class OrderedWork<J, R> {
  private static final int MOST_AHEAD_PER_THREAD = 32;

  private final Supplier<@Nullable J> source;
  private final Consumer<R> sink;
  private final Semaphore room;
  private final Object fetching = new Object();
  private final Map<Long, R> resultByTicket = new HashMap<>();
  private final CompletableFuture<Boolean> outcome = new CompletableFuture<>();
  private final AtomicInteger running;
  private long fetched;
  private long delivered;

  private OrderedWork(int threads, Supplier<@Nullable J> source, Consumer<R> sink) {
    this.source = source;
    this.sink = sink;
    room = new Semaphore(threads * MOST_AHEAD_PER_THREAD);
    running = new AtomicInteger(threads);
  }

  /**
   * Runs until the source returns null, or passes on the first exception.
   *
   * @param workers called once on each thread, for the function that does its jobs
   */
  public static <J, R> void run(
      int threads,
      Supplier<@Nullable J> source,
      Supplier<Function<J, R>> workers,
      Consumer<R> sink) {
    if (threads <= 1) {
      Function<J, R> worker = workers.get();
      for (J job = source.get(); job != null; job = source.get()) {
        sink.accept(worker.apply(job));
      }
      return;
    }
    OrderedWork<J, R> work = new OrderedWork<>(threads, source, sink);
    List<Thread> started = new ArrayList<>(threads);
    for (int i = 0; i < threads; i++) {
      started.add(
          Interrupts.start(
              () -> {
                Thread.currentThread()
                    .setUncaughtExceptionHandler((failed, cause) -> work.fail(cause));
                work.work(workers.get());
              },
              "unilr-worker-" + i,
              0));
    }
    Interrupts.await(work.outcome, started);
  }

  private void work(Function<J, R> worker) {
    while (!outcome.isDone()) {
      room.acquireUninterruptibly();
      J job;
      long ticket;
      synchronized (fetching) {
        job = outcome.isDone() ? null : source.get();
        ticket = fetched++;
      }
      if (job == null) {
        room.release();
        break;
      }
      deliver(ticket, worker.apply(job));
    }
    if (running.decrementAndGet() == 0) {
      outcome.complete(true);
    }
  }

  private synchronized void deliver(long ticket, R result) {
    resultByTicket.put(ticket, result);
    while (!outcome.isDone() && resultByTicket.containsKey(delivered)) {
      sink.accept(requireNonNull(resultByTicket.remove(delivered)));
      delivered++;
      room.release();
    }
  }

  private synchronized void fail(Throwable cause) {
    outcome.completeExceptionally(cause);
    room.release(running.get());
  }
}
