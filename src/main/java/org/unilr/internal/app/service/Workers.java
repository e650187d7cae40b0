package org.unilr.internal.app.service;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeoutException;

/**
 * A thread for each pipeline, and a short queue for them. The caller's thread only waits, so it can
 * answer on time whatever the work does.
 */
final class Workers {
  private static final long LONGEST_WAIT_MILLIS = 10_000;

  private final ThreadPoolExecutor threads;
  private final Semaphore places;
  private final long deadlineMillis;
  private final Set<FutureTask<?>> unanswered = ConcurrentHashMap.newKeySet();

  Workers(Service.Capacity capacity) {
    int count = capacity.pipelines();
    threads = new ThreadPoolExecutor(count, count, 0, MILLISECONDS, new LinkedBlockingQueue<>());
    places = new Semaphore(count + capacity.mostWaiting());
    deadlineMillis = capacity.requestMillis() == 0 ? Long.MAX_VALUE : capacity.requestMillis();
  }

  /**
   * Does some work as soon as a thread is free, or refuses it if too many requests wait already.
   *
   * @throws TimeoutException at the deadline, which also interrupts the work
   */
  <T> T run(Callable<T> work) throws TimeoutException {
    if (!places.tryAcquire()) {
      throw new Refusal(503, "too many requests are waiting; try again");
    }
    FutureTask<T> task = new FutureTask<>(work);
    unanswered.add(task);
    try {
      threads.execute(task);
      return await(task);
    } catch (RejectedExecutionException | CancellationException e) {
      throw new Refusal(503, Service.STOPPING);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Refusal(503, Service.STOPPING);
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    } finally {
      task.cancel(true);
      unanswered.remove(task);
      places.release();
    }
  }

  private <T> T await(FutureTask<T> task)
      throws InterruptedException, ExecutionException, TimeoutException {
    long patience = Math.min(LONGEST_WAIT_MILLIS, deadlineMillis);
    try {
      return task.get(patience, MILLISECONDS);
    } catch (TimeoutException e) {
      if (threads.remove(task)) {
        throw new Refusal(503, "the server is busy; try again");
      }
      return task.get(deadlineMillis - patience, MILLISECONDS);
    }
  }

  int waiting() {
    return threads.getQueue().size();
  }

  /** Refuses the requests that wait or run, and all later ones. */
  void stop() {
    threads.shutdown();
    unanswered.forEach(task -> task.cancel(true));
  }
}
