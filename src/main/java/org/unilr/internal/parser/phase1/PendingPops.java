package org.unilr.internal.parser.phase1;

import org.unilr.internal.compiler.table.RuleSignatures;
import org.unilr.internal.support.collect.IntRecords;
import org.unilr.internal.support.collect.LongList;

/** Reductions that wait to pop a daughter which covers words. */
final class PendingPops {
  private static final int ITEM = 0;
  private static final int REST = 1;
  private static final int VISIT = 2;
  private static final int PHRASES = 3;

  private static final int ONES = 0;
  private static final int ZEROS = 1;
  private static final int MASK = 2;
  private static final int VARIANTS = 3;
  private static final int LONGS = 4;

  private final IntRecords pops = new IntRecords(4);
  private final LongList longs = new LongList();

  void add(int item, int rest, int visit, int phrases, RuleSignatures.Fit fit, long mask) {
    int pop = pops.add();
    pops.set(pop, ITEM, item);
    pops.set(pop, REST, rest);
    pops.set(pop, VISIT, visit);
    pops.set(pop, PHRASES, phrases);
    longs.add(fit.ones);
    longs.add(fit.zeros);
    longs.add(mask);
    longs.add(fit.variants);
  }

  void clear() {
    pops.truncate(0);
    longs.truncate(0);
  }

  int size() {
    return pops.size();
  }

  int item(int pop) {
    return pops.get(pop, ITEM);
  }

  /** Returns the node for what follows the item's dot. */
  int rest(int pop) {
    return pops.get(pop, REST);
  }

  /** Returns the visit of that node that asked for the pop. A later visit supersedes it. */
  int visit(int pop) {
    return pops.get(pop, VISIT);
  }

  /** Returns the first of the phrases that may be the daughter. */
  int phrases(int pop) {
    return pops.get(pop, PHRASES);
  }

  void restoreFit(int pop, RuleSignatures.Fit fit) {
    fit.set(
        longs.get(LONGS * pop + VARIANTS),
        longs.get(LONGS * pop + ONES),
        longs.get(LONGS * pop + ZEROS));
  }

  long mask(int pop) {
    return longs.get(LONGS * pop + MASK);
  }
}
