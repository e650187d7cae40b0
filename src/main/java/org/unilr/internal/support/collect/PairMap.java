package org.unilr.internal.support.collect;

import java.util.Arrays;

/** A hash map from a pair of ints to an int, which is emptied in constant time. */
public final class PairMap {
  /** What {@link #get} returns for a missing key. */
  public static final int ABSENT = Integer.MIN_VALUE;

  private static final int WIDTH = 4;
  private static final int FIRST = 1;
  private static final int SECOND = 2;
  private static final int VALUE = 3;
  private static final int SMALL = 1 << 12;
  private static final int PATIENCE = 16;

  // Invariant: a slot is in use exactly if its first int equals `generation`.
  private int[] slots;
  private int generation = 1;
  private int size;
  private int sparseUses;

  public PairMap() {
    this(128);
  }

  /** Has room for about so many keys before it grows. */
  public PairMap(int keys) {
    slots = new int[WIDTH * 2 * Integer.highestOneBit(Math.max(1, keys))];
  }

  public int get(int first, int second) {
    int slot = find(first, second);
    return slots[slot] == generation ? slots[slot + VALUE] : ABSENT;
  }

  public void put(int first, int second, int value) {
    assert value != ABSENT : "this value would read as a missing key";
    int slot = find(first, second);
    slots[slot + VALUE] = value;
    if (slots[slot] != generation) {
      slots[slot] = generation;
      slots[slot + FIRST] = first;
      slots[slot + SECOND] = second;
      if (++size * WIDTH * 2 > slots.length) {
        grow();
      }
    }
  }

  /** Returns a key's value, which for a new key is the number of keys before it. */
  public int number(int first, int second) {
    int known = get(first, second);
    if (known != ABSENT) {
      return known;
    }
    put(first, second, size);
    return size - 1;
  }

  public int size() {
    return size;
  }

  public void clear() {
    // One huge sentence must not leave all later ones with their keys scattered beyond the
    // processor's cache.
    sparseUses = slots.length > SMALL && size * WIDTH * 16 < slots.length ? sparseUses + 1 : 0;
    if (sparseUses == PATIENCE) {
      slots = new int[slots.length / 4];
      sparseUses = 0;
    }
    size = 0;
    if (++generation == Integer.MAX_VALUE) {
      Arrays.fill(slots, 0);
      generation = 1;
    }
  }

  private int find(int first, int second) {
    int[] table = slots;
    assert 2 * size * WIDTH <= table.length : "at most half the slots are in use, so a search ends";
    int mask = table.length - WIDTH;
    int slot = (int) (((((long) first << 32) + second) * 0x9E3779B97F4A7C15L) >>> 32) * 0x85EBCA6B;
    slot = (slot ^ (slot >>> 15)) & mask;
    while (table[slot] == generation
        && (table[slot + FIRST] != first || table[slot + SECOND] != second)) {
      slot = (slot + WIDTH) & mask;
    }
    return slot;
  }

  private void grow() {
    assert Integer.bitCount(slots.length) == 1 : "the mask needs a power of two";
    int[] old = slots;
    slots = new int[old.length * 2];
    for (int slot = 0; slot < old.length; slot += WIDTH) {
      if (old[slot] == generation) {
        System.arraycopy(old, slot, slots, find(old[slot + FIRST], old[slot + SECOND]), WIDTH);
      }
    }
  }
}
