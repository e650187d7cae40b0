package org.unilr.internal.compiler.table;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.unilr.internal.compiler.encoding.Signature;

/** What can be empty under the generalized grammar: symbols, and the rests of items. */
public final class EmptyPhrases {
  private final GeneralizedGrammar grammar;
  private final Backbone backbone;
  private final @Nullable Signature[] signatureBySymbol;
  private final @Nullable Signature[] agreementByItem;

  public EmptyPhrases(GeneralizedGrammar grammar) {
    this.grammar = grammar;
    this.backbone = grammar.backbone();
    signatureBySymbol = new Signature[backbone.symbolCount()];
    agreementByItem = new Signature[backbone.itemCount()];
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int production = 0; production < backbone.productionCount(); production++) {
        changed |= tryEmpty(production);
      }
    }
  }

  private boolean tryEmpty(int production) {
    int first = backbone.firstItem(production);
    int last = first + backbone.length(production);
    Signature agreed = Signature.OPEN;
    agreementByItem[last] = agreed;
    for (int item = last - 1; item >= first; item--) {
      Signature daughter = signatureBySymbol[backbone.symbolAfter(item)];
      if (daughter == null
          || daughter.clashes(grammar.signature(item))
          || daughter.restrict(grammar.shared(item)).clashes(agreed)) {
        return false;
      }
      agreed = agreed.unify(daughter.restrict(grammar.shared(item)));
      agreementByItem[item] = agreed;
    }
    Signature mother = grammar.signature(last).unify(agreed.restrict(grammar.shared(last)));
    Signature known = signatureBySymbol[backbone.leftSide(production)];
    Signature merged = known == null ? mother : known.generalize(mother);
    signatureBySymbol[backbone.leftSide(production)] = merged;
    return !merged.equals(known);
  }

  public boolean canBeEmpty(int symbol) {
    return signatureBySymbol[symbol] != null;
  }

  /** Returns the generalization of a symbol's empty phrases. */
  public Signature signature(int symbol) {
    return requireNonNull(signatureBySymbol[symbol]);
  }

  /** Tells whether everything after the dot can be empty. */
  public boolean restCanBeEmpty(int item) {
    return agreementByItem[item] != null;
  }
}
