package org.unilr.internal.compiler.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.unilr.internal.grammar.term.Heap;
import org.unilr.internal.support.collect.IntList;
import org.unilr.internal.support.collect.Lazy;

/** Describes a table for people: its sizes, its conflicts and its item sets. */
public final class TableReport {
  private final ParseTable table;
  private final Backbone backbone;
  private final Lazy<Predictions> predictions;

  /**
   * The sizes of a table. An entry is an action on one lookahead, and a conflict is a state and a
   * lookahead with more than one action.
   */
  public record Sizes(long transitions, long reduceEntries, long shiftReduce, long reduceReduce) {}

  public TableReport(ParseTable table) {
    this.table = table;
    this.backbone = table.backbone();
    this.predictions = new Lazy<>(() -> new Predictions(table.grammar(), Heap::unify));
  }

  public Sizes sizes() {
    long transitions = 0;
    long reduceEntries = 0;
    long shiftReduce = 0;
    long reduceReduce = 0;
    for (int state = 0; state < table.automaton().stateCount(); state++) {
      transitions += table.automaton().transitions(state).length / 2;
      int[] sets = reductionSets(state);
      for (int lookahead = 0;
          sets.length > 0 && lookahead < backbone.lookaheadCount();
          lookahead++) {
        int reductions = 0;
        for (int set : sets) {
          reductions += table.actions().contains(set, lookahead) ? 1 : 0;
        }
        reduceEntries += reductions;
        reduceReduce += reductions > 1 ? 1 : 0;
        boolean conflicts =
            reductions > 0
                && table.automaton().next(state, backbone.symbolOfLookahead(lookahead))
                    != Automaton.NO_STATE;
        shiftReduce += conflicts ? 1 : 0;
      }
    }
    return new Sizes(transitions, reduceEntries, shiftReduce, reduceReduce);
  }

  private int[] reductionSets(int state) {
    IntList sets = new IntList();
    for (IntRows rows : List.of(table.actions().reductions(), table.actions().emptyReductions())) {
      for (int at = rows.start(state); at < rows.end(state); at += 2) {
        if (backbone.symbolAfter(rows.value(at)) == Backbone.NO_SYMBOL) {
          sets.add(rows.value(at + 1));
        }
      }
    }
    return sets.toArray();
  }

  /** Returns a state's items: its kernel, and then what the closure adds. */
  public List<String> items(int state) {
    int[] kernel = table.automaton().kernels().row(state);
    IntStream predicted =
        predictions.get().closure(predictions.get().seeds(kernel)).stream()
            .map(backbone::firstItem);
    return IntStream.concat(Arrays.stream(kernel), predicted).mapToObj(backbone::describe).toList();
  }
}
