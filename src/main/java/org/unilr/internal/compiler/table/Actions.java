package org.unilr.internal.compiler.table;

import java.util.Iterator;
import java.util.List;
import org.unilr.internal.support.collect.IntKey;

/**
 * What each state does on which lookaheads. Each distinct set of lookaheads is stored once, and has
 * a number.
 */
public final class Actions {
  private final int[] shiftSets;
  private final IntRows reductions;
  private final IntRows emptyReductions;

  /** For each lookahead, a bit for each set. A position asks many sets about few lookaheads. */
  private final int[] setsByLookahead;

  private final int setCount;
  private final int rowWidth;

  private Actions(
      int[] shiftSets,
      IntRows reductions,
      IntRows emptyReductions,
      int[] setsByLookahead,
      int setCount) {
    this.shiftSets = shiftSets;
    this.reductions = reductions;
    this.emptyReductions = emptyReductions;
    this.setsByLookahead = setsByLookahead;
    this.setCount = setCount;
    rowWidth = rowWidth(setCount);
  }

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
    return (setCount + Integer.SIZE - 1) / Integer.SIZE;
  }

  /** Returns the set that a state can shift, at once or after empty phrases. */
  public int shiftSet(int state) {
    return shiftSets[state];
  }

  /**
   * Returns, for each state, items alternating with their sets: the kernel items that are complete,
   * or whose rest can be empty.
   */
  public IntRows reductions() {
    return reductions;
  }

  /** Returns, in the same form, the items of the empty productions that each state predicts. */
  public IntRows emptyReductions() {
    return emptyReductions;
  }

  public int setCount() {
    return setCount;
  }

  public boolean contains(int set, int lookahead) {
    return (setsByLookahead[lookahead * rowWidth + (set >>> 5)] & (1 << set)) != 0;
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
