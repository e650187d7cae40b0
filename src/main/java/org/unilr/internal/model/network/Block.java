package org.unilr.internal.model.network;

import java.util.Arrays;
import java.util.List;

/**
 * A convolution over five words, attention, and a feed-forward layer. Each reads the normalized
 * vectors of a sentence's words, and its output is added to them. Unlike an LSTM it reads each
 * weight once for all words.
 */
final class Block {
  /** The length of the query, the key and the value of one head of attention. */
  private static final int HEAD_WIDTH = 32;

  private static final int WINDOW = 5;

  /** Attention has a bias for each distance up to this. */
  private static final int FARTHEST = 16;

  /** A word whose score is so far below the best gets no attention. */
  private static final float UNATTENDED = -6;

  /** Most of the feed-forward layer's activations are no larger than this, and are skipped. */
  private static final float EPSILON = 0.02f;

  /** For each word of the window, a factor for each place of its vector. */
  private final float[][] window;

  private final float[][] biasByDistanceByHead;

  /** Gives the queries, then the keys, and then the values. */
  private final float[][] ask;

  private final float[][] mix;
  private final float[][] widen;
  private final float[][] narrow;

  Block(int width, int heads, int hidden) {
    window = new float[WINDOW][width];
    biasByDistanceByHead = new float[heads][2 * FARTHEST + 1];
    ask = new float[width + 1][3 * heads * HEAD_WIDTH];
    mix = new float[heads * HEAD_WIDTH + 1][width];
    widen = new float[width + 1][hidden];
    narrow = new float[hidden + 1][width];
  }

  List<float[][]> matrices() {
    return List.of(window, biasByDistanceByHead, ask, mix, widen, narrow);
  }

  /** Changes the words' vectors in place. */
  void apply(float[][] words) {
    float[][] inputs = new float[words.length][window[0].length];
    convolve(normalize(words, inputs), words);
    float[][] asked = Matrices.applyToAll(ask, normalize(words, inputs), Matrices.DENSE);
    Matrices.addToAll(mix, attend(asked), Matrices.DENSE, words);
    float[][] hidden = Matrices.applyToAll(widen, normalize(words, inputs), Matrices.DENSE);
    Arrays.stream(hidden).forEach(Block::squarePositives);
    Matrices.addToAll(narrow, hidden, EPSILON, words);
  }

  /** Writes each vector with a mean square of 1, and returns the outputs. */
  static float[][] normalize(float[][] vectors, float[][] outputs) {
    for (int word = 0; word < vectors.length; word++) {
      float[] vector = vectors[word];
      float meanSquare = Matrices.dot(vector, vector) / vector.length;
      scale(vector, (float) (1 / Math.sqrt(meanSquare + 1e-5f)), outputs[word]);
    }
    return outputs;
  }

  private static void scale(float[] vector, float factor, float[] output) {
    for (int i = 0; i < output.length; i++) {
      output[i] = factor * vector[i];
    }
  }

  private void convolve(float[][] inputs, float[][] sums) {
    for (int word = 0; word < inputs.length; word++) {
      for (int at = 0; at < WINDOW; at++) {
        int other = word + at - WINDOW / 2;
        if (other >= 0 && other < inputs.length) {
          addPairwise(window[at], inputs[other], sums[word]);
        }
      }
    }
  }

  private static void addPairwise(float[] factors, float[] input, float[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factors[i] * input[i];
    }
  }

  private float[][] attend(float[][] asked) {
    int width = biasByDistanceByHead.length * HEAD_WIDTH;
    float[][] seen = new float[asked.length][width];
    float[] shares = new float[asked.length];
    for (int word = 0; word < asked.length; word++) {
      for (int head = 0; head < biasByDistanceByHead.length; head++) {
        int from = head * HEAD_WIDTH;
        for (int other = 0; other < asked.length; other++) {
          int distance = Math.max(-FARTHEST, Math.min(FARTHEST, other - word));
          shares[other] =
              biasByDistanceByHead[head][FARTHEST + distance]
                  + match(asked[word], from, asked[other], width + from);
        }
        Matrices.softmax(shares, UNATTENDED);
        for (int other = 0; other < asked.length; other++) {
          if (shares[other] > 0) {
            addValue(shares[other], asked[other], 2 * width + from, seen[word], from);
          }
        }
      }
    }
    return seen;
  }

  private static void addValue(float share, float[] values, int value, float[] sum, int from) {
    for (int i = 0; i < HEAD_WIDTH; i++) {
      sum[from + i] += share * values[value + i];
    }
  }

  private static float match(float[] queries, int query, float[] keys, int key) {
    float even = 0;
    float odd = 0;
    for (int i = 0; i < HEAD_WIDTH; i += 4) {
      even += queries[query + i] * keys[key + i] + queries[query + i + 1] * keys[key + i + 1];
      odd +=
          queries[query + i + 2] * keys[key + i + 2] + queries[query + i + 3] * keys[key + i + 3];
    }
    return even + odd;
  }

  private static void squarePositives(float[] vector) {
    for (int i = 0; i < vector.length; i++) {
      vector[i] *= 0.5f * (vector[i] + Math.abs(vector[i]));
    }
  }
}
