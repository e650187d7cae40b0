package org.unilr.internal.compiler.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.unilr.internal.compiler.encoding.RuleTerms;
import org.unilr.internal.grammar.term.Heap;
import org.unilr.internal.grammar.term.Term;
import org.unilr.internal.support.collect.IntList;
import org.unilr.internal.support.collect.Numbering;

/**
 * The check inside the closure (Samuelsson's Figure 3): an item predicts a production only if, in
 * some rules behind the two, the phrase after the dot unifies with the left side. Items that
 * predict the same productions share a class.
 */
final class Predictions {
  private final GeneralizedGrammar grammar;
  private final Backbone backbone;
  private final Check check;
  private final Heap heap = new Heap();
  private final List<Map<Term, BitSet>> predictedByPhraseBySymbol = new ArrayList<>();
  private final Numbering<Predicted> classes = new Numbering<>();
  private final List<int[]> productionsByClass = new ArrayList<>();
  private final int[] classByItem;

  /** Some of a symbol's productions, by their index among those. */
  private record Predicted(int symbol, BitSet productions) {}

  /** Tells whether a left side can be the phrase after a dot. */
  interface Check {
    boolean fits(Heap heap, int leftSide, int phrase);
  }

  Predictions(GeneralizedGrammar grammar, Check check) {
    this.check = check;
    this.grammar = grammar;
    this.backbone = grammar.backbone();
    for (int symbol = 0; symbol < backbone.symbolCount(); symbol++) {
      predictedByPhraseBySymbol.add(new HashMap<>());
    }
    classByItem = new int[backbone.itemCount()];
    for (int item = 0; item < classByItem.length; item++) {
      classByItem[item] = backbone.symbolAfter(item) == Backbone.NO_SYMBOL ? -1 : classify(item);
    }
  }

  private int classify(int item) {
    int symbol = backbone.symbolAfter(item);
    BitSet predicted = new BitSet();
    for (int rule : backbone.rulesOf(backbone.production(item))) {
      heap.clear();
      int address = heap.load(grammar.encoded().tested().term(rule));
      Term phrase =
          heap.extract(heap.argument(address, RuleTerms.FIRST_DAUGHTER + backbone.dot(item)));
      predicted.or(
          predictedByPhraseBySymbol
              .get(symbol)
              .computeIfAbsent(phrase, key -> unifying(symbol, phrase)));
    }
    int number = classes.number(new Predicted(symbol, predicted));
    if (number == productionsByClass.size()) {
      productionsByClass.add(
          predicted.stream().map(index -> backbone.productionsOf(symbol)[index]).toArray());
    }
    return number;
  }

  private BitSet unifying(int symbol, Term phrase) {
    int[] productions = backbone.productionsOf(symbol);
    BitSet unifying = new BitSet();
    for (int index = 0; index < productions.length; index++) {
      for (int rule : backbone.rulesOf(productions[index])) {
        heap.clear();
        int mother =
            heap.argument(heap.load(grammar.encoded().tested().term(rule)), RuleTerms.MOTHER);
        if (check.fits(heap, mother, heap.load(phrase))) {
          unifying.set(index);
          break;
        }
      }
    }
    return unifying;
  }

  int symbolOf(int predictionClass) {
    return classes.get(predictionClass).symbol;
  }

  int[] productionsOf(int predictionClass) {
    return productionsByClass.get(predictionClass);
  }

  /** Returns the productions that the closure adds to a kernel with these classes. */
  BitSet closure(int[] seeds) {
    BitSet productions = new BitSet();
    BitSet reached = new BitSet();
    IntList agenda = new IntList();
    for (int seed : seeds) {
      reached.set(seed);
      agenda.add(seed);
    }
    while (!agenda.isEmpty()) {
      for (int production : productionsOf(agenda.pop())) {
        productions.set(production);
        int next = classByItem[backbone.firstItem(production)];
        if (next >= 0 && !reached.get(next)) {
          reached.set(next);
          agenda.add(next);
        }
      }
    }
    return productions;
  }

  /** Returns the distinct classes of a kernel's items, in ascending order. */
  int[] seeds(int[] kernel) {
    BitSet seeds = new BitSet();
    for (int item : kernel) {
      if (classByItem[item] >= 0) {
        seeds.set(classByItem[item]);
      }
    }
    return seeds.stream().toArray();
  }
}
