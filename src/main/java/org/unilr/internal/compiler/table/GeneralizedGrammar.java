package org.unilr.internal.compiler.table;

import java.util.ArrayList;
import java.util.List;
import org.unilr.internal.compiler.encoding.EncodedGrammar;
import org.unilr.internal.compiler.encoding.RuleTerms;
import org.unilr.internal.compiler.encoding.Signature;
import org.unilr.internal.grammar.term.AntiUnifier;
import org.unilr.internal.grammar.term.Heap;
import org.unilr.internal.grammar.term.Term;

/**
 * The grammar of phase one: for each production, the anti-unification of the rules behind it. The
 * generalized LR parser uses these rules cut down further, to their signatures.
 */
public final class GeneralizedGrammar {
  /** The ints of a check: the daughter's ones and zeros, and the bits that it shares. */
  private static final int WIDTH = 3;

  private final EncodedGrammar encoded;
  private final Backbone backbone;
  private final Term[] ruleByProduction;

  // For an item, the daughter after its dot; for a complete item, the mother.
  private final long[] checks;

  public GeneralizedGrammar(EncodedGrammar encoded, Backbone backbone) {
    this.encoded = encoded;
    this.backbone = backbone;
    ruleByProduction = new Term[backbone.productionCount()];
    checks = new long[WIDTH * backbone.itemCount()];
    for (int production = 0; production < ruleByProduction.length; production++) {
      int[] rules = backbone.rulesOf(production);
      Term rule = encoded.tested().term(rules[0]);
      for (int i = 1; i < rules.length; i++) {
        rule = AntiUnifier.generalize(rule, encoded.tested().term(rules[i]));
      }
      ruleByProduction[production] = rule;
      long[] shared = encoded.signatures().sharedBits(rule);
      int length = backbone.length(production);
      for (int dot = 0; dot <= length; dot++) {
        int part = dot < length ? RuleTerms.FIRST_DAUGHTER + dot : RuleTerms.MOTHER;
        Signature signature = encoded.signatures().of(rule, rule.argument(Term.ROOT, part));
        int at = WIDTH * (backbone.firstItem(production) + dot);
        checks[at] = signature.ones();
        checks[at + 1] = signature.zeros();
        checks[at + 2] = shared[part];
      }
    }
  }

  public EncodedGrammar encoded() {
    return encoded;
  }

  public Backbone backbone() {
    return backbone;
  }

  /** Returns a production's generalized rule, in the shape that {@link RuleTerms} describes. */
  public Term rule(int production) {
    return ruleByProduction[production];
  }

  /** Returns the symbol that leads to a state: the generalized phrase before its kernel's dots. */
  public Term symbolInto(int[] kernel) {
    Heap heap = new Heap();
    List<Term> phrases = new ArrayList<>();
    for (int item : kernel) {
      int rule = heap.load(rule(backbone.production(item)));
      phrases.add(
          heap.extract(heap.argument(rule, RuleTerms.FIRST_DAUGHTER + backbone.dot(item) - 1)));
    }
    return AntiUnifier.generalize(phrases);
  }

  /** Returns the ones of the daughter after the dot or, for a complete item, of the mother. */
  public long ones(int item) {
    return checks[WIDTH * item];
  }

  public long zeros(int item) {
    return checks[WIDTH * item + 1];
  }

  /** Returns the bits in which that daughter, or the mother, agrees with other parts. */
  public long shared(int item) {
    return checks[WIDTH * item + 2];
  }

  public Signature signature(int item) {
    return new Signature(ones(item), zeros(item));
  }
}
