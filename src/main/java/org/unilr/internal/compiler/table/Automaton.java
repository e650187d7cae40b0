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

  // For each 32 symbols and each closure, one long. Its low half has a bit for each of them that
  // has a transition, and its high half is the index in `targets` of the first. So the steps
  // of many states over one symbol read few cache lines.
  private final int closureCount;
  private final long[] blocks;

  // The symbols with a transition, and those with one of the kernel's, modulo 64.
  private final long[] symbolsByClosure;
  private final long[] ownSymbolsByClosure;

  /** A shared target, or else the complement of the target's place in a state's own row. */
  private final int[] targets;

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
    closureCount = sharedTransitions.count();
    blocks = new long[(symbolCount + Integer.SIZE - 1) / Integer.SIZE * closureCount];
    ownSymbolsByClosure = new long[closureCount];
    symbolsByClosure = new long[closureCount];
    int[] stateByClosure = stateByClosure();
    targets =
        new int
            [sharedTransitions.valueCount() / 2
                + Arrays.stream(stateByClosure)
                        .map(state -> ownTransitions.end(state) - ownTransitions.start(state))
                        .sum()
                    / 2];
    for (int closure = 0, filled = 0; closure < stateByClosure.length; closure++) {
      filled = index(closure, stateByClosure[closure], filled);
    }
  }

  private int[] stateByClosure() {
    int[] stateByClosure = new int[sharedTransitions.count()];
    for (int state = stateCount() - 1; state >= 0; state--) {
      stateByClosure[closureByState[state]] = state;
    }
    return stateByClosure;
  }

  /**
   * Merges a closure's two rows. All its states have their own transitions over the same symbols.
   */
  private int index(int closure, int state, int firstTarget) {
    int filled = firstTarget;
    int own = ownTransitions.start(state);
    int shared = sharedTransitions.start(closure);
    while (own < ownTransitions.end(state) || shared < sharedTransitions.end(closure)) {
      int ownSymbol =
          own < ownTransitions.end(state) ? ownTransitions.value(own) : Integer.MAX_VALUE;
      int symbol =
          shared < sharedTransitions.end(closure)
              ? Math.min(ownSymbol, sharedTransitions.value(shared))
              : ownSymbol;
      int block = symbol / Integer.SIZE * closureCount + closure;
      symbolsByClosure[closure] |= 1L << symbol;
      blocks[block] |=
          (blocks[block] == 0 ? (long) filled << Integer.SIZE : 0)
              | (1L << (symbol % Integer.SIZE));
      if (symbol == ownSymbol) {
        ownSymbolsByClosure[closure] |= 1L << symbol;
        targets[filled++] = ~(own + 1 - ownTransitions.start(state));
        own += 2;
      } else {
        targets[filled++] = sharedTransitions.value(shared + 1);
        shared += 2;
      }
    }
    return filled;
  }

  public int stateCount() {
    return kernels.count();
  }

  /** Returns each state's kernel items, in ascending order. */
  public IntRows kernels() {
    return kernels;
  }

  public int closureCount() {
    return closureCount;
  }

  public int closureOf(int state) {
    return closureByState[state];
  }

  /**
   * Returns a bit for each symbol, modulo 64, over which a state has a transition.
   *
   * @param onlyOwn whether to leave out those that lead where they do from all states of its
   *     closure
   */
  public long symbolBits(int state, boolean onlyOwn) {
    return (onlyOwn ? ownSymbolsByClosure : symbolsByClosure)[closureByState[state]];
  }

  /** Returns the state after a symbol, or {@link #NO_STATE}. */
  public int next(int state, int symbol) {
    long block = blocks[(symbol >>> 5) * closureCount + closureByState[state]];
    int bit = 1 << symbol;
    if (((int) block & bit) == 0) {
      return NO_STATE;
    }
    int target =
        targets[(int) (block >>> Integer.SIZE) + Integer.bitCount((int) block & (bit - 1))];
    return target >= 0 ? target : ownTransitions.value(ownTransitions.start(state) + ~target);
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
    int[] stateByClosure = stateByClosure();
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
