package org.unilr.internal.compiler.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.unilr.internal.support.collect.IntKey;
import org.unilr.internal.support.collect.IntList;
import org.unilr.internal.support.collect.Numbering;

/** Builds the LR(0) item sets, closing each distinct set of predictions once. */
final class AutomatonBuilder {
  private static final int INTS_PER_STATE = 32;

  private final Backbone backbone;
  private final Predictions predictions;
  private final TableBudget budget;
  private final Numbering<IntKey> kernels = new Numbering<>();
  private final Numbering<IntKey> closures = new Numbering<>();

  /** For each closure, the predicted items over the symbols that its kernels advance over too. */
  private final List<int[]> overlapsByClosure = new ArrayList<>();

  private final IntRows.Builder own = new IntRows.Builder();
  private final IntRows.Builder shared = new IntRows.Builder();
  private final IntRows.Builder empties = new IntRows.Builder();

  // Scratch: the items advanced so far, by the symbol that they advanced over.
  private final IntList[] advancedBySymbol;
  private final BitSet advancedSymbols = new BitSet();

  AutomatonBuilder(Backbone backbone, Predictions predictions, TableBudget budget) {
    this.backbone = backbone;
    this.predictions = predictions;
    this.budget = budget;
    advancedBySymbol = new IntList[backbone.symbolCount()];
    Arrays.setAll(advancedBySymbol, symbol -> new IntList());
  }

  Automaton build() {
    kernels.number(
        new IntKey(
            Arrays.stream(backbone.productionsOf(Backbone.TOP))
                .map(backbone::firstItem)
                .toArray()));
    IntList closureByState = new IntList();
    IntRows.Builder kernelRows = new IntRows.Builder();
    for (int state = 0; state < kernels.size(); state++) {
      int[] kernel = kernels.get(state).values();
      int closure = closureOf(predictions.seeds(kernel));
      closureByState.add(closure);
      for (int item : kernel) {
        kernelRows.add(item);
        advance(item);
      }
      kernelRows.endRow();
      for (int item : overlapsByClosure.get(closure)) {
        advance(item);
      }
      addTransitions(own);
      budget.report("states", state + 1, kernels.size());
    }
    return new Automaton(
        backbone.symbolCount(),
        kernelRows.build(),
        closureByState.toArray(),
        own.build(),
        shared.build(),
        empties.build());
  }

  private int closureOf(int[] seeds) {
    int closure = closures.number(new IntKey(seeds));
    if (closure < overlapsByClosure.size()) {
      return closure;
    }
    BitSet kernelSymbols = new BitSet();
    Arrays.stream(seeds).forEach(seed -> kernelSymbols.set(predictions.symbolOf(seed)));
    IntList overlaps = new IntList();
    BitSet predicted = predictions.closure(seeds);
    for (int production = predicted.nextSetBit(0);
        production >= 0;
        production = predicted.nextSetBit(production + 1)) {
      int item = backbone.firstItem(production);
      if (backbone.symbolAfter(item) == Backbone.NO_SYMBOL) {
        empties.add(production);
      } else if (kernelSymbols.get(backbone.symbolAfter(item))) {
        overlaps.add(item);
      } else {
        advance(item);
      }
    }
    empties.endRow();
    overlapsByClosure.add(overlaps.toArray());
    budget.spend(overlaps.size() + seeds.length + backbone.symbolCount() / 16 + INTS_PER_STATE);
    addTransitions(shared);
    return closure;
  }

  private void advance(int item) {
    int symbol = backbone.symbolAfter(item);
    if (symbol != Backbone.NO_SYMBOL) {
      advancedSymbols.set(symbol);
      advancedBySymbol[symbol].add(item + 1);
    }
  }

  private void addTransitions(IntRows.Builder row) {
    for (int symbol = advancedSymbols.nextSetBit(0);
        symbol >= 0;
        symbol = advancedSymbols.nextSetBit(symbol + 1)) {
      int[] kernel = advancedBySymbol[symbol].toArray();
      advancedBySymbol[symbol].clear();
      Arrays.sort(kernel);
      int known = kernels.size();
      int target = kernels.number(new IntKey(kernel));
      budget.spend(target == known ? 2 * kernel.length + INTS_PER_STATE : 2);
      row.add(symbol);
      row.add(target);
    }
    advancedSymbols.clear();
    row.endRow();
  }
}
