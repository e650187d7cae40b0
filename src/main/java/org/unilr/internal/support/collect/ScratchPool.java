package org.unilr.internal.support.collect;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Supplier;

/**
 * Lends scratch space to threads, without a lock. A thread gets back what it had before, which its
 * core still has in its cache. Unlike a thread-local, nothing outlives the pool.
 */
public final class ScratchPool<T> {
  private record Idle<T>(T scratch, long thread) {}

  private final Supplier<T> maker;
  private final Deque<Idle<T>> idle = new ConcurrentLinkedDeque<>();

  public ScratchPool(Supplier<T> maker) {
    this.maker = maker;
  }

  @SuppressWarnings("ModifyCollectionInEnhancedForLoop") // The deque is a concurrent one.
  public T take() {
    long thread = Thread.currentThread().getId();
    for (Idle<T> candidate : idle) {
      if (candidate.thread == thread && idle.remove(candidate)) {
        return candidate.scratch;
      }
    }
    Idle<T> any = idle.pollLast();
    return any != null ? any.scratch : maker.get();
  }

  public void giveBack(T scratch) {
    idle.addFirst(new Idle<>(scratch, Thread.currentThread().getId()));
  }
}
