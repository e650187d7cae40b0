package org.unilr.internal.compiler.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.apache.uima.jcas.cas.TOP;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.support.collect.IntKey;
import org.unilr.internal.support.collect.IntList;
import org.unilr.internal.support.collect.Numbering;

/**
 * The context-free skeleton of a grammar. A production stands for all rules with its symbols. An
 * item is a production with a dot; the items of a production are numbered in a row.
 */
public final class Backbone {
  /** The symbol that follows the last word. */
  public static final int END = 0;

  /** The symbol above the start category. */
  public static final int TOP = 1;

  /** Stands after the dot of a complete item. */
  public static final int NO_SYMBOL = -1;

  /** A word in a rule is not the category that happens to be spelt like it. */
  private record Symbol(String name, boolean isWord) {}

  private final Numbering<Symbol> symbols = new Numbering<>();
  private final Map<Integer, Terminal> terminalBySymbol = new LinkedHashMap<>();
  private final int[] symbolByEntry;
  private final int[][] rulesByProduction;
  private final int[][] productionsBySymbol;
  private final int[] leftSides;
  private final int[] firstItems;
  private final int[] productionByItem;
  private final int[] symbolByItem;
  private final int[] lookaheadBySymbol;
  private final int[] symbolByLookahead;

  private final Map<String, List<String>> splits;

  /**
   * Drops the features of a grammar.
   *
   * @param splits for some categories, the features whose values get symbols of their own
   */
  public Backbone(Grammar grammar, Map<String, List<String>> splits) {
    this.splits = splits;
    symbols.number(new Symbol("$", true));
    symbols.number(new Symbol(grammar.rule(Grammar.TOP).mother().name(), false));
    symbolByEntry = new int[grammar.rules().size()];
    Map<IntKey, List<Integer>> rulesBySymbols = collect(grammar);

    int count = rulesBySymbols.size();
    rulesByProduction = new int[count][];
    leftSides = new int[count];
    firstItems = new int[count + 1];
    IntList productions = new IntList();
    IntList afterDots = new IntList();
    int production = 0;
    for (Map.Entry<IntKey, List<Integer>> entry : rulesBySymbols.entrySet()) {
      int[] sides = entry.getKey().values();
      rulesByProduction[production] =
          entry.getValue().stream().mapToInt(Integer::intValue).toArray();
      leftSides[production] = sides[0];
      for (int dot = 1; dot <= sides.length; dot++) {
        productions.add(production);
        afterDots.add(dot < sides.length ? sides[dot] : NO_SYMBOL);
      }
      firstItems[++production] = productions.size();
    }
    productionByItem = productions.toArray();
    symbolByItem = afterDots.toArray();
    productionsBySymbol = groupByLeftSide(leftSides, symbols.size());

    BitSet shifted = new BitSet();
    shifted.set(END);
    terminalBySymbol.keySet().forEach(shifted::set);
    Arrays.stream(symbolByEntry).filter(symbol -> symbol != NO_SYMBOL).forEach(shifted::set);
    symbolByLookahead = shifted.stream().toArray();
    lookaheadBySymbol = new int[symbols.size()];
    Arrays.setAll(
        lookaheadBySymbol, symbol -> Math.max(-1, Arrays.binarySearch(symbolByLookahead, symbol)));
  }

  private Map<IntKey, List<Integer>> collect(Grammar grammar) {
    SymbolSplitter splitter = new SymbolSplitter(grammar, splits);
    Map<IntKey, List<Integer>> rulesBySymbols = new LinkedHashMap<>();
    for (int index = 0; index < symbolByEntry.length; index++) {
      Rule rule = grammar.rule(index);
      symbolByEntry[index] = NO_SYMBOL;
      for (List<String> names :
          grammar.isDormant(index) ? List.<List<String>>of() : splitter.variants(rule)) {
        if (rule.isLexical()) {
          symbolByEntry[index] = symbols.number(new Symbol(names.get(0), false));
        } else {
          rulesBySymbols
              .computeIfAbsent(sides(rule, names.iterator()), key -> new ArrayList<>(1))
              .add(index);
        }
      }
    }
    return rulesBySymbols;
  }

  private IntKey sides(Rule rule, Iterator<String> names) {
    int[] sides = new int[rule.daughters().size() + 1];
    sides[0] = symbols.number(new Symbol(names.next(), false));
    for (int i = 1; i < sides.length; i++) {
      if (rule.daughters().get(i - 1).element() instanceof Terminal word) {
        sides[i] = symbols.number(new Symbol(word.describe(), true));
        terminalBySymbol.putIfAbsent(sides[i], word);
      } else {
        sides[i] = symbols.number(new Symbol(names.next(), false));
      }
    }
    return new IntKey(sides);
  }

  private static int[][] groupByLeftSide(int[] leftSides, int symbolCount) {
    int[] counts = new int[symbolCount];
    Arrays.stream(leftSides).forEach(symbol -> counts[symbol]++);
    int[][] groups = new int[symbolCount][];
    Arrays.setAll(groups, symbol -> new int[counts[symbol]]);
    for (int production = leftSides.length - 1; production >= 0; production--) {
      groups[leftSides[production]][--counts[leftSides[production]]] = production;
    }
    return groups;
  }

  public Map<String, List<String>> splits() {
    return splits;
  }

  public int symbolCount() {
    return lookaheadBySymbol.length;
  }

  public String name(int symbol) {
    return symbol == TOP ? name(symbolAfter(0)) + "'" : symbols.get(symbol).name;
  }

  /** Returns the words that stand inside rules, by their symbols. */
  public Map<Integer, Terminal> terminals() {
    return terminalBySymbol;
  }

  /** Returns the symbol of a lexical entry, or {@link #NO_SYMBOL} for a rule. */
  public int symbolOfEntry(int rule) {
    return symbolByEntry[rule];
  }

  /** Returns how many symbols can be lookaheads: the end, words, and categories with entries. */
  public int lookaheadCount() {
    return symbolByLookahead.length;
  }

  /** Returns a symbol's bit in lookahead sets, or -1. */
  public int lookaheadOf(int symbol) {
    return lookaheadBySymbol[symbol];
  }

  public int symbolOfLookahead(int lookahead) {
    return symbolByLookahead[lookahead];
  }

  public int productionCount() {
    return leftSides.length;
  }

  public int[] productionsOf(int symbol) {
    return productionsBySymbol[symbol];
  }

  /** Returns the rules behind a production. */
  public int[] rulesOf(int production) {
    return rulesByProduction[production];
  }

  public int leftSide(int production) {
    return leftSides[production];
  }

  public int length(int production) {
    return firstItems[production + 1] - firstItems[production] - 1;
  }

  public int itemCount() {
    return symbolByItem.length;
  }

  /** Returns the item with the dot at the start. */
  public int firstItem(int production) {
    return firstItems[production];
  }

  public int production(int item) {
    return productionByItem[item];
  }

  public int dot(int item) {
    return item - firstItems[productionByItem[item]];
  }

  public int symbolAfter(int item) {
    return symbolByItem[item];
  }

  /** Writes an item as in {@code vp -> v . np}. */
  public String describe(int item) {
    int production = production(item);
    StringJoiner text = new StringJoiner(" ").add(name(leftSide(production))).add("->");
    for (int at = firstItem(production); at < firstItems[production + 1]; at++) {
      if (at == item) {
        text.add(".");
      }
      if (symbolAfter(at) != NO_SYMBOL) {
        text.add(name(symbolAfter(at)));
      }
    }
    return text.toString();
  }
}
