package org.unilr.internal.model.network;

import java.util.Arrays;

/**
 * Says how unlikely a span is to be a constituent, by the model's head probabilities. In a phrase
 * all words but one have their heads inside, and words outside depend on that one alone. The cost
 * is the log probability that the words lose, against their best heads, to meet that.
 *
 * <p>Punctuation may go anywhere, and so may a word whose arc crosses another, since it has
 * probably moved.
 */
public final class SpanCosts {
  private static final float FAR = 100;

  /**
   * Counting the spans of a longer sentence would take more time than its limit does to stop it.
   */
  private static final int LONGEST_COUNTED = 150;

  private final SentenceContext context;
  private final int length;

  /** For each word its likely heads, best first. A word that may go anywhere has none. */
  private final int[][] heads;

  private final float[][] costByEndByStart;

  /**
   * Prepares the costs of one sentence.
   *
   * @param most the highest cost that has to be exact
   */
  public SpanCosts(SentenceContext context, float most) {
    this.context = context;
    length = context.length();
    heads = new int[length][];
    costByEndByStart = new float[length][];
    boolean[] isPunctuation = new boolean[length];
    for (int word = 0; word < length; word++) {
      isPunctuation[word] = context.tagProbability(word, "PUNCT") > 0.5;
    }
    Arrays.setAll(
        heads,
        word ->
            isPunctuation[word] || crosses(word, isPunctuation)
                ? new int[0]
                : likelyHeads(word, most));
  }

  private int[] likelyHeads(int word, float most) {
    int[] likely = new int[length + 1];
    int count = 0;
    for (int head = 0; head <= length; head++) {
      if (head != word && loss(word, head) <= most) {
        int at = count++;
        for (; at > 0 && loss(word, likely[at - 1]) > loss(word, head); at--) {
          likely[at] = likely[at - 1];
        }
        likely[at] = head;
      }
    }
    return Arrays.copyOf(likely, count);
  }

  /**
   * Tells whether a word's best arc passes over a word that is neither its own dependent nor that
   * of its head.
   */
  private boolean crosses(int word, boolean[] isPunctuation) {
    int head = context.bestHead(word);
    int from = Math.min(word, head);
    int to = Math.max(word, head);
    for (int between = from + 1; head < length && between < to; between++) {
      if (!isPunctuation[between]
          && (context.bestHead(between) < from || context.bestHead(between) > to)) {
        return true;
      }
    }
    return false;
  }

  private float loss(int word, int head) {
    return context.headScore(word, context.bestHead(word)) - context.headScore(word, head);
  }

  private float leastLoss(int word, int start, int end, boolean inside) {
    for (int head : heads[word]) {
      if ((head >= start && head < end) == inside) {
        return loss(word, head);
      }
    }
    return heads[word].length == 0 ? 0 : FAR;
  }

  public float of(int start, int end) {
    if (end - start <= 1) {
      return 0;
    }
    if (costByEndByStart[start] == null) {
      float[] unknown = new float[length + 1];
      Arrays.fill(unknown, -1);
      costByEndByStart[start] = unknown;
    }
    if (costByEndByStart[start][end] < 0) {
      costByEndByStart[start][end] = compute(start, end);
    }
    return costByEndByStart[start][end];
  }

  /** Returns a cost, or a lower one if more than some number of spans would stay under it. */
  public float within(float cost, int mostSpans) {
    if (length * length / 2 <= mostSpans || length > LONGEST_COUNTED) {
      return cost;
    }
    float[] under = new float[length * length / 2];
    int count = 0;
    for (int start = 0; start < length; start++) {
      for (int end = start + 2; end <= length; end++) {
        if (of(start, end) <= cost) {
          under[count++] = of(start, end);
        }
      }
    }
    Arrays.sort(under, 0, count);
    return count > mostSpans ? under[mostSpans] : cost;
  }

  private float compute(int start, int end) {
    float inside = 0;
    for (int word = start; word < end; word++) {
      inside += leastLoss(word, start, end, true);
    }
    float best = FAR;
    for (int head = start; head < end; head++) {
      float cost = inside - leastLoss(head, start, end, true) + leastLoss(head, start, end, false);
      for (int word = start == 0 ? end : 0;
          word < length && cost < best;
          word = word + 1 == start ? end : word + 1) {
        if (heads[word].length > 0 && heads[word][0] >= start && heads[word][0] < end) {
          cost += Math.min(loss(word, head), leastLoss(word, start, end, false));
        }
      }
      best = Math.min(best, cost);
    }
    return Math.max(0, best);
  }
}
