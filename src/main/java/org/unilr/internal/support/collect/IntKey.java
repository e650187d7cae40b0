package org.unilr.internal.support.collect;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An int array as a hash key. The array must not change afterwards. */
public final class IntKey {
  private final int[] values;
  private final int hash;

  public IntKey(int... values) {
    this.values = values;
    int mixed = 0;
    for (int value : values) {
      mixed = (mixed + value + 1) * 0x9E3779B1;
    }
    this.hash = mixed;
  }

  public int[] values() {
    return values;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IntKey key && hash == key.hash && Arrays.equals(values, key.values);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
