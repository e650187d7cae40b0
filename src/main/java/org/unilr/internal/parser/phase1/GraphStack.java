package org.unilr.internal.parser.phase1;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.unilr.internal.compiler.encoding.Signature;
import org.unilr.internal.compiler.table.Actions;
import org.unilr.internal.compiler.table.Automaton;
import org.unilr.internal.compiler.table.Backbone;
import org.unilr.internal.compiler.table.IntRows;
import org.unilr.internal.compiler.table.ParseTable;
import org.unilr.internal.parser.forest.Forest;
import org.unilr.internal.support.collect.IntList;
import org.unilr.internal.support.collect.IntRecords;
import org.unilr.internal.support.collect.LongList;
import org.unilr.internal.support.collect.PairMap;
import org.unilr.internal.support.limit.Budget;

/**
 * The graph-structured stack. A level holds the states reached at one position, each once, with the
 * lookaheads on which it may go on.
 *
 * <p>All edges that leave one level over one symbol are kept as one bundle, whichever states they
 * join. A bundle knows the states that it leads to and the union of their kernels, which is all
 * that popping needs. So a reduction is done once, and not once for each stack below it.
 */
final class GraphStack {
  private static final int FIRST_TARGET = 0;
  private static final int END_TARGET = 1;
  private static final int FIRST_LONG = 2;
  private static final int LATEST_PHRASE = 3;

  private final ParseTable table;
  private final Automaton automaton;
  private final Actions actions;
  private final Lookaheads lookaheads;
  private final int[] emptySymbols;

  private final IntList levelStarts = new IntList();
  private final IntList states = new IntList();
  private int endBeforeEmpties;
  private final LongList masks = new LongList();

  /**
   * For each state of a closed level, the {@link Automaton#symbolBits} on which it may add a target
   * to those of the states before it.
   */
  private final LongList newSymbols = new LongList();

  /**
   * The index in {@code states} of a closure's first state on the last closed level, if it has one
   * there.
   */
  private final int[] indexByClosure;

  // Invariant: a state is on the open level exactly if its entry here points at it in `states`,
  // at or after the level's start. So nothing has to be cleared between levels.
  private final int[] indexByState;
  private final int[] targetIndexByState;

  private final PairMap bundleByLevelAndSymbol = new PairMap();
  private final IntRecords bundles = new IntRecords(4);
  private final IntList targets = new IntList();

  /**
   * For each bundle: two longs for the signature that its edges ask of a phrase, and then a bit set
   * of the kernel items of its target states.
   */
  private final LongList longs = new LongList();

  GraphStack(ParseTable table, Lookaheads lookaheads) {
    this.table = table;
    this.automaton = table.automaton();
    this.actions = table.actions();
    this.lookaheads = lookaheads;
    emptySymbols =
        IntStream.range(0, table.backbone().symbolCount())
            .filter(table.empties()::canBeEmpty)
            .toArray();
    indexByState = new int[automaton.stateCount()];
    indexByClosure = new int[automaton.closureCount()];
    targetIndexByState = new int[automaton.stateCount()];
  }

  void clear() {
    levelStarts.clear();
    levelStarts.add(0);
    states.clear();
    masks.truncate(0);
    newSymbols.truncate(0);
    bundleByLevelAndSymbol.clear();
    bundles.truncate(0);
    targets.clear();
    longs.truncate(0);
  }

  /**
   * Puts a state on the open level if it can shift one of the lookaheads, and tells whether it can.
   * A state that is there already unites its lookaheads with these.
   */
  boolean push(int state, long mask) {
    long shiftable = mask & lookaheads.within(actions.shiftSet(state));
    if (shiftable != 0) {
      add(state, shiftable);
    }
    return shiftable != 0;
  }

  /** Returns whether the state was there already and gained lookaheads. */
  private boolean add(int state, long mask) {
    assert mask != 0 && states.size() == masks.size() : "each state has a lookahead to go on with";
    int index = indexByState[state];
    if (index >= levelStarts.last() && index < states.size() && states.get(index) == state) {
      long known = masks.get(index);
      masks.set(index, known | mask);
      return (mask & ~known) != 0;
    }
    indexByState[state] = states.add(state);
    masks.add(mask);
    return false;
  }

  /** Adds the states behind empty phrases, and opens the next level. Returns the level's size. */
  int closeLevel() {
    endBeforeEmpties = states.size();
    boolean again = emptySymbols.length > 0;
    while (again) {
      again = false;
      for (int index = levelStarts.last(); index < states.size(); index++) {
        for (int symbol : emptySymbols) {
          again |= pushEmpty(index, symbol);
        }
      }
    }
    for (int index = levelStarts.last(); index < states.size(); index++) {
      int closure = automaton.closureOf(states.get(index));
      int first = indexByClosure[closure];
      boolean isRepeat =
          first >= levelStarts.last()
              && first < index
              && automaton.closureOf(states.get(first)) == closure;
      indexByClosure[closure] = isRepeat ? first : index;
      newSymbols.add(automaton.symbolBits(states.get(index), isRepeat));
    }
    int size = states.size() - levelStarts.last();
    levelStarts.add(states.size());
    return size;
  }

  /** Returns the lookaheads that some state of a closed level can shift. */
  long lookaheadsOf(int level) {
    long all = 0;
    for (int index = levelStarts.get(level); index < levelStarts.get(level + 1); index++) {
      all |= masks.get(index);
    }
    return all;
  }

  /** Returns the symbols that the last closed level shifts at once, and not after empty phrases. */
  BitSet shiftableSymbols() {
    BitSet symbols = new BitSet();
    for (int index = levelStarts.get(levelStarts.size() - 2); index < endBeforeEmpties; index++) {
      int[] transitions = automaton.transitions(states.get(index));
      for (int at = 0; at < transitions.length; at += 2) {
        if (table.backbone().lookaheadOf(transitions[at]) >= 0) {
          symbols.set(transitions[at]);
        }
      }
    }
    return symbols;
  }

  /** Returns the kernel items of the states on a closed level. */
  BitSet kernelItems(int level) {
    BitSet items = new BitSet();
    IntRows kernels = automaton.kernels();
    for (int index = levelStarts.get(level); index < levelStarts.get(level + 1); index++) {
      for (int at = kernels.start(states.get(index)); at < kernels.end(states.get(index)); at++) {
        items.set(kernels.value(at));
      }
    }
    return items;
  }

  private boolean pushEmpty(int index, int symbol) {
    int target = automaton.next(states.get(index), symbol);
    if (target == Automaton.NO_STATE) {
      return false;
    }
    Signature empty = table.empties().signature(symbol);
    long mask = masks.get(index) & lookaheads.within(actions.shiftSet(target));
    return mask != 0
        && !Signature.clash(
            empty.ones(), empty.zeros(), table.symbolOnes(target), table.symbolZeros(target))
        && add(target, mask)
        && indexByState[target] <= index;
  }

  /**
   * Returns the bundle that leaves a closed level over a symbol. The first call makes it, from the
   * states that may go on with one of the given lookaheads.
   */
  int bundle(int level, int symbol, long mask, Budget budget) {
    int bundle = bundleByLevelAndSymbol.get(level, symbol);
    return bundle != PairMap.ABSENT ? bundle : makeBundle(level, symbol, mask, budget);
  }

  private int makeBundle(int level, int symbol, long mask, Budget budget) {
    assert level + 1 < levelStarts.size() : "level " + level + " may still get states";
    int first = targets.size();
    long ones = symbol == Backbone.TOP ? 0 : -1;
    long zeros = ones;
    LongList filter = mask == Lookaheads.ALL ? newSymbols : masks;
    long wanted = mask == Lookaheads.ALL ? 1L << symbol : mask;
    int end = levelStarts.get(level + 1);
    for (int index = filter.nextWith(wanted, levelStarts.get(level), end);
        index < end;
        index = filter.nextWith(wanted, index + 1, end)) {
      int target = automaton.next(states.get(index), symbol);
      if (target != Automaton.NO_STATE && !isTargetSince(first, target)) {
        targetIndexByState[target] = targets.add(target);
        ones &= table.symbolOnes(target);
        zeros &= table.symbolZeros(target);
      }
    }
    int bundle = bundles.add();
    bundles.set(bundle, FIRST_TARGET, first);
    bundles.set(bundle, END_TARGET, targets.size());
    bundles.set(bundle, FIRST_LONG, longs.add(ones));
    bundles.set(bundle, LATEST_PHRASE, Forest.NONE);
    longs.add(zeros);
    for (int index = 0; index < table.kernelLongCount(symbol); index++) {
      long kernel = 0;
      for (int at = first; at < targets.size(); at++) {
        kernel |= table.kernelLong(targets.get(at), index);
      }
      longs.add(kernel);
    }
    budget.allocate(2 + (targets.size() - first + 2 * table.kernelLongCount(symbol)) / 4);
    bundleByLevelAndSymbol.put(level, symbol, bundle);
    return bundle;
  }

  private boolean isTargetSince(int first, int state) {
    int index = targetIndexByState[state];
    return index >= first && index < targets.size() && targets.get(index) == state;
  }

  int firstTarget(int bundle) {
    return bundles.get(bundle, FIRST_TARGET);
  }

  int endTarget(int bundle) {
    return bundles.get(bundle, END_TARGET);
  }

  int target(int index) {
    return targets.get(index);
  }

  /** Tells whether a phrase clashes with the table symbols of all the bundle's edges. */
  boolean rejects(int bundle, long ones, long zeros) {
    int at = bundles.get(bundle, FIRST_LONG);
    return Signature.clash(ones, zeros, longs.get(at), longs.get(at + 1));
  }

  /** Tells whether a state that the bundle leads to has a kernel item, given as its bit. */
  boolean leadsTo(int bundle, int kernelBit) {
    return (longs.get(bundles.get(bundle, FIRST_LONG) + 2 + (kernelBit >>> 6)) & (1L << kernelBit))
        != 0;
  }

  /** Returns the longest phrase so far on the bundle's edges, or {@link Forest#NONE}. */
  int latestPhrase(int bundle) {
    return bundles.get(bundle, LATEST_PHRASE);
  }

  void setLatestPhrase(int bundle, int node) {
    bundles.set(bundle, LATEST_PHRASE, node);
  }
}
