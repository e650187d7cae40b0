package org.unilr.internal.parser.backtrack;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.unilr.internal.compiler.table.Backbone;
import org.unilr.internal.parser.forest.Forest;
import org.unilr.internal.parser.forest.ForestComponents;

/**
 * The cycles of unary productions. Going round one step by step would not end, since only phase two
 * can tell when a phrase repeats. So a tree takes the whole cycle at once, and leaves it to that.
 */
final class UnaryCycles {
  private final Backbone backbone;
  private final ForestComponents components;
  private final Map<Integer, List<Integer>> membersBySymbol = new HashMap<>();

  UnaryCycles(Backbone backbone) {
    this.backbone = backbone;
    Forest symbols = new Forest();
    for (int symbol = 0; symbol <= backbone.symbolCount(); symbol++) {
      symbols.addNode(symbol, 0, 0);
    }
    for (int symbol = 0; symbol < backbone.symbolCount(); symbol++) {
      symbols.addAlternative(backbone.symbolCount(), 0, symbol, Forest.NONE);
      for (int production : backbone.productionsOf(symbol)) {
        if (backbone.length(production) == 1) {
          symbols.addAlternative(symbol, production, daughter(production), Forest.NONE);
        }
      }
    }
    components = new ForestComponents(symbols, backbone.symbolCount());
    List<Integer> cyclic =
        IntStream.range(0, backbone.productionCount())
            .filter(this::isInside)
            .map(backbone::leftSide)
            .distinct()
            .boxed()
            .toList();
    cyclic.forEach(
        symbol ->
            membersBySymbol.put(
                symbol,
                cyclic.stream()
                    .filter(other -> components.dominateEachOther(symbol, other))
                    .toList()));
  }

  private int daughter(int production) {
    return backbone.symbolAfter(backbone.firstItem(production));
  }

  boolean isInside(int production) {
    return backbone.length(production) == 1
        && components.dominateEachOther(backbone.leftSide(production), daughter(production));
  }

  /** Returns the symbols that share a cycle with this one: none if it is on no cycle. */
  List<Integer> members(int symbol) {
    return membersBySymbol.isEmpty() ? List.of() : membersBySymbol.getOrDefault(symbol, List.of());
  }

  /** Adds the whole cycle above the newest node, and returns the node of one of its symbols. */
  int close(Forest forest, int node, int exit) {
    Map<Integer, Integer> nodeBySymbol = new HashMap<>(Map.of(forest.symbol(node), node));
    members(exit)
        .forEach(
            symbol ->
                nodeBySymbol.computeIfAbsent(
                    symbol, key -> forest.addNode(symbol, forest.start(node), forest.end(node))));
    for (int symbol : members(exit)) {
      for (int production : backbone.productionsOf(symbol)) {
        if (isInside(production)) {
          forest.addAlternative(
              requireNonNull(nodeBySymbol.get(symbol)),
              production,
              requireNonNull(nodeBySymbol.get(daughter(production))),
              Forest.NONE);
        }
      }
    }
    return requireNonNull(nodeBySymbol.get(exit));
  }
}
