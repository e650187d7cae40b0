package org.unilr.internal.compiler.table;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.unilr.internal.support.collect.IntList;

/** Lists of ints, one after another in one array. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record IntRows(int[] starts, int[] values) {

  public int count() {
    return starts.length - 1;
  }

  /** Returns the index of a row's first value. */
  public int start(int row) {
    return starts[row];
  }

  public int end(int row) {
    return starts[row + 1];
  }

  public int value(int index) {
    return values[index];
  }

  public int valueCount() {
    return values.length;
  }

  public int[] row(int row) {
    return Arrays.copyOfRange(values, start(row), end(row));
  }

  void writeTo(List<int[]> arrays) {
    arrays.add(starts);
    arrays.add(values);
  }

  static IntRows readFrom(Iterator<int[]> arrays) {
    return new IntRows(arrays.next(), arrays.next());
  }

  /** Fills rows in order. */
  static final class Builder {
    private final IntList starts = new IntList();
    private final IntList values = new IntList();

    Builder() {
      starts.add(0);
    }

    void add(int value) {
      values.add(value);
    }

    void endRow() {
      starts.add(values.size());
    }

    IntRows build() {
      return new IntRows(starts.toArray(), values.toArray());
    }
  }
}
