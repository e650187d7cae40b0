package org.unilr.lr;

import java.util.Arrays;
import java.util.List;
import org.unilr.lexicon.Lattice;
import org.unilr.table.Actions;
import org.unilr.table.Backbone;
import org.unilr.table.ParseTable;

/**
 * All the lookahead symbols of the next word at once. A set of them is a mask with a bit for each
 * edge that starts there; past 64 edges, bits are shared, which only admits more.
 */
public final class Lookaheads {
  public static final long ALL = -1L;

  private final Backbone backbone;
  private final Actions actions;
  private final long[] maskBySet;
  private final int[] stampBySet;
  private int stamp;
  private int[] symbols = new int[Long.SIZE];
  private int count;
  private long open;

  public Lookaheads(ParseTable table) {
    backbone = table.backbone();
    actions = table.actions();
    maskBySet = new long[actions.setCount()];
    stampBySet = new int[actions.setCount()];
  }

  /** Takes the next word to be in every set. */
  void admitAll() {
    forget();
    count = 0;
    open = ALL;
  }

  private void forget() {
    if (++stamp == Integer.MAX_VALUE) {
      Arrays.fill(stampBySet, 0);
      stamp = 1;
    }
  }

  public void moveTo(Lattice lattice, int position) {
    forget();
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
    return stampBySet[set] == stamp ? maskBySet[set] : intersect(set);
  }

  private long intersect(int set) {
    long mask = open;
    for (int i = 0; i < count; i++) {
      mask |= actions.contains(set, symbols[i]) ? 1L << i : 0;
    }
    stampBySet[set] = stamp;
    maskBySet[set] = mask;
    return mask;
  }
}
