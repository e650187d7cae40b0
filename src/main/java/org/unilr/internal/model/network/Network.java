package org.unilr.internal.model.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The weights of the network. A word is the sum of its features' vectors; layers of LSTMs read
 * these in both directions; and from their output come its tag, and its vectors as a head and as a
 * dependent. The arcs are scored as in Dozat and Manning's biaffine parser.
 */
public final class Network {
  /** How many distances between a word and its head are told apart. */
  public static final int DISTANCES = 20;

  /**
   * The number of layers, and the lengths of the vectors: a word's, an LSTM's memory, and those
   * from which arcs and their labels are scored.
   */
  public record Sizes(int layers, int word, int memory, int arc, int label) {
    public static final Sizes USUAL = new Sizes(2, 96, 80, 64, 64);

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

  /** For each layer the forward LSTM, and then the backward one. */
  public final float[][][] lstmInputs;

  public final float[][][] recurrences;

  /** One row: what stands for the head of the root in place of the LSTMs' output. */
  public final float[][] root;

  public final float[][] summary;

  /** Maps a dependent to a query vector for its head, and to a bias for each distance. */
  public final float[][] query;

  public final float[][] labels;

  /** Makes a network whose weights are all zero. */
  public Network(Sizes sizes, int featureCount, int tagCount, int labelCount) {
    this.sizes = sizes;
    features = new float[featureCount][sizes.word];
    lstmInputs = new float[2 * sizes.layers][][];
    Arrays.setAll(
        lstmInputs,
        lstm -> new float[(lstm < 2 ? sizes.word : 2 * sizes.memory) + 1][4 * sizes.memory]);
    recurrences = new float[2 * sizes.layers][sizes.memory][4 * sizes.memory];
    root = new float[1][2 * sizes.memory];
    summary = new float[2 * sizes.memory + 1][sizes.tags() + tagCount];
    query = new float[sizes.arc + 1][sizes.arc + DISTANCES];
    labels = new float[sizes.label + 1][labelCount];
  }

  /** Returns a network of zeros that is like this one, but for its number of features. */
  public Network blank(int featureCount) {
    return new Network(sizes, featureCount, summary[0].length - sizes.tags(), labels[0].length);
  }

  /** Returns all matrices but that of the features, in the order of the model's file. */
  public List<float[][]> layers() {
    List<float[][]> layers = new ArrayList<>(Arrays.asList(lstmInputs));
    layers.addAll(Arrays.asList(recurrences));
    Collections.addAll(layers, root, summary, query, labels);
    return layers;
  }
}
