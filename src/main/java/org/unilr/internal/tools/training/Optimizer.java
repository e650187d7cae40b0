package org.unilr.internal.tools.training;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.unilr.internal.model.network.LstmRun;
import org.unilr.internal.model.network.Matrices;
import org.unilr.internal.model.network.Network;

/** Moves a network's weights against their gradient, by Adam. */
final class Optimizer {
  private static final float BETA_1 = 0.9f;
  private static final float BETA_2 = 0.98f;
  private static final float FEATURE_SPREAD = 0.05f;

  /** Each step shrinks the weights by so much of its rate. */
  private static final float DECAY = 0.03f;

  private final Network network;
  private final Network means;
  private final Network squares;
  private final IdentityHashMap<float[][], float[][]> transposedByLayer = new IdentityHashMap<>();

  /** Gives the network its first, random weights. */
  Optimizer(Network network, SplittableRandom random) {
    this.network = network;
    Network.Sizes sizes = network.sizes;
    means = network.blank(network.features.length);
    squares = network.blank(network.features.length);
    fill(network.features, FEATURE_SPREAD, random);
    for (float[][] layer : network.layers()) {
      fill(layer, (float) Math.sqrt(1.0 / Math.max(layer.length, sizes.word())), random);
      transposedByLayer.put(layer, new float[layer[0].length][layer.length]);
    }
    for (float[][] layer : network.lstmInputs) {
      // The forget gates start with a bias of one.
      Arrays.fill(
          layer[layer.length - 1],
          LstmRun.FORGET * sizes.memory(),
          (LstmRun.FORGET + 1) * sizes.memory(),
          1);
    }
    network.layers().forEach(this::transpose);
  }

  private static void fill(float[][] matrix, float spread, SplittableRandom random) {
    for (float[] row : matrix) {
      for (int i = 0; i < row.length; i++) {
        row[i] = spread * (float) random.nextGaussian();
      }
    }
  }

  float[][] transposed(float[][] layer) {
    return requireNonNull(transposedByLayer.get(layer));
  }

  private void transpose(float[][] layer) {
    float[][] columns = transposed(layer);
    for (int column = 0; column < columns.length; column++) {
      for (int row = 0; row < layer.length; row++) {
        columns[column][row] = layer[row][column];
      }
    }
  }

  /** Updates the weights by the sum of some gradients, and sets them to zero. */
  void step(List<Backpropagation> parts, float rate) {
    List<float[][]> layers = network.layers();
    IntStream.range(0, layers.size())
        .parallel()
        .forEach(
            index -> {
              List<float[][]> gradients =
                  parts.stream().map(part -> part.gradient.layers().get(index)).toList();
              float[][] layerMeans = means.layers().get(index);
              float[][] layerSquares = squares.layers().get(index);
              float[] sum = new float[layers.get(index)[0].length];
              for (int row = 0; row < layerMeans.length; row++) {
                Arrays.fill(sum, 0);
                for (float[][] gradient : gradients) {
                  Matrices.add(1, gradient[row], sum);
                  Arrays.fill(gradient[row], 0);
                }
                update(layers.get(index)[row], sum, layerMeans[row], layerSquares[row], rate);
              }
              transpose(layers.get(index));
            });
    Map<Integer, float[]> byFeature = new HashMap<>();
    for (Backpropagation part : parts) {
      part.gradientByFeature.forEach(
          (feature, gradient) ->
              Matrices.add(
                  1,
                  gradient,
                  byFeature.computeIfAbsent(feature, key -> new float[gradient.length])));
      part.gradientByFeature.clear();
    }
    byFeature.forEach(
        (feature, gradient) ->
            update(
                network.features[feature],
                gradient,
                means.features[feature],
                squares.features[feature],
                rate));
  }

  private static void update(
      float[] weights, float[] gradient, float[] mean, float[] square, float rate) {
    for (int i = 0; i < weights.length; i++) {
      // The small terms keep the averages from sinking to where floats are slow.
      mean[i] = BETA_1 * mean[i] + (1 - BETA_1) * gradient[i] + 1e-20f;
    }
    for (int i = 0; i < weights.length; i++) {
      square[i] = BETA_2 * square[i] + (1 - BETA_2) * gradient[i] * gradient[i] + 1e-12f;
    }
    float kept = 1 - rate * DECAY;
    for (int i = 0; i < weights.length; i++) {
      weights[i] = kept * weights[i] - rate * mean[i] / (float) Math.sqrt(square[i]);
    }
  }
}
