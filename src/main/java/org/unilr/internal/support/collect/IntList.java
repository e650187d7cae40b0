package org.unilr.internal.support.collect;

import java.util.Arrays;

/** A growable array of ints, which also serves as a stack. */
public final class IntList {
  private int[] values;
  private int size;

  public IntList() {
    this(16);
  }

  public IntList(int capacity) {
    values = new int[Math.max(1, capacity)];
  }

  /** Appends a value and returns its index. */
  public int add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size * 2);
    }
    values[size] = value;
    return size++;
  }

  public int get(int index) {
    assert index < size : index + " is past " + size;
    return values[index];
  }

  public void set(int index, int value) {
    assert index < size : index + " is past " + size;
    values[index] = value;
  }

  public int pop() {
    assert size > 0 : "the list is empty";
    return values[--size];
  }

  public int last() {
    assert size > 0 : "the list is empty";
    return values[size - 1];
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }

  /** Hands over the values and empties the list, without a copy if they fill their array. */
  public int[] release() {
    int[] released = size == values.length ? values : toArray();
    values = new int[1];
    size = 0;
    return released;
  }
}
