package org.unilr.internal.model.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * The forward pass over one sentence. The head of the root has the position after the last word.
 */
public final class NetworkRun {
  private static final int[] DISTANCE_LIMITS = {1, 2, 3, 4, 6, 9, 14, 22};

  public final int length;

  /** The input of each layer of LSTMs, and last the output of all. */
  public final float[][][] levels;

  public final LstmRun[] lstms;
  public final float[][] summaries;
  public final float[][] asDependent;
  public final float[][] asHead;
  public final float[][] queries;
  private final Network network;
  private final float epsilon;
  private final Network.Sizes sizes;

  /**
   * Runs the network.
   *
   * @param features the numbers of each word's features
   * @param epsilon activations up to this magnitude count as zero, and their weights are not read
   * @param noise applied to each vector between the layers; in training it is dropout
   */
  public NetworkRun(Network network, int[][] features, float epsilon, Consumer<float[]> noise) {
    this(network, throughBlocks(network, List.<int[][]>of(features), noise).get(0), epsilon, noise);
  }

  /**
   * Runs the network on several sentences. Its weights do not fit into the processor's cache, but
   * those of one block do, so each block takes all the sentences in a row.
   */
  static List<NetworkRun> together(
      Network network, List<int[][]> sentences, float epsilon, Consumer<float[]> noise) {
    return throughBlocks(network, sentences, noise).stream()
        .map(words -> new NetworkRun(network, words, epsilon, noise))
        .toList();
  }

  private static List<float[][]> throughBlocks(
      Network network, List<int[][]> sentences, Consumer<float[]> noise) {
    List<float[][]> vectors = new ArrayList<>(sentences.size());
    for (int[][] features : sentences) {
      float[][] words = new float[features.length][network.sizes.word()];
      for (int word = 0; word < words.length; word++) {
        for (int feature : features[word]) {
          Matrices.add(1, network.features[feature], words[word]);
        }
        noise.accept(words[word]);
      }
      vectors.add(words);
    }
    for (Block block : network.blocks) {
      for (float[][] words : vectors) {
        block.apply(words);
        Arrays.stream(words).forEach(noise);
      }
    }
    return vectors;
  }

  private NetworkRun(Network network, float[][] words, float epsilon, Consumer<float[]> noise) {
    this.epsilon = epsilon;
    this.network = network;
    sizes = network.sizes;
    levels = new float[sizes.layers() + 1][][];
    lstms = new LstmRun[2 * sizes.layers()];
    length = words.length;
    levels[0] = words;
    if (sizes.blocks() > 0) {
      Block.normalize(levels[0], levels[0]);
    }
    for (int layer = 0; layer < sizes.layers(); layer++) {
      levels[layer + 1] = new float[length][2 * sizes.memory()];
      for (int side = 0; side < 2; side++) {
        int lstm = 2 * layer + side;
        lstms[lstm] =
            new LstmRun(
                network.lstmInputs[lstm],
                network.recurrences[lstm],
                levels[layer],
                epsilon,
                side == 1);
        for (int word = 0; word < length; word++) {
          System.arraycopy(
              lstms[lstm].outputs[word],
              0,
              levels[layer + 1][word],
              side * sizes.memory(),
              sizes.memory());
        }
      }
      Arrays.stream(levels[layer + 1]).forEach(noise);
    }
    float[][] outputs = Arrays.copyOf(levels[sizes.layers()], length + 1);
    outputs[length] = network.root[0];
    summaries = Matrices.applyToAll(network.summary, outputs, Matrices.DENSE);
    asDependent = new float[length][];
    asHead = new float[length + 1][];

    Arrays.setAll(asDependent, word -> positivePart(summaries[word], sizes.asDependent()));
    Arrays.setAll(asHead, word -> positivePart(summaries[word], sizes.asHead()));
    queries = Matrices.applyToAll(network.query, asDependent, epsilon);
  }

  private float[] positivePart(float[] summary, int from) {
    float[] part = new float[sizes.arc()];
    for (int i = 0; i < part.length; i++) {
      part[i] = Math.max(0, summary[from + i]);
    }
    return part;
  }

  /** Returns the score of each tag. */
  public float[] tags(int word) {
    return Arrays.copyOfRange(summaries[word], sizes.tags(), summaries[word].length);
  }

  /** Returns the score of each of the model's marks for names. */
  float[] names(int word) {
    return Matrices.apply(network.names, levels[sizes.layers()][word], epsilon);
  }

  /** Returns the log probability of each head. */
  public float[] heads(int word) {
    float[] scores = new float[length + 1];
    for (int head = 0; head <= length; head++) {
      scores[head] =
          head == word
              ? Float.NEGATIVE_INFINITY
              : Matrices.dot(asHead[head], queries[word]) + queries[word][distanceSlot(head, word)];
    }
    return Matrices.logSoftmax(scores);
  }

  /** Returns where a query has its score for the distance to a head. */
  public int distanceSlot(int head, int word) {
    int bucket = 0;
    while (bucket < DISTANCE_LIMITS.length && Math.abs(head - word) > DISTANCE_LIMITS[bucket]) {
      bucket++;
    }
    return sizes.arc()
        + (head == length ? Network.DISTANCES - 1 : 2 * bucket + (head < word ? 0 : 1));
  }

  /** Returns the hidden layer from which an arc's labels are scored. */
  public float[] pair(int head, int word) {
    float[] pair = new float[sizes.label()];
    for (int i = 0; i < pair.length; i++) {
      pair[i] =
          Math.max(
              0,
              summaries[word][sizes.labelAsDependent() + i]
                  + summaries[head][sizes.labelAsHead() + i]);
    }
    return pair;
  }

  /** Returns the score of each label of an arc. */
  public float[] labels(int head, int word) {
    return Matrices.apply(network.labels, pair(head, word), epsilon);
  }
}
