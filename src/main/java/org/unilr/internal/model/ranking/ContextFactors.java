package org.unilr.internal.model.ranking;

import java.util.List;
import org.unilr.internal.grammar.rule.FragmentGrammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.model.network.GrammarContext;
import org.unilr.internal.model.network.SentenceContext;
import org.unilr.internal.support.collect.IntList;
import org.unilr.internal.support.collect.PairMap;

/**
 * Scores a parse by a context model: the tags of its entries, and the head and the label of each
 * word.
 */
final class ContextFactors implements Factors {
  /**
   * A gap costs no more than this, since its filler may be no word of its own, as in "the map he
   * lost".
   */
  private static final float WORST_GAP = -2.5f;

  /** Rules name fewer labels than the treebank has, so a label counts for less than a head. */
  private static final float LABEL_WEIGHT = 0.7f;

  /** A rule may well be right although it lacks the label that the model is sure of. */
  private static final float WORST_LABEL = -6;

  /** A rule's meaning goes with its first label, so its further ones count for only this much. */
  private static final float FURTHER_LABELS = 0.5f;

  // In a cover the model decides, and these only favour phrases over loose words.
  private static final float PIECE = -0.7f;
  private static final float LOOSE_WORD = -1.5f;
  private static final float SECOND_ROW_RULE = -50;

  private final GrammarContext grammar;
  private final SentenceContext sentence;
  private final PairMap factorByKey = new PairMap(256);
  private final PairMap pairs = new PairMap(256);
  private final IntList scoreBits = new IntList(256);

  ContextFactors(GrammarContext grammar, SentenceContext sentence) {
    this.grammar = grammar;
    this.sentence = sentence;
  }

  double score(int factor) {
    return Float.intBitsToFloat(scoreBits.get(factor));
  }

  private int factor(double score) {
    return scoreBits.add(Float.floatToRawIntBits((float) score));
  }

  @Override
  public int head(int position, int kind) {
    return position - GAP;
  }

  @Override
  public int gap() {
    return head(GAP, 0);
  }

  @Override
  public int root() {
    return head(ROOT, 0);
  }

  @Override
  public int looseWord(int position) {
    return head(position, 0);
  }

  private static int position(int head) {
    return head + GAP;
  }

  /** The pieces of a cover are joined afterwards, so a row needs no head. */
  @Override
  public int shown(RuleNames.Names rule, int head) {
    return isRow(rule.rule()) ? root() : head;
  }

  static boolean isRow(Rule rule) {
    return rule.mother().name().equals(FragmentGrammar.ROW);
  }

  @Override
  public void action(RuleNames.Names rule, int start, int end, int head, IntList out) {
    if (rule.rule().mother().name().equals(FragmentGrammar.PIECE)) {
      out.add(
          factor(bestOutside(position(head), start, end) + (rule.isEntry() ? LOOSE_WORD : PIECE)));
      // The rule's own weight is for a grammar without such a model. It is too large for a float to
      // hold with the rest.
      out.add(factor(-Math.rint(rule.rule().weight())));
    } else if (rule.isEntry()) {
      out.add(
          factor(
              grammar.score(rule.index(), start, end, sentence)
                  + grammar.learnedWeight(rule.index())));
    } else if (isRow(rule.rule()) && rule.head() > 0) {
      out.add(factor(SECOND_ROW_RULE));
    } else if (grammar.learnedWeight(rule.index()) != 0) {
      out.add(factor(grammar.learnedWeight(rule.index())));
    }
  }

  private float bestOutside(int word, int start, int end) {
    float best = word < 0 ? 0 : SentenceContext.WORST;
    for (int head = 0; word >= 0 && head <= sentence.length(); head++) {
      best = head >= start && head < end ? best : Math.max(best, sentence.headScore(word, head));
    }
    return best;
  }

  @Override
  public void insideEntry(RuleNames.Names entry, int start, int end, IntList out) {
    for (int i = 0; entry.labels().length == end - start && i < end - start; i++) {
      if (i != entry.head()) {
        out.add(factor(sentence.headScore(start + i, start + entry.head())));
      }
    }
  }

  @Override
  public void attach(
      RuleNames.Names rule, int daughter, int head, int dependent, int start, IntList out) {
    int word = position(dependent);
    if (word == ROOT || isRow(rule.rule())) {
      return;
    }
    int arc = pairs.number(pairs.number(head, word == GAP ? ~start : dependent), ~daughter);
    int known = factorByKey.get(rule.index(), arc);
    if (known == PairMap.ABSENT) {
      known = factor(arcScore(rule.rule(), daughter, position(head), word, start));
      factorByKey.put(rule.index(), arc, known);
    }
    out.add(known);
  }

  private float arcScore(Rule rule, int daughter, int head, int word, int start) {
    List<String> labels = rule.labels(daughter);
    if (word == GAP) {
      return head < 0 ? 0 : gapScore(head, start, labels);
    }
    if (head == ROOT) {
      return sentence.headScore(word, sentence.length());
    }
    if (head == GAP || labels.get(0).equals(Rule.PUNCTUATION_LABEL)) {
      return scoreOf(word, sentence.bestHead(word), labels);
    }
    // A moved phrase depends on what its gap does, somewhere to its right. The gap pays for that.
    boolean isFiller =
        daughter == 0
            && rule.head() > 0
            && !rule.daughters().get(rule.head()).addedGaps().isEmpty();
    return isFiller ? bestOutside(word, 0, head) : scoreOf(word, head, labels);
  }

  /** Scores a gap by the earlier word that is likeliest to be its filler. */
  private float gapScore(int head, int position, List<String> labels) {
    float best = WORST_GAP;
    for (int filler = 0; filler < Math.min(head, position); filler++) {
      best =
          sentence.headScore(filler, head) > best
              ? Math.max(best, scoreOf(filler, head, labels))
              : best;
    }
    return best;
  }

  private float scoreOf(int word, int head, List<String> labels) {
    int[] outputs = grammar.model().labelsNamed(labels);
    boolean isOpen =
        outputs.length == 0
            || sentence.isInLongNumber(word)
            || labels.get(0).equals(Rule.UNKNOWN_LABEL);
    return sentence.headScore(word, head)
        + (labels.get(0).equals(Rule.FLAT_LABEL) ? sentence.names().joinScore(word) : 0)
        + (isOpen
            ? 0
            : LABEL_WEIGHT
                * Math.max(
                    WORST_LABEL,
                    SentenceContext.score(labelProbability(word, head, labels, outputs))));
  }

  private float labelProbability(int word, int head, List<String> labels, int[] outputs) {
    float any = sentence.labelProbability(word, head, outputs);
    if (labels.size() == 1) {
      return any;
    }
    float usual =
        sentence.labelProbability(word, head, grammar.model().labelsNamed(labels.subList(0, 1)));
    return usual + FURTHER_LABELS * (any - usual);
  }
}
