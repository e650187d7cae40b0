package org.unilr.ranking;

import java.util.List;
import org.unilr.collect.Numbering;

/** The weights of a log-linear model, by feature. Immutable once it is read. */
public final class Model {
  /** The number of a name that the model has not seen. */
  private static final int UNSEEN = -1;

  private final Numbering<String> names = new Numbering<>();

  /** Keys alternate with the bits of their weights, so that a look-up touches one cache line. */
  private final long[] slots;

  Model(int features) {
    slots = new long[8 * Integer.highestOneBit(Math.max(1, features))];
  }

  void put(Template template, List<String> parts, double weight) {
    int[] numbers = new int[4];
    for (int i = 0; i < parts.size(); i++) {
      numbers[i] = names.number(parts.get(i));
    }
    long key = template.key(numbers[0], numbers[1], numbers[2], numbers[3]);
    int slot = find(key);
    slots[slot] = key;
    slots[slot + 1] = Double.doubleToRawLongBits(weight);
  }

  int numberOf(String name) {
    return Math.max(UNSEEN, names.find(name));
  }

  double weight(Template template, int first, int second, int third, int fourth) {
    return (first | second | third | fourth) < 0
        ? 0
        : Double.longBitsToDouble(slots[find(template.key(first, second, third, fourth)) + 1]);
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
