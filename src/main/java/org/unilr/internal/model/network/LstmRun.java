package org.unilr.internal.model.network;

/** One direction of an LSTM over a sentence, with the activations that backpropagation needs. */
public final class LstmRun {
  // The quarters of the gates.
  public static final int INPUT = 0;
  public static final int FORGET = 1;
  public static final int OUTPUT = 2;
  public static final int CANDIDATE = 3;

  // By the position of the word.
  public final float[][] gates;
  public final float[][] cells;
  public final float[][] outputs;

  LstmRun(
      float[][] layer, float[][] recurrence, float[][] inputs, float epsilon, boolean backwards) {
    int length = inputs.length;
    int size = recurrence.length;

    cells = new float[length][size];
    outputs = new float[length][size];
    // One matrix at a time stays in the processor's cache.
    gates = Matrices.applyToAll(layer, inputs, epsilon);
    float[] earlierCell = new float[size];
    for (int step = 0; step < length; step++) {
      int word = backwards ? length - 1 - step : step;
      if (step > 0) {
        Matrices.addProduct(
            outputs[backwards ? word + 1 : word - 1], epsilon, recurrence, gates[word]);
      }
      advance(gates[word], earlierCell, cells[word], outputs[word]);
      earlierCell = cells[word];
    }
  }

  private static void advance(float[] gate, float[] earlierCell, float[] cell, float[] output) {
    int size = cell.length;
    // The logistic function is tanh at half the scale.
    for (int i = 0; i < CANDIDATE * size; i++) {
      gate[i] *= 0.5f;
    }
    Matrices.applyTanh(gate);
    for (int i = 0; i < CANDIDATE * size; i++) {
      gate[i] = 0.5f + 0.5f * gate[i];
    }
    for (int i = 0; i < size; i++) {
      cell[i] =
          gate[FORGET * size + i] * earlierCell[i]
              + gate[INPUT * size + i] * gate[CANDIDATE * size + i];
    }
    System.arraycopy(cell, 0, output, 0, size);
    Matrices.applyTanh(output);
    for (int i = 0; i < size; i++) {
      output[i] *= gate[OUTPUT * size + i];
    }
  }
}
