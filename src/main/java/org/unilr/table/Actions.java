package org.unilr.table;

import java.util.Iterator;
import java.util.List;

/** What each state does on which lookaheads. Lookahead sets are ground, and go by number. */
public final class Actions {
  private final int[] shiftSets;
  private final Rows reductions;
  private final Rows emptyReductions;
  private final Rows sets;

  Actions(int[] shiftSets, Rows reductions, Rows emptyReductions, Rows sets) {
    this.shiftSets = shiftSets;
    this.reductions = reductions;
    this.emptyReductions = emptyReductions;
    this.sets = sets;
  }

  /** Returns the set that a state can shift, at once or after empty phrases. */
  public int shiftSet(int state) {
    return shiftSets[state];
  }

  /**
   * Returns, for each state, items alternating with their sets: the kernel items that are complete,
   * or whose rest can be empty.
   */
  public Rows reductions() {
    return reductions;
  }

  /** Returns, in the same form, the items of the empty productions that each state predicts. */
  public Rows emptyReductions() {
    return emptyReductions;
  }

  public int setCount() {
    return sets.count();
  }

  public boolean contains(int set, int lookahead) {
    return (sets.value(sets.start(set) + (lookahead >>> 5)) & (1 << lookahead)) != 0;
  }

  void writeTo(List<int[]> arrays) {
    arrays.add(shiftSets);
    reductions.writeTo(arrays);
    emptyReductions.writeTo(arrays);
    sets.writeTo(arrays);
  }

  static Actions readFrom(Iterator<int[]> arrays) {
    return new Actions(
        arrays.next(), Rows.readFrom(arrays), Rows.readFrom(arrays), Rows.readFrom(arrays));
  }
}
