package org.unilr.internal.compiler.table;

import org.unilr.internal.support.collect.IntKey;

/** Bit sets of one size, one after another in one array. */
final class BitRows {
  private final int width;
  private final long[] longs;

  BitRows(int rows, int bits) {
    width = width(bits);
    longs = new long[rows * width];
  }

  static int width(int bits) {
    return (bits + Long.SIZE - 1) / Long.SIZE;
  }

  void set(int row, int bit) {
    longs[row * width + bit / Long.SIZE] |= 1L << bit;
  }

  void copy(int row, BitRows other, int otherRow) {
    System.arraycopy(other.longs, otherRow * width, longs, row * width, width);
  }

  /** Adds another row's bits, and tells whether any was new. */
  boolean unite(int row, BitRows other, int otherRow) {
    int to = row * width;
    int from = otherRow * width;
    long added = 0;
    for (int i = 0; i < width; i++) {
      added |= other.longs[from + i] & ~longs[to + i];
      longs[to + i] |= other.longs[from + i];
    }
    return added != 0;
  }

  /** Returns a row as ints. */
  IntKey key(int row) {
    int[] halves = new int[2 * width];
    for (int i = 0; i < halves.length; i++) {
      halves[i] = (int) (longs[row * width + i / 2] >>> (Integer.SIZE * (i % 2)));
    }
    return new IntKey(halves);
  }
}
