package org.unilr.internal.support.collect;

import java.util.Arrays;

/** Fixed-width records of ints in one array, so that a record's fields share a cache line. */
public final class IntRecords {
  private final int width;
  private int[] fields;
  private int size;

  public IntRecords(int width) {
    this.width = width;
    this.fields = new int[width * 64];
  }

  /** Appends a record, whose fields the caller must all set, and returns its index. */
  public int add() {
    if ((size + 1) * width > fields.length) {
      fields = Arrays.copyOf(fields, (size + size / 2) * width);
    }
    return size++;
  }

  public int get(int record, int field) {
    assert record < size && field < width;
    return fields[record * width + field];
  }

  public void set(int record, int field, int value) {
    assert record < size && field < width;
    fields[record * width + field] = value;
  }

  public int size() {
    return size;
  }

  /** Forgets every record from {@code newSize} on. */
  public void truncate(int newSize) {
    assert 0 <= newSize && newSize <= size : newSize + " is past " + size;
    size = newSize;
  }
}
