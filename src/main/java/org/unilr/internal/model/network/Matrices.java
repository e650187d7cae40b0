package org.unilr.internal.model.network;

import java.util.Arrays;

/**
 * The arithmetic of the network. A matrix has a row for each input, and its loops are such that the
 * JIT makes them vector code.
 */
public final class Matrices {
  /** With more in one loop, the JIT makes no vector code of it. */
  private static final int ROWS_AT_ONCE = 4;

  /** The sums of so many words fit into the processor's nearest cache. */
  private static final int WORDS_AT_ONCE = 16;

  /** An epsilon that skips no input, for vectors that have too few zeros to pay for the search. */
  static final float DENSE = -1;

  private static final float NEGLIGIBLE = -14;

  private Matrices() {}

  /** Adds the product of a vector and the first rows of a matrix to a sum. */
  public static void addProduct(float[] vector, float[][] matrix, float[] sum) {
    addProduct(vector, 0, matrix, sum);
  }

  /** Leaves out the rows whose inputs are no further from zero than {@code epsilon}. */
  static void addProduct(float[] vector, float epsilon, float[][] matrix, float[] sum) {
    addProducts(new float[][] {vector}, epsilon, matrix, new float[][] {sum});
  }

  /** The vectors go down the matrix side by side, so its rows are still in the nearest cache. */
  private static void addProducts(
      float[][] vectors, float epsilon, float[][] matrix, float[][] sums) {
    int[][] rows = new int[vectors.length][];
    int most = 0;
    for (int word = 0; word < vectors.length; word++) {
      rows[word] = epsilon == DENSE && word > 0 ? rows[0] : activeRows(vectors[word], epsilon);
      most = Math.max(most, rows[word].length);
    }
    for (int at = 0; at < most; at += ROWS_AT_ONCE) {
      for (int word = 0; word < vectors.length; word++) {
        if (at + ROWS_AT_ONCE <= rows[word].length) {
          addRows(vectors[word], matrix, rows[word], at, sums[word]);
        } else {
          for (int last = at; last < rows[word].length; last++) {
            add(vectors[word][rows[word][last]], matrix[rows[word][last]], sums[word]);
          }
        }
      }
    }
  }

  private static int[] activeRows(float[] vector, float epsilon) {
    int[] rows = new int[vector.length];
    int count = 0;
    for (int from = 0; from < vector.length; from += Integer.SIZE) {
      for (int bits = activeBits(vector, from, epsilon); bits != 0; bits &= bits - 1) {
        rows[count++] = from + Integer.numberOfTrailingZeros(bits);
      }
    }
    return Arrays.copyOf(rows, count);
  }

  /** The sign bit serves in place of a branch, which the processor could not predict. */
  private static int activeBits(float[] vector, int from, float epsilon) {
    int bits = 0;
    for (int row = Math.min(vector.length, from + Integer.SIZE) - 1; row >= from; row--) {
      bits = bits << 1 | Float.floatToRawIntBits(epsilon - Math.abs(vector[row])) >>> 31;
    }
    return bits;
  }

  private static void addRows(float[] vector, float[][] matrix, int[] rows, int at, float[] sum) {
    float a = vector[rows[at]];
    float b = vector[rows[at + 1]];
    float c = vector[rows[at + 2]];
    float d = vector[rows[at + 3]];
    float[] rowA = matrix[rows[at]];
    float[] rowB = matrix[rows[at + 1]];
    float[] rowC = matrix[rows[at + 2]];
    float[] rowD = matrix[rows[at + 3]];
    for (int i = 0; i < sum.length; i++) {
      sum[i] += (a * rowA[i] + b * rowB[i]) + (c * rowC[i] + d * rowD[i]);
    }
  }

  public static void add(float factor, float[] row, float[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * row[i];
    }
  }

  /** Applies a layer, whose last row is its bias. */
  static float[] apply(float[][] layer, float[] input, float epsilon) {
    float[] output = layer[input.length].clone();
    addProduct(input, epsilon, layer, output);
    return output;
  }

  static float[][] applyToAll(float[][] layer, float[][] inputs, float epsilon) {
    float[][] outputs = new float[inputs.length][layer[0].length];
    addToAll(layer, inputs, epsilon, outputs);
    return outputs;
  }

  /** Adds a layer's output for each input to a sum. */
  static void addToAll(float[][] layer, float[][] inputs, float epsilon, float[][] sums) {
    for (int word = 0; word < inputs.length; word++) {
      add(1, layer[layer.length - 1], sums[word]);
    }
    for (int from = 0; from < inputs.length; from += WORDS_AT_ONCE) {
      int to = Math.min(inputs.length, from + WORDS_AT_ONCE);
      addProducts(
          Arrays.copyOfRange(inputs, from, to), epsilon, layer, Arrays.copyOfRange(sums, from, to));
    }
  }

  /** Multiplies a vector, whose length is a multiple of four, with as much of another. */
  public static float dot(float[] first, float[] second) {
    float even = 0;
    float odd = 0;
    int i = 0;
    for (; i + 3 < first.length; i += 4) {
      even += first[i] * second[i] + first[i + 1] * second[i + 1];
      odd += first[i + 2] * second[i + 2] + first[i + 3] * second[i + 3];
    }
    for (; i < first.length; i++) {
      even += first[i] * second[i];
    }
    return even + odd;
  }

  /**
   * Lambert's fraction for tanh, which is exact to four places and many times faster than the
   * JDK's.
   */
  public static float tanh(float value) {
    return padeApproximant(clamped(value));
  }

  private static float clamped(float value) {
    return Math.max(-4.97f, Math.min(4.97f, value));
  }

  private static float padeApproximant(float x) {
    float square = x * x;
    return x
        * (135135 + square * (17325 + square * (378 + square)))
        / (135135 + square * (62370 + square * (3150 + square * 28)));
  }

  /** Applies {@link #tanh} in place. In one loop it would be too long to become vector code. */
  static void applyTanh(float[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = clamped(values[i]);
    }
    for (int i = 0; i < values.length; i++) {
      values[i] = padeApproximant(values[i]);
    }
  }

  /** Turns scores into probabilities, in place. Those far below the best become zero. */
  static float[] softmax(float[] scores) {
    return softmax(scores, NEGLIGIBLE);
  }

  static float[] softmax(float[] scores, float negligible) {
    float best = best(scores);
    float sum = 0;
    for (int i = 0; i < scores.length; i++) {
      scores[i] = scores[i] - best < negligible ? 0 : (float) Math.exp(scores[i] - best);
      sum += scores[i];
    }
    for (int i = 0; i < scores.length; i++) {
      scores[i] /= sum;
    }
    return scores;
  }

  private static float best(float[] scores) {
    float best = Float.NEGATIVE_INFINITY;
    for (float score : scores) {
      best = score > best ? score : best;
    }
    return best;
  }

  /** Turns scores into the logarithms of probabilities, in place. */
  public static float[] logSoftmax(float[] scores) {
    float best = best(scores);
    double sum = 0;
    for (float score : scores) {
      sum += score - best < NEGLIGIBLE ? 0 : Math.exp(score - best);
    }
    float total = best + (float) Math.log(sum);
    for (int i = 0; i < scores.length; i++) {
      scores[i] -= total;
    }
    return scores;
  }
}
