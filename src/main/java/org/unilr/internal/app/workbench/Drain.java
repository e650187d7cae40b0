package org.unilr.internal.app.workbench;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/**
 * Counts the requests in hand, so that a server can finish them before it stops. Java 17's own
 * {@code HttpServer.stop} waits out its whole delay when there are none.
 */
final class Drain {
  private int inHand;
  private boolean hasBegun;

  /** Admits a request, which must then leave, unless the drain has begun. */
  synchronized boolean enter() {
    inHand += hasBegun ? 0 : 1;
    return !hasBegun;
  }

  synchronized void leave() {
    inHand--;
    notifyAll();
  }

  synchronized boolean hasBegun() {
    return hasBegun;
  }

  /** Admits no more requests, and waits at most so long for the others. */
  synchronized void await(Duration patience) {
    hasBegun = true;
    long end = System.nanoTime() + patience.toNanos();
    try {
      while (inHand > 0 && end - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
