package org.unilr.testing;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.unilr.internal.model.network.ContextModel;
import org.unilr.internal.model.network.Network;

/** Makes small context models with random weights. */
public final class Networks {
  /** No two sizes are equal, so that none can stand in for another. */
  public static final Network.Sizes SIZES = Network.Sizes.ofLstms(3, 6, 4, 5, 7);

  private Networks() {}

  public static ContextModel random(long seed) {
    return random(SIZES, List.of(), seed);
  }

  /** Returns a model of three blocks with two heads each, which marks names. */
  public static ContextModel randomBlocks(long seed) {
    return random(
        new Network.Sizes(0, 12, 0, 5, 7, 3, 2, 24),
        List.of("O", "B-PER", "I-PER", "B-LOC", "I-LOC"),
        seed);
  }

  private static ContextModel random(Network.Sizes sizes, List<String> nameMarks, long seed) {
    ContextModel model =
        new ContextModel(
            sizes,
            List.of("a", "b", "c", "d"),
            List.of("NOUN NN", "NOUN NNS", "VERB VB"),
            List.of("nsubj", "obj", "root"),
            nameMarks);
    Random random = new Random(seed);
    for (float[] row : rows(model.network())) {
      for (int i = 0; i < row.length; i++) {
        row[i] = 0.5f * (float) random.nextGaussian();
      }
    }
    return model;
  }

  public static List<float[]> rows(Network network) {
    return Stream.concat(Stream.<float[][]>of(network.features), network.layers().stream())
        .flatMap(Arrays::stream)
        .toList();
  }
}
