package org.unilr.internal.parser.phase1;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.compiler.table.Backbone;
import org.unilr.internal.compiler.table.EmptyPhrases;
import org.unilr.internal.compiler.table.ParseTable;
import org.unilr.internal.compiler.table.RuleSignatures;
import org.unilr.internal.parser.forest.Forest;

/** Puts all empty derivations into a forest, once, for every sentence and position to share. */
final class EmptyForest {
  private final int[] phraseBySymbol;
  private final int[] restByItem;

  private final RuleSignatures rules;

  /** Null where the rest has no daughters. */
  private final RuleSignatures.@Nullable Fit[] fitByItem;

  EmptyForest(ParseTable table, RuleSignatures rules, Forest forest) {
    this.rules = rules;
    fitByItem = new RuleSignatures.Fit[table.backbone().itemCount()];
    Backbone backbone = table.backbone();
    EmptyPhrases empties = table.empties();
    phraseBySymbol = new int[backbone.symbolCount()];
    for (int symbol = 0; symbol < phraseBySymbol.length; symbol++) {
      phraseBySymbol[symbol] =
          empties.canBeEmpty(symbol)
              ? forest.addNode(symbol, Forest.ANYWHERE, Forest.ANYWHERE)
              : Forest.NONE;
    }
    restByItem = new int[backbone.itemCount()];
    Arrays.fill(restByItem, Forest.NONE);
    for (int item = backbone.itemCount() - 1; item >= 0; item--) {
      if (!empties.restCanBeEmpty(item)) {
        continue;
      }
      int symbol = backbone.symbolAfter(item);
      int first = symbol == Backbone.NO_SYMBOL ? Forest.NONE : phraseBySymbol[symbol];
      int rest = symbol == Backbone.NO_SYMBOL ? Forest.NONE : restByItem[item + 1];
      int production = backbone.production(item);
      if (first != Forest.NONE) {
        RuleSignatures.Fit fit = new RuleSignatures.Fit();
        fitOfRest(item + 1, fit);
        rules.extend(
            item, empties.signature(symbol).ones(), empties.signature(symbol).zeros(), fit);
        fitByItem[item] = fit;
      }
      if (backbone.dot(item) == 0) {
        forest.addAlternative(
            phraseBySymbol[backbone.leftSide(production)], production, first, rest);
      } else if (rest == Forest.NONE) {
        restByItem[item] = first;
      } else {
        restByItem[item] = forest.addNode(Forest.TAIL, Forest.ANYWHERE, Forest.ANYWHERE);
        forest.addAlternative(restByItem[item], production, first, rest);
      }
    }
  }

  /** Returns a symbol's empty phrase, or {@link Forest#NONE}. */
  int phrase(int symbol) {
    return phraseBySymbol[symbol];
  }

  /** Returns the node for the empty rest of a kernel item, or {@link Forest#NONE} at its end. */
  int rest(int item) {
    return restByItem[item];
  }

  /** Sets a fit to that of a kernel item's empty rest. */
  void fitOfRest(int item, RuleSignatures.Fit fit) {
    RuleSignatures.Fit known = fitByItem[item];
    if (known == null) {
      rules.start(item, fit);
    } else {
      fit.set(known.variants, known.ones, known.zeros);
    }
  }
}
