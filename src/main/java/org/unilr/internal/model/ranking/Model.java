package org.unilr.internal.model.ranking;

import java.util.List;
import org.unilr.internal.support.collect.Numbering;

/** The weights of a log-linear model, by feature. Immutable once it is read. */
public final class Model {
  /** The number of a name that the model has not seen. */
  private static final int UNSEEN = -1;

  public final NgramModel ngrams = new NgramModel();
  private final Numbering<String> names = new Numbering<>();

  /** Keys alternate with the bits of their weights, so that a look-up touches one cache line. */
  private final long[] slots;

  /**
   * A Bloom filter over the keys. Most features have no weight, and it says so without leaving the
   * processor's cache.
   */
  private final long[] bloom;

  /** Whether it has more than counts of words. */
  boolean ranks;

  Model(int features) {
    int size = Integer.highestOneBit(Math.max(4, features));
    slots = new long[8 * size];
    bloom = new long[size / 4];
  }

  void put(Template template, List<String> parts, double weight) {
    if (template == Template.SHIFT_WORD && WordCounts.isContext(parts.get(0))) {
      ngrams.put(parts.get(0), parts.get(1), weight);
      return;
    }
    ranks = true;
    int[] numbers = new int[4];
    for (int i = 0; i < parts.size(); i++) {
      numbers[i] = names.number(parts.get(i));
    }
    long key = template.key(numbers[0], numbers[1], numbers[2], numbers[3]);
    int slot = find(key);
    bloom[bloomIndex(key)] |= bloomBits(key);
    slots[slot] = key;
    slots[slot + 1] = Double.doubleToRawLongBits(weight);
  }

  int numberOf(String name) {
    return Math.max(UNSEEN, names.find(name));
  }

  double weight(Template template, int first, int second, int third, int fourth) {
    if ((first | second | third | fourth) < 0) {
      return 0;
    }
    long key = template.key(first, second, third, fourth);
    return (bloomBits(key) & ~bloom[bloomIndex(key)]) != 0
        ? 0
        : Double.longBitsToDouble(slots[find(key) + 1]);
  }

  private int bloomIndex(long key) {
    return (int) (key >>> 13) & (bloom.length - 1);
  }

  private static long bloomBits(long key) {
    return 1L << (key >>> 1) | 1L << (key >>> 7);
  }

  private int find(long key) {
    int mask = slots.length - 2;
    int slot = (int) (key >>> 32) & mask;
    while (slots[slot] != key && slots[slot] != 0) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }
}
