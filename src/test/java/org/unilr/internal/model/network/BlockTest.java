package org.unilr.internal.model.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares a block with its formulas, written out plainly. */
class BlockTest {
  private static final int WIDTH = 12;
  private static final int HEADS = 2;
  private static final int HEAD_WIDTH = 32;
  private static final int FARTHEST = 16;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 40})
  void aBlockComputesItsFormulas(int length) {
    Random random = new Random(length);
    Block block = new Block(WIDTH, HEADS, 20);
    block.matrices().forEach(matrix -> fill(matrix, 0.2, random));
    float[][] words = new float[length][WIDTH];
    fill(words, 1, random);
    double[][] expected = new double[length][WIDTH];
    for (int word = 0; word < length; word++) {
      for (int i = 0; i < WIDTH; i++) {
        expected[word][i] = words[word][i];
      }
    }
    List<float[][]> weights = block.matrices();
    add(convolved(weights.get(0), normalized(expected)), expected);
    double[][] asked = layer(weights.get(2), normalized(expected));
    add(layer(weights.get(3), attended(weights.get(1), asked)), expected);
    double[][] hidden = layer(weights.get(4), normalized(expected));
    for (double[] row : hidden) {
      Arrays.setAll(row, i -> Math.pow(Math.max(0, row[i]), 2));
    }
    add(layer(weights.get(5), hidden), expected);

    block.apply(words);

    for (int word = 0; word < length; word++) {
      for (int i = 0; i < WIDTH; i++) {
        // The block skips faint activations and shares of attention.
        assertThat((double) words[word][i]).isCloseTo(expected[word][i], within(0.05));
      }
    }
  }

  private static void fill(float[][] matrix, double spread, Random random) {
    for (float[] row : matrix) {
      for (int i = 0; i < row.length; i++) {
        row[i] = (float) (spread * random.nextGaussian());
      }
    }
  }

  private static void add(double[][] terms, double[][] sums) {
    for (int word = 0; word < sums.length; word++) {
      for (int i = 0; i < WIDTH; i++) {
        sums[word][i] += terms[word][i];
      }
    }
  }

  private static double[][] normalized(double[][] words) {
    return Arrays.stream(words)
        .map(
            word -> {
              double size = Math.sqrt(Arrays.stream(word).map(x -> x * x).sum() / word.length);
              return Arrays.stream(word).map(x -> x / size).toArray();
            })
        .toArray(double[][]::new);
  }

  private static double[][] convolved(float[][] window, double[][] words) {
    double[][] outputs = new double[words.length][WIDTH];
    for (int word = 0; word < words.length; word++) {
      for (int other = 0; other < words.length; other++) {
        for (int i = 0; Math.abs(other - word) <= 2 && i < WIDTH; i++) {
          outputs[word][i] += window[2 + other - word][i] * words[other][i];
        }
      }
    }
    return outputs;
  }

  private static double[][] layer(float[][] weights, double[][] words) {
    double[][] outputs = new double[words.length][weights[0].length];
    for (int word = 0; word < words.length; word++) {
      for (int row = 0; row < weights.length; row++) {
        for (int i = 0; i < weights[row].length; i++) {
          outputs[word][i] += weights[row][i] * (row < words[word].length ? words[word][row] : 1);
        }
      }
    }
    return outputs;
  }

  private static double[][] attended(float[][] biases, double[][] asked) {
    int width = HEADS * HEAD_WIDTH;
    double[][] seen = new double[asked.length][width];
    for (int word = 0; word < asked.length; word++) {
      for (int i = 0; i < width; i++) {
        double total = 0;
        for (int other = 0; other < asked.length; other++) {
          int head = i / HEAD_WIDTH;
          int distance = Math.max(-FARTHEST, Math.min(FARTHEST, other - word));
          double odds =
              Math.exp(biases[head][FARTHEST + distance] + match(asked[word], asked[other], head));
          seen[word][i] += odds * asked[other][2 * width + i];
          total += odds;
        }
        seen[word][i] /= total;
      }
    }
    return seen;
  }

  private static double match(double[] asking, double[] other, int head) {
    return IntStream.range(head * HEAD_WIDTH, (head + 1) * HEAD_WIDTH)
        .mapToDouble(i -> asking[i] * other[HEADS * HEAD_WIDTH + i])
        .sum();
  }
}
