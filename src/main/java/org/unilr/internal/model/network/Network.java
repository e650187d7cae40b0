package org.unilr.internal.model.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * The weights of the network. A word is the sum of its features' vectors; {@link Block}s, or layers
 * of LSTMs, read these in their context; and from their output come its tag, its place in a name,
 * and its vectors as a head and as a dependent. The arcs are scored as in Dozat and Manning's
 * biaffine parser.
 */
public final class Network {
  /** How many distances between a word and its head are told apart. */
  public static final int DISTANCES = 20;

  /**
   * The shape of a network.
   *
   * @param layers how many layers of LSTMs follow the blocks
   * @param word the length of a word's vector
   * @param memory that of an LSTM's memory
   * @param arc that of the vectors from which arcs are scored
   * @param label that of the vectors from which labels are scored
   * @param heads how many heads of attention a block has
   * @param hidden the length of a block's feed-forward layer
   */
  public record Sizes(
      int layers, int word, int memory, int arc, int label, int blocks, int heads, int hidden) {
    public static final Sizes USUAL = ofLstms(2, 96, 80, 64, 64);

    public static Sizes ofLstms(int layers, int word, int memory, int arc, int label) {
      return new Sizes(layers, word, memory, arc, label, 0, 0, 0);
    }

    /** Returns the length of a word's vector after all blocks and layers. */
    int output() {
      return layers == 0 ? word : 2 * memory;
    }

    // A word's summary has five parts. These say where each starts.

    public int asDependent() {
      return 0;
    }

    public int asHead() {
      return arc;
    }

    public int labelAsDependent() {
      return 2 * arc;
    }

    public int labelAsHead() {
      return 2 * arc + label;
    }

    public int tags() {
      return 2 * arc + 2 * label;
    }
  }

  public final Sizes sizes;
  public final float[][] features;

  final List<Block> blocks;

  /** For each layer the forward LSTM, and then the backward one. */
  public final float[][][] lstmInputs;

  public final float[][][] recurrences;

  /** One row: what stands for the head of the root in place of a word's vector. */
  public final float[][] root;

  public final float[][] summary;

  /** Maps a dependent to a query vector for its head, and to a bias for each distance. */
  public final float[][] query;

  public final float[][] labels;

  /** Has no columns if the network marks no names. */
  final float[][] names;

  /** Makes a network whose weights are all zero. */
  public Network(Sizes sizes, int featureCount, int tagCount, int labelCount, int nameCount) {
    this.sizes = sizes;
    features = new float[featureCount][sizes.word];
    blocks =
        Stream.generate(() -> new Block(sizes.word, sizes.heads, sizes.hidden))
            .limit(sizes.blocks)
            .toList();
    lstmInputs = new float[2 * sizes.layers][][];
    Arrays.setAll(
        lstmInputs,
        lstm -> new float[(lstm < 2 ? sizes.word : 2 * sizes.memory) + 1][4 * sizes.memory]);
    recurrences = new float[2 * sizes.layers][sizes.memory][4 * sizes.memory];
    root = new float[1][sizes.output()];
    summary = new float[sizes.output() + 1][sizes.tags() + tagCount];
    query = new float[sizes.arc + 1][sizes.arc + DISTANCES];
    labels = new float[sizes.label + 1][labelCount];
    names = new float[sizes.output() + 1][nameCount];
  }

  /** Returns a network of zeros that is like this one, but for its number of features. */
  public Network blank(int featureCount) {
    return new Network(
        sizes, featureCount, summary[0].length - sizes.tags(), labels[0].length, names[0].length);
  }

  /** Returns all matrices but that of the features, in the order of the model's file. */
  public List<float[][]> layers() {
    List<float[][]> layers = new ArrayList<>();
    blocks.forEach(block -> layers.addAll(block.matrices()));
    layers.addAll(Arrays.asList(lstmInputs));
    layers.addAll(Arrays.asList(recurrences));
    Collections.addAll(layers, root, summary, query, labels);
    if (names[0].length > 0) {
      layers.add(names);
    }
    return layers;
  }
}
