package org.unilr.internal.parser.context;

/**
 * The arithmetic of the network. A matrix has a row for each input, and its loops are such that the
 * JIT makes them vector code.
 */
public final class Matrices {
  private Matrices() {}

  /** Adds the product of a vector and the first rows of a matrix to a sum. */
  public static void addProduct(float[] vector, float[][] matrix, float[] sum) {
    int row = 0;
    for (; row + 4 <= vector.length; row += 4) {
      addFour(
          vector[row],
          matrix[row],
          vector[row + 1],
          matrix[row + 1],
          vector[row + 2],
          matrix[row + 2],
          vector[row + 3],
          matrix[row + 3],
          sum);
    }
    for (; row < vector.length; row++) {
      add(vector[row], matrix[row], sum);
    }
  }

  private static void addFour(
      float a,
      float[] rowA,
      float b,
      float[] rowB,
      float c,
      float[] rowC,
      float d,
      float[] rowD,
      float[] sum) {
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
  public static float[] apply(float[][] layer, float[] input) {
    float[] output = layer[input.length].clone();
    addProduct(input, layer, output);
    return output;
  }

  /**
   * Applies a layer to many inputs. They go in pairs, since fetching the weights takes longer than
   * using them.
   */
  public static float[][] applyToAll(float[][] layer, float[][] inputs) {
    float[][] outputs = new float[inputs.length][];
    int at = 0;
    for (; at + 1 < inputs.length && inputs[at].length % 2 == 0; at += 2) {
      float[] first = inputs[at];
      float[] second = inputs[at + 1];
      outputs[at] = layer[first.length].clone();
      outputs[at + 1] = layer[first.length].clone();
      for (int row = 0; row < first.length; row += 2) {
        addToTwo(
            layer[row],
            layer[row + 1],
            first[row],
            first[row + 1],
            outputs[at],
            second[row],
            second[row + 1],
            outputs[at + 1]);
      }
    }
    for (; at < inputs.length; at++) {
      outputs[at] = apply(layer, inputs[at]);
    }
    return outputs;
  }

  private static void addToTwo(
      float[] rowA,
      float[] rowB,
      float a,
      float b,
      float[] sum,
      float otherA,
      float otherB,
      float[] otherSum) {
    for (int i = 0; i < sum.length; i++) {
      float x = rowA[i];
      float y = rowB[i];
      float one = sum[i] + (a * x + b * y);
      float other = otherSum[i] + (otherA * x + otherB * y);
      sum[i] = one;
      otherSum[i] = other;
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
    float x = Math.max(-4.97f, Math.min(4.97f, value));
    float square = x * x;
    return x
        * (135135 + square * (17325 + square * (378 + square)))
        / (135135 + square * (62370 + square * (3150 + square * 28)));
  }

  /** Turns scores into the logarithms of probabilities, in place. */
  public static float[] normalize(float[] scores) {
    float best = Float.NEGATIVE_INFINITY;
    for (float score : scores) {
      best = Math.max(best, score);
    }
    double sum = 0;
    for (float score : scores) {
      sum += score - best < -16 ? 0 : Math.exp(score - best);
    }
    float total = best + (float) Math.log(sum);
    for (int i = 0; i < scores.length; i++) {
      scores[i] -= total;
    }
    return scores;
  }
}
