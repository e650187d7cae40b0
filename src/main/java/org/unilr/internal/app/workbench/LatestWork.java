package org.unilr.internal.app.workbench;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Stops the work for a request when the same page asks anew, as it does while someone types. */
final class LatestWork {
  private record Job(long ticket, Thread thread) {}

  private final Map<String, Job> jobByLane = new HashMap<>();

  /**
   * Returns the work's result, or nothing if a request with a higher ticket has come into its lane.
   * The work must end soon when its thread is interrupted.
   */
  <T> Optional<T> run(String lane, long ticket, Supplier<T> work) {
    Job job = new Job(ticket, Thread.currentThread());
    if (!enter(lane, job)) {
      return Optional.empty();
    }
    T result;
    try {
      result = work.get();
    } catch (RuntimeException | Error e) {
      if (leave(lane, job)) {
        throw e;
      }
      return Optional.empty();
    }
    return leave(lane, job) ? Optional.of(result) : Optional.empty();
  }

  private synchronized boolean enter(String lane, Job job) {
    Job running = jobByLane.get(lane);
    if (running != null) {
      if (running.ticket > job.ticket) {
        return false;
      }
      running.thread.interrupt();
    }
    jobByLane.put(lane, job);
    return true;
  }

  /** Tells whether the job is still the latest. An interrupt that stayed would close its socket. */
  private synchronized boolean leave(String lane, Job job) {
    Thread.interrupted();
    return jobByLane.remove(lane, job);
  }
}
