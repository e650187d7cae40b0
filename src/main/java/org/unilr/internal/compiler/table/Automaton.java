package org.unilr.internal.compiler.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.unilr.internal.support.collect.IntList;

/**
 * The LR(0) automaton. Most transitions come from predicted items alone, so states that predict the
 * same share one row of them; a state itself keeps only those that its kernel takes part in.
 */
public final class Automaton {
  public static final int START = 0;
  public static final int NO_STATE = -1;

  private final IntRows kernels;
  private final int[] closureByState;
  private final IntRows ownTransitions;
  private final IntRows sharedTransitions;
  private final IntRows emptyProductions;

  // For each closure, a bit set of the symbols that it has transitions over. For each long of that
  // set, the index in `sharedTransitions` of the transition over its first symbol.
  private final int longsPerRow;
  private final long[] sharedSymbols;
  private final int[] sharedIndexes;

  /**
   * For each state, the symbols of its own transitions modulo 64. It spares most searches that
   * would fail.
   */
  private final long[] ownSymbols;

  /** A row of transitions alternates symbols, in ascending order, with their targets. */
  Automaton(
      int symbolCount,
      IntRows kernels,
      int[] closureByState,
      IntRows ownTransitions,
      IntRows sharedTransitions,
      IntRows emptyProductions) {
    this.kernels = kernels;
    this.closureByState = closureByState;
    this.ownTransitions = ownTransitions;
    this.sharedTransitions = sharedTransitions;
    this.emptyProductions = emptyProductions;
    ownSymbols = new long[kernels.count()];
    for (int state = 0; state < ownSymbols.length; state++) {
      for (int at = ownTransitions.start(state); at < ownTransitions.end(state); at += 2) {
        ownSymbols[state] |= 1L << ownTransitions.value(at);
      }
    }
    longsPerRow = (symbolCount + Long.SIZE - 1) / Long.SIZE;
    sharedSymbols = new long[longsPerRow * sharedTransitions.count()];
    sharedIndexes = new int[sharedSymbols.length];
    for (int closure = 0; closure < sharedTransitions.count(); closure++) {
      for (int at = sharedTransitions.end(closure) - 2;
          at >= sharedTransitions.start(closure);
          at -= 2) {
        int symbol = sharedTransitions.value(at);
        int index = closure * longsPerRow + symbol / Long.SIZE;
        sharedSymbols[index] |= 1L << symbol;
        sharedIndexes[index] = at;
      }
    }
  }

  public int stateCount() {
    return kernels.count();
  }

  /** Returns each state's kernel items, in ascending order. */
  public IntRows kernels() {
    return kernels;
  }

  /** Returns the state after a symbol, or {@link #NO_STATE}. */
  public int next(int state, int symbol) {
    int at = closureByState[state] * longsPerRow + (symbol >>> 6);
    long bits = sharedSymbols[at];
    if ((bits & (1L << symbol)) != 0) {
      return sharedTransitions.value(
          sharedIndexes[at] + 2 * Long.bitCount(bits & ((1L << symbol) - 1)) + 1);
    }
    if ((ownSymbols[state] & (1L << symbol)) == 0) {
      return NO_STATE;
    }
    int low = ownTransitions.start(state) >> 1;
    int high = ownTransitions.end(state) >> 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      int found = ownTransitions.value(2 * middle);
      if (found == symbol) {
        return ownTransitions.value(2 * middle + 1);
      }
      low = found < symbol ? middle + 1 : low;
      high = found < symbol ? high : middle;
    }
    return NO_STATE;
  }

  /** Returns a state's transitions: symbols alternating with their targets. */
  public int[] transitions(int state) {
    int[] own = ownTransitions.row(state);
    int[] shared = sharedTransitions.row(closureByState[state]);
    int[] all = Arrays.copyOf(own, own.length + shared.length);
    System.arraycopy(shared, 0, all, own.length, shared.length);
    return all;
  }

  /** Returns a few states that between them predict all that any state does. */
  int[] predictingStates(Backbone backbone) {
    int[] stateByClosure = new int[sharedTransitions.count()];
    for (int state = stateCount() - 1; state >= 0; state--) {
      stateByClosure[closureByState[state]] = state;
    }
    BitSet seenTargets = new BitSet();
    BitSet predicted = new BitSet();
    IntList chosen = new IntList();
    for (int closure :
        IntStream.range(0, stateByClosure.length)
            .boxed()
            .sorted(
                Comparator.comparingInt(
                    row -> sharedTransitions.start(row) - sharedTransitions.end(row)))
            .toList()) {
      int before = predicted.cardinality();
      int[] transitions = transitions(stateByClosure[closure]);
      for (int at = 1; at < transitions.length; at += 2) {
        if (!seenTargets.get(transitions[at])) {
          seenTargets.set(transitions[at]);
          Arrays.stream(kernels.row(transitions[at]))
              .filter(item -> backbone.dot(item) == 1)
              .forEach(predicted::set);
        }
      }
      if (predicted.cardinality() > before) {
        chosen.add(stateByClosure[closure]);
      }
    }
    return chosen.toArray();
  }

  /** Returns the empty productions that a state predicts. */
  int[] emptyProductions(int state) {
    return emptyProductions.row(closureByState[state]);
  }

  void writeTo(List<int[]> arrays) {
    kernels.writeTo(arrays);
    arrays.add(closureByState);
    ownTransitions.writeTo(arrays);
    sharedTransitions.writeTo(arrays);
    emptyProductions.writeTo(arrays);
  }

  static Automaton readFrom(int symbolCount, Iterator<int[]> arrays) {
    return new Automaton(
        symbolCount,
        IntRows.readFrom(arrays),
        arrays.next(),
        IntRows.readFrom(arrays),
        IntRows.readFrom(arrays),
        IntRows.readFrom(arrays));
  }
}
