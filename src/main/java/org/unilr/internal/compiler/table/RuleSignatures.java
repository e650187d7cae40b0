package org.unilr.internal.compiler.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.compiler.encoding.RuleTerms;
import org.unilr.internal.compiler.encoding.Signature;
import org.unilr.internal.compiler.encoding.SignatureLayout;
import org.unilr.internal.grammar.term.AntiUnifier;
import org.unilr.internal.grammar.term.Term;

/**
 * The rules as the generalized LR parser tests them: cut down to their signatures. A production has
 * up to 64 <em>variants</em>, each the anti-unification of some of the rules behind it, so that the
 * variants that still fit a reduction are the bits of one long.
 */
public final class RuleSignatures {
  public static final int MOST_VARIANTS = Long.SIZE;

  private static final int ONES = 0;
  private static final int ZEROS = 1;
  private static final int SHARED = 2;
  private static final int WIDTH = 3;

  /**
   * What is known of a reduction after some of its daughters, taken from the right. One instance is
   * reused for all.
   */
  public static final class Fit {
    /** A bit for each variant that those daughters fit. */
    public long variants;

    /** The signature of a last daughter, of the mother, or else of the bindings so far. */
    public long ones;

    public long zeros;

    public Fit set(long newVariants, long newOnes, long newZeros) {
      variants = newVariants;
      ones = newOnes;
      zeros = newZeros;
      return this;
    }
  }

  private final Backbone backbone;

  /**
   * Whether there is nothing to test. Then no array is read, which spares the processor's cache.
   */
  private final boolean admitsAll;

  private final int[] offsetByItem;
  private final long[] allVariantsByItem;

  // For an item and a variant, the daughter after the dot; for a complete item, the mother.
  private final long[] checks;

  /**
   * Set if two daughters may disagree in one feature. What a rule itself asks of them still counts.
   */
  private final @Nullable SignatureLayout forgiving;

  private RuleSignatures(RuleSignatures strict, SignatureLayout signatures) {
    backbone = strict.backbone;
    admitsAll = strict.admitsAll;
    offsetByItem = strict.offsetByItem;
    allVariantsByItem = strict.allVariantsByItem;
    checks = strict.checks;
    forgiving = signatures;
  }

  public RuleSignatures forgivingDisagreement(SignatureLayout signatures) {
    return new RuleSignatures(this, signatures);
  }

  /** With 0 variants nothing is tested, which is how an explanation finds near misses. */
  public RuleSignatures(GeneralizedGrammar grammar, int mostVariants) {
    SignatureLayout signatures = grammar.encoded().signatures();
    admitsAll = mostVariants == 0 || signatures.isEmpty();

    backbone = grammar.backbone();
    forgiving = null;
    int items = admitsAll ? 0 : backbone.itemCount();
    offsetByItem = new int[items + 1];
    allVariantsByItem = new long[items];
    for (int item = 0; item < items; item++) {
      int count = Math.min(mostVariants, backbone.rulesOf(backbone.production(item)).length);
      offsetByItem[item + 1] = offsetByItem[item] + WIDTH * count;
      allVariantsByItem[item] = -1L >>> (Long.SIZE - count);
    }
    checks = new long[offsetByItem[items]];
    for (int production = 0; !admitsAll && production < backbone.productionCount(); production++) {
      int[] rules = backbone.rulesOf(production);
      int count = Math.min(mostVariants, rules.length);
      for (int variant = 0; variant < count; variant++) {
        List<Term> merged = new ArrayList<>();
        for (int i = variant * rules.length / count;
            i < (variant + 1) * rules.length / count;
            i++) {
          merged.add(grammar.encoded().tested().term(rules[i]));
        }
        store(production, variant, AntiUnifier.generalize(merged), signatures);
      }
    }
  }

  private void store(int production, int variant, Term rule, SignatureLayout signatures) {
    long[] shared = signatures.sharedBits(rule);
    int length = backbone.length(production);
    for (int dot = 0; dot <= length; dot++) {
      int part = dot < length ? RuleTerms.FIRST_DAUGHTER + dot : RuleTerms.MOTHER;
      Signature signature = signatures.of(rule, rule.argument(Term.ROOT, part));
      int at = offsetByItem[backbone.firstItem(production) + dot] + WIDTH * variant;
      checks[at + ONES] = signature.ones();
      checks[at + ZEROS] = signature.zeros();
      checks[at + SHARED] = shared[part];
    }
  }

  /** Sets a fit to that of a word. */
  public void word(Signature entry, Fit fit) {
    fit.set(0, admitsAll ? 0 : entry.ones(), admitsAll ? 0 : entry.zeros());
  }

  /** Sets a fit to that of no daughters at all. */
  public Fit start(int item, Fit fit) {
    return fit.set(admitsAll ? 1 : allVariantsByItem[item], 0, 0);
  }

  /**
   * Extends a fit to the left, by the daughter after an item's dot, and tells whether any variant
   * is left. With the first daughter it becomes the mother's.
   */
  public boolean extend(int item, long daughterOnes, long daughterZeros, Fit fit) {
    if (admitsAll) {
      fit.set(1, 0, 0);
      return true;
    }
    int production = backbone.production(item);
    int first = backbone.firstItem(production);
    int complete = first + backbone.length(production);
    long fitting = 0;
    long ones = -1;
    long zeros = -1;
    for (long open = fit.variants; open != 0; open &= open - 1) {
      int variant = WIDTH * Long.numberOfTrailingZeros(open);
      int at = offsetByItem[item] + variant;
      long carried = item + 2 == complete ? checks[offsetByItem[item + 1] + variant + SHARED] : -1;
      long shared = checks[at + SHARED];
      long boundOnes = fit.ones & carried;
      long boundZeros = fit.zeros & carried;
      if (Signature.clash(
              daughterOnes,
              daughterZeros,
              checks[at + ONES] | (boundOnes & shared),
              checks[at + ZEROS] | (boundZeros & shared))
          && (forgiving == null
              || Signature.clash(daughterOnes, daughterZeros, checks[at + ONES], checks[at + ZEROS])
              || !forgiving.clashesOnceAtMost(
                  daughterOnes, daughterZeros, boundOnes & shared, boundZeros & shared))) {
        continue;
      }
      long disputed = (boundOnes & daughterZeros & shared) | (boundZeros & daughterOnes & shared);
      boundOnes = (boundOnes | (daughterOnes & shared)) & ~disputed;
      boundZeros = (boundZeros | (daughterZeros & shared)) & ~disputed;
      if (item == first) {
        int mother = offsetByItem[complete] + variant;
        boundOnes = checks[mother + ONES] | (boundOnes & checks[mother + SHARED]);
        boundZeros = checks[mother + ZEROS] | (boundZeros & checks[mother + SHARED]);
      }
      fitting |= Long.lowestOneBit(open);
      ones &= boundOnes;
      zeros &= boundZeros;
    }
    // Each variant passes on other bits of the last daughter, so the fit keeps that daughter's
    // whole signature until the next one picks from it.
    boolean whole = item + 1 == complete && item != first;
    fit.set(fitting, whole ? daughterOnes : ones, whole ? daughterZeros : zeros);
    return fitting != 0;
  }
}
