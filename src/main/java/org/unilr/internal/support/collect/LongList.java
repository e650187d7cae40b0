package org.unilr.internal.support.collect;

import java.util.Arrays;

/** A growable array of longs. */
public final class LongList {
  private long[] values = new long[16];
  private int size;

  /** Appends a value and returns its index. */
  public int add(long value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size * 2);
    }
    values[size] = value;
    return size++;
  }

  public long get(int index) {
    assert index < size : index + " is past " + size;
    return values[index];
  }

  public void set(int index, long value) {
    assert index < size : index + " is past " + size;
    values[index] = value;
  }

  /**
   * Returns the first index in a range whose value has one of some bits, or else the range's end.
   */
  public int nextWith(long bits, int from, int end) {
    assert end <= size : end + " is past " + size;
    int index = from;
    while (index < end && (values[index] & bits) == 0) {
      index++;
    }
    return index;
  }

  public int size() {
    return size;
  }

  /** Forgets every value from {@code newSize} on. */
  public void truncate(int newSize) {
    assert 0 <= newSize && newSize <= size : newSize + " is past " + size;
    size = newSize;
  }
}
