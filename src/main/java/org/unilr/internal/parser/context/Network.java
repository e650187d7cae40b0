package org.unilr.internal.parser.context;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The weights of the network. A word is the sum of its clues' vectors; two layers of LSTMs read
 * these in both directions; and from their output come its tag, and its vectors as a head and as a
 * dependent. The arcs are scored as in Dozat and Manning's biaffine parser.
 */
public final class Network {
  public static final int LAYERS = 2;
  public static final int WORD_SIZE = 96;
  public static final int MEMORY_SIZE = 80;
  public static final int ARC_SIZE = 64;
  public static final int LABEL_SIZE = 64;

  /** How many distances between a word and its head are told apart. */
  public static final int DISTANCES = 20;

  // Where the parts of a word's summary start.
  public static final int AS_DEPENDENT = 0;
  public static final int AS_HEAD = AS_DEPENDENT + ARC_SIZE;
  public static final int LABEL_AS_DEPENDENT = AS_HEAD + ARC_SIZE;
  public static final int LABEL_AS_HEAD = LABEL_AS_DEPENDENT + LABEL_SIZE;
  public static final int TAGS = LABEL_AS_HEAD + LABEL_SIZE;

  public final float[][] clues;

  /** For each layer the forward LSTM, and then the backward one. */
  public final float[][][] lstmInputs = new float[2 * LAYERS][][];

  public final float[][][] recurrences = new float[2 * LAYERS][][];

  /** One row: what stands for the head of the root in place of the LSTMs' output. */
  public final float[][] root = new float[1][2 * MEMORY_SIZE];

  public final float[][] summary;

  /** From a dependent to the head that it looks for, and its liking for each distance. */
  public final float[][] query = new float[ARC_SIZE + 1][ARC_SIZE + DISTANCES];

  public final float[][] labels;

  /** Makes a network whose weights are all zero. */
  public Network(int clueCount, int tagCount, int labelCount) {
    clues = new float[clueCount][WORD_SIZE];
    Arrays.setAll(
        lstmInputs,
        lstm -> new float[(lstm < 2 ? WORD_SIZE : 2 * MEMORY_SIZE) + 1][4 * MEMORY_SIZE]);
    Arrays.setAll(recurrences, lstm -> new float[MEMORY_SIZE][4 * MEMORY_SIZE]);
    summary = new float[2 * MEMORY_SIZE + 1][TAGS + tagCount];
    labels = new float[LABEL_SIZE + 1][labelCount];
  }

  /** Returns all matrices but that of the clues, in the order of the model's file. */
  public List<float[][]> layers() {
    List<float[][]> layers = new ArrayList<>(Arrays.asList(lstmInputs));
    layers.addAll(Arrays.asList(recurrences));
    Collections.addAll(layers, root, summary, query, labels);
    return layers;
  }
}
