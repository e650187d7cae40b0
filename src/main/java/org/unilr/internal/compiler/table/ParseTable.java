package org.unilr.internal.compiler.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.unilr.internal.grammar.term.Heap;
import org.unilr.internal.grammar.term.Term;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.limit.Progress;

/** A grammar's LR table, with the generalized symbol that leads into each state. Immutable. */
public final class ParseTable {
  private final GeneralizedGrammar grammar;
  private final EmptyPhrases empties;
  private final Automaton automaton;
  private final Actions actions;
  private final Lazy<int[]> predictingStates;

  /**
   * The ones and the zeros of the symbol into each state; empty if the grammar has no signatures.
   */
  private final long[] symbolSignatures;

  // A kernel as a bit set: the items with one symbol before the dot are numbered from 0.
  private final int[] kernelBitByItem;
  private final int[] kernelLongsBySymbol;
  private final int[] kernelOffsets;
  private final long[] kernelLongs;

  private ParseTable(
      GeneralizedGrammar grammar, EmptyPhrases empties, Automaton automaton, Actions actions) {
    this.grammar = grammar;
    this.empties = empties;
    this.automaton = automaton;
    this.actions = actions;
    predictingStates = new Lazy<>(() -> automaton.predictingStates(grammar.backbone()));
    Backbone backbone = grammar.backbone();
    kernelBitByItem = new int[backbone.itemCount()];
    int[] counts = new int[backbone.symbolCount()];
    for (int item = 0; item < backbone.itemCount(); item++) {
      if (backbone.symbolAfter(item) != Backbone.NO_SYMBOL) {
        kernelBitByItem[item + 1] = counts[backbone.symbolAfter(item)]++;
      }
    }
    kernelLongsBySymbol = Arrays.stream(counts).map(BitRows::width).toArray();
    int states = automaton.stateCount();
    IntRows kernels = automaton.kernels();
    kernelOffsets = new int[states + 1];
    for (int state = Automaton.START + 1; state < states; state++) {
      int symbol = backbone.symbolAfter(kernels.value(kernels.start(state)) - 1);
      kernelOffsets[state + 1] = kernelOffsets[state] + kernelLongsBySymbol[symbol];
    }
    kernelLongs = new long[kernelOffsets[states]];
    boolean signed = !grammar.encoded().signatures().isEmpty();
    symbolSignatures = new long[signed ? 2 * states : 0];
    for (int state = Automaton.START + 1; state < states; state++) {
      long ones = -1;
      long zeros = -1;
      for (int at = kernels.start(state); at < kernels.end(state); at++) {
        int item = kernels.value(at);
        kernelLongs[kernelOffsets[state] + kernelBitByItem[item] / Long.SIZE] |=
            1L << kernelBitByItem[item];
        ones &= grammar.ones(item - 1);
        zeros &= grammar.zeros(item - 1);
      }
      if (signed) {
        symbolSignatures[2 * state] = ones;
        symbolSignatures[2 * state + 1] = zeros;
      }
    }
  }

  public static ParseTable build(GeneralizedGrammar grammar, TableKind kind, Progress progress) {
    return build(grammar, kind, new Predictions(grammar, Heap::unify), progress);
  }

  static ParseTable build(
      GeneralizedGrammar grammar, TableKind kind, Predictions predictions, Progress progress) {
    TableBudget budget = new TableBudget(grammar.encoded().grammar().start().place(), progress);
    EmptyPhrases empties = new EmptyPhrases(grammar);
    Automaton automaton = new AutomatonBuilder(grammar.backbone(), predictions, budget).build();
    Actions actions =
        new LookaheadBuilder(grammar.backbone(), empties, automaton, budget).build(kind);
    return new ParseTable(grammar, empties, automaton, actions);
  }

  /** Restores the table that {@link #toArrays} gave for this same grammar. */
  static ParseTable fromArrays(GeneralizedGrammar grammar, List<int[]> stored) {
    Iterator<int[]> arrays = stored.iterator();
    Automaton automaton = Automaton.readFrom(grammar.backbone().symbolCount(), arrays);
    return new ParseTable(grammar, new EmptyPhrases(grammar), automaton, Actions.readFrom(arrays));
  }

  List<int[]> toArrays() {
    List<int[]> arrays = new ArrayList<>();
    automaton.writeTo(arrays);
    actions.writeTo(arrays);
    return arrays;
  }

  public GeneralizedGrammar grammar() {
    return grammar;
  }

  public Backbone backbone() {
    return grammar.backbone();
  }

  public EmptyPhrases empties() {
    return empties;
  }

  public Automaton automaton() {
    return automaton;
  }

  public int[] predictingStates() {
    return predictingStates.get();
  }

  public Actions actions() {
    return actions;
  }

  /** Returns the generalized symbol of the shift and goto entries that lead to a state. */
  public Term symbolInto(int state) {
    return grammar.symbolInto(automaton.kernels().row(state));
  }

  /** Returns the ones in the signature of {@link #symbolInto}. */
  public long symbolOnes(int state) {
    return symbolSignatures.length == 0 ? 0 : symbolSignatures[2 * state];
  }

  public long symbolZeros(int state) {
    return symbolSignatures.length == 0 ? 0 : symbolSignatures[2 * state + 1];
  }

  /** Returns the bit of an item in the kernel sets of the states that hold it. */
  public int kernelBit(int item) {
    return kernelBitByItem[item];
  }

  /** Returns the size of the kernel sets of the states that a symbol leads to. */
  public int kernelLongCount(int symbol) {
    return kernelLongsBySymbol[symbol];
  }

  public long kernelLong(int state, int index) {
    return kernelLongs[kernelOffsets[state] + index];
  }
}
