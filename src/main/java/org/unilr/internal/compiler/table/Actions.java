package org.unilr.internal.compiler.table;

import java.util.Iterator;
import java.util.List;
import org.unilr.internal.support.collect.IntKey;

/**
 * What each state does on which lookaheads. Each distinct set of lookaheads is stored once, and has
 * a number.
 *
 * @param reductions for each state, items alternating with their sets: the kernel items that are
 *     complete, or whose rest can be empty
 * @param emptyReductions in the same form, the items of the empty productions that it predicts
 * @param setsByLookahead for each lookahead, a bit for each set. A position asks many sets about
 *     few lookaheads
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Actions(
    int[] shiftSets,
    IntRows reductions,
    IntRows emptyReductions,
    int[] setsByLookahead,
    int setCount) {

  /**
   * Packs the actions.
   *
   * @param sets the lookahead sets, each as ints with a bit for each lookahead
   */
  static Actions of(
      int[] shiftSets, IntRows reductions, IntRows emptyReductions, List<IntKey> sets) {
    int width = rowWidth(sets.size());
    int[] setsByLookahead = new int[width * Integer.SIZE * sets.get(0).values().length];
    for (int set = 0; set < sets.size(); set++) {
      int[] ints = sets.get(set).values();
      for (int index = 0; index < ints.length; index++) {
        for (int bits = ints[index]; bits != 0; bits &= bits - 1) {
          int lookahead = Integer.SIZE * index + Integer.numberOfTrailingZeros(bits);
          setsByLookahead[lookahead * width + (set >>> 5)] |= 1 << set;
        }
      }
    }
    return new Actions(shiftSets, reductions, emptyReductions, setsByLookahead, sets.size());
  }

  private static int rowWidth(int setCount) {
    return (setCount + Integer.SIZE - 1) >>> 5;
  }

  /** Returns the set that a state can shift, at once or after empty phrases. */
  public int shiftSet(int state) {
    return shiftSets[state];
  }

  public boolean contains(int set, int lookahead) {
    return (setsByLookahead[lookahead * rowWidth(setCount) + (set >>> 5)] & (1 << set)) != 0;
  }

  void writeTo(List<int[]> arrays) {
    arrays.add(shiftSets);
    reductions.writeTo(arrays);
    emptyReductions.writeTo(arrays);
    arrays.add(setsByLookahead);
    arrays.add(new int[] {setCount});
  }

  static Actions readFrom(Iterator<int[]> arrays) {
    return new Actions(
        arrays.next(),
        IntRows.readFrom(arrays),
        IntRows.readFrom(arrays),
        arrays.next(),
        arrays.next()[0]);
  }
}
