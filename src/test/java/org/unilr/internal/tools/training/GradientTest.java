package org.unilr.internal.tools.training;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unilr.internal.model.network.Network;
import org.unilr.testing.Networks;

/** Compares the network's gradient with what a small change of each weight does to the loss. */
class GradientTest {
  private static final float STEP = 0.004f;
  private static final Backpropagation.Sentence SENTENCE =
      new Backpropagation.Sentence(
          new int[][] {{0, 1}, {2}, {3, 0}, {1}},
          new int[] {0, 2, 1, 0},
          new int[] {1, 4, 3, 1},
          new int[] {0, 2, 1, 1});

  private static Backpropagation backpropagation(Network network, float dropout) {
    return new Backpropagation(network, GradientTest::transposed, dropout);
  }

  private static float[][] transposed(float[][] matrix) {
    float[][] columns = new float[matrix[0].length][matrix.length];
    for (int row = 0; row < matrix.length; row++) {
      for (int column = 0; column < columns.length; column++) {
        columns[column][row] = matrix[row][column];
      }
    }
    return columns;
  }

  private static double loss(Network network, float dropout) {
    return backpropagation(network, dropout).add(SENTENCE, new SplittableRandom(1));
  }

  @ParameterizedTest
  @ValueSource(floats = {0, 0.25f})
  void everyMatrixHasItsTrueGradient(float dropout) {
    Network network = Networks.random(5).network();
    Backpropagation found = backpropagation(network, dropout);
    found.add(SENTENCE, new SplittableRandom(1));
    float[][] ofFeatures = new float[network.features.length][];
    Arrays.setAll(ofFeatures, found.gradientByFeature::get);
    assertGradient(network, network.features, ofFeatures, dropout);
    for (int layer = 0; layer < network.layers().size(); layer++) {
      assertGradient(
          network, network.layers().get(layer), found.gradient.layers().get(layer), dropout);
    }
  }

  private static void assertGradient(
      Network network, float[][] matrix, float[][] gradient, float dropout) {
    double error = 0;
    double size = 0;
    for (int row = 0; row < matrix.length; row++) {
      for (int i = 0; i < matrix[row].length; i++) {
        float weight = matrix[row][i];
        matrix[row][i] = weight + STEP;
        double above = loss(network, dropout);
        matrix[row][i] = weight - STEP;
        double slope = (above - loss(network, dropout)) / (2 * STEP);
        matrix[row][i] = weight;
        error += Math.pow(slope - gradient[row][i], 2);
        size += slope * slope;
      }
    }
    assertThat(size).isPositive();
    assertThat(Math.sqrt(error / size)).isLessThan(0.03);
  }

  @Test
  void stepsAgainstTheGradientLearnASentence() {
    Network network = Networks.random(6).network();
    Optimizer optimizer = new Optimizer(network, new SplittableRandom(1));
    Backpropagation part = new Backpropagation(network, optimizer::transposed, 0);
    double before = loss(network, 0);
    for (int step = 0; step < 300; step++) {
      part.add(SENTENCE, new SplittableRandom(1));
      optimizer.step(List.of(part), 0.02f);
    }
    assertThat(loss(network, 0)).isLessThan(before / 20);
  }
}
