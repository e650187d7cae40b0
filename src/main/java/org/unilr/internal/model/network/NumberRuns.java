package org.unilr.internal.model.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Leaves the inside of a long number to the grammar. Treebanks have few that are spelt out, so a
 * model would break them up. Any word of one may depend on any other, or stand for the whole.
 */
final class NumberRuns {
  private static final int LEAST_WORDS = 3;

  private NumberRuns() {}

  /**
   * Changes the scores of heads in place, and returns the words of the runs. A run may have a
   * conjunction inside, as in "a hundred and one".
   */
  static BitSet flatten(float[][] headScores, IntPredicate isNumber, IntPredicate isConjunction) {
    BitSet inRuns = new BitSet();
    int length = headScores.length;
    int start = 0;
    while (start < length) {
      int end = start;
      while (end < length
          && (isNumber.test(end)
              || (end > start
                  && end + 1 < length
                  && isConjunction.test(end)
                  && isNumber.test(end + 1)))) {
        end++;
      }
      if (end - start >= LEAST_WORDS + (IntStream.range(start, end).allMatch(isNumber) ? 0 : 1)) {
        flatten(headScores, start, end);
        inRuns.set(start, end);
      }
      start = end + 1;
    }
    return inRuns;
  }

  private static void flatten(float[][] headScores, int start, int end) {
    for (int head = 0; head <= headScores.length; head++) {
      float best = head >= start && head < end ? 0 : Float.NEGATIVE_INFINITY;
      for (int word = start; word < end; word++) {
        best = Math.max(best, headScores[word][head]);
      }
      for (int word = start; word < end; word++) {
        headScores[word][head] = word == head ? headScores[word][head] : best;
      }
    }
    for (int word = 0; word < headScores.length; word++) {
      if (word < start || word >= end) {
        float best = Float.NEGATIVE_INFINITY;
        for (int head = start; head < end; head++) {
          best = Math.max(best, headScores[word][head]);
        }
        Arrays.fill(headScores[word], start, end, best);
      }
    }
  }
}
