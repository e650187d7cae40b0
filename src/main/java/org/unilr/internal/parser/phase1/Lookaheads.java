package org.unilr.internal.parser.phase1;

import java.util.List;
import org.unilr.internal.compiler.table.Actions;
import org.unilr.internal.compiler.table.Backbone;
import org.unilr.internal.compiler.table.ParseTable;
import org.unilr.internal.input.lexicon.Lattice;

/**
 * All the lookahead symbols of the next word at once. A set of them is a mask with a bit for each
 * edge that starts there; past 64 edges, bits are shared, which only admits more.
 */
public final class Lookaheads {
  public static final long ALL = -1L;

  private final Backbone backbone;
  private final Actions actions;

  /**
   * A cache for {@link #within}. For each set it has the stamp of the last question, and the
   * answer.
   */
  private final long[] stampAndMaskBySet;

  private long stamp;
  private int[] symbols = new int[Long.SIZE];
  private int count;
  private long open;

  public Lookaheads(ParseTable table) {
    backbone = table.backbone();
    actions = table.actions();
    stampAndMaskBySet = new long[2 * actions.setCount()];
  }

  /** Treats the next word as a member of every set. */
  void admitAll() {
    stamp++;
    count = 0;
    open = ALL;
  }

  public void moveTo(Lattice lattice, int position) {
    stamp++;
    open = 0;
    List<Lattice.Edge> edges = lattice.startingAt(position);
    count = edges.size();
    if (count > symbols.length) {
      symbols = new int[count];
    }
    for (int i = 0; i < count; i++) {
      symbols[i] = backbone.lookaheadOf(edges.get(i).group().symbol());
    }
    if (position == lattice.length()) {
      symbols[count++] = backbone.lookaheadOf(Backbone.END);
    }
  }

  /** Returns those of the lookaheads that one of the table's sets holds. */
  public long within(int set) {
    if (count == 1) {
      return actions.contains(set, symbols[0]) ? 1 : 0;
    }
    return stampAndMaskBySet[2 * set] == stamp ? stampAndMaskBySet[2 * set + 1] : intersect(set);
  }

  private long intersect(int set) {
    long mask = open;
    for (int i = 0; i < count; i++) {
      mask |= actions.contains(set, symbols[i]) ? 1L << i : 0;
    }
    stampAndMaskBySet[2 * set] = stamp;
    stampAndMaskBySet[2 * set + 1] = mask;
    return mask;
  }
}
