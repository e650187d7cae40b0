package org.unilr.internal.support.collect;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Values by number, each made on first use. Threads may race, since they make the same. */
public final class LazyArray<T> {
  private final AtomicReferenceArray<@Nullable T> values;
  private final IntFunction<T> maker;

  public LazyArray(int size, IntFunction<T> maker) {
    values = new AtomicReferenceArray<>(size);
    this.maker = maker;
  }

  public T get(int index) {
    T value = values.get(index);
    if (value == null) {
      value = maker.apply(index);
      values.set(index, value);
    }
    return value;
  }
}
