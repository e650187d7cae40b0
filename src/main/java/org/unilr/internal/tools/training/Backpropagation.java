package org.unilr.internal.tools.training;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.unilr.internal.model.network.LstmRun;
import org.unilr.internal.model.network.Matrices;
import org.unilr.internal.model.network.Network;
import org.unilr.internal.model.network.NetworkRun;

/**
 * Adds up, over some sentences, the gradient of the network's loss: the negative log probability of
 * their tags, heads and labels.
 */
final class Backpropagation {
  /** A sentence in the model's numbers. The root's head is the position after the last word. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Sentence(int[][] features, int[] tags, int[] heads, int[] labels) {}

  final Network gradient;
  final Map<Integer, float[]> gradientByFeature = new HashMap<>();
  private final Network network;
  private final Network.Sizes sizes;
  private final Function<float[][], float[][]> transposed;
  private final float dropout;

  /**
   * Starts with a gradient of zero.
   *
   * @param transposed gives the transpose of each of the network's matrices
   */
  Backpropagation(Network network, Function<float[][], float[][]> transposed, float dropout) {
    this.network = network;
    this.transposed = transposed;
    this.dropout = dropout;
    gradient = network.blank(0);
    sizes = network.sizes;
  }

  /** Returns the sentence's loss. */
  double add(Sentence sentence, SplittableRandom random) {
    NetworkRun run = new NetworkRun(network, sentence.features, 0, vector -> drop(vector, random));
    int length = run.length;
    float[][] summaries = new float[length + 1][network.summary[0].length];
    double loss = tagsAndLabels(run, sentence, summaries) + heads(run, sentence, summaries);
    float[][] top = Arrays.copyOf(run.levels[sizes.layers()], length + 1);
    top[length] = network.root[0];
    float[][] errors = new float[length + 1][top[0].length];
    backThrough(network.summary, gradient.summary, top, summaries, errors);
    Matrices.add(1, errors[length], gradient.root[0]);
    for (int layer = sizes.layers() - 1; layer >= 0; layer--) {
      undrop(errors, run.levels[layer + 1]);
      float[][] below = new float[length][run.levels[layer][0].length];
      for (int lstm = 2 * layer; lstm < 2 * layer + 2; lstm++) {
        backThrough(
            network.lstmInputs[lstm],
            gradient.lstmInputs[lstm],
            run.levels[layer],
            gateErrors(lstm, run.lstms[lstm], errors),
            below);
      }
      errors = below;
    }
    undrop(errors, run.levels[0]);
    for (int word = 0; word < length; word++) {
      for (int feature : sentence.features[word]) {
        Matrices.add(
            1,
            errors[word],
            gradientByFeature.computeIfAbsent(feature, key -> new float[sizes.word()]));
      }
    }
    return loss;
  }

  private void drop(float[] vector, SplittableRandom random) {
    long bits = 0;
    for (int i = 0; i < vector.length; i++, bits >>>= Byte.SIZE) {
      bits = i % Long.BYTES == 0 ? random.nextLong() : bits;
      vector[i] *= (bits & 0xFF) < 256 * dropout ? 0 : 1 / (1 - dropout);
    }
  }

  private void undrop(float[][] errors, float[][] values) {
    for (int word = 0; word < values.length; word++) {
      for (int i = 0; i < values[word].length; i++) {
        errors[word][i] *= values[word][i] == 0 ? 0 : 1 / (1 - dropout);
      }
    }
  }

  /** Turns log probabilities into the errors of their scores, in place, and returns the loss. */
  private static double toErrors(float[] scores, int right) {
    double loss = -scores[right];
    for (int i = 0; i < scores.length; i++) {
      scores[i] = (scores[i] < -12 ? 0 : (float) Math.exp(scores[i])) - (i == right ? 1 : 0);
    }
    return loss;
  }

  private double tagsAndLabels(NetworkRun run, Sentence sentence, float[][] summaries) {
    double loss = 0;
    float[][] pairs = new float[run.length][];
    float[][] labels = new float[run.length][];
    for (int word = 0; word < run.length; word++) {
      float[] tags = Matrices.logSoftmax(run.tags(word));
      pairs[word] = run.pair(sentence.heads[word], word);
      labels[word] = Matrices.logSoftmax(run.labels(sentence.heads[word], word));
      loss += toErrors(tags, sentence.tags[word]) + toErrors(labels[word], sentence.labels[word]);
      System.arraycopy(tags, 0, summaries[word], sizes.tags(), tags.length);
    }
    float[][] errors = new float[run.length][sizes.label()];
    backThrough(network.labels, gradient.labels, pairs, labels, errors);
    for (int word = 0; word < run.length; word++) {
      addWherePositive(pairs[word], errors[word], summaries[word], sizes.labelAsDependent());
      addWherePositive(
          pairs[word], errors[word], summaries[sentence.heads[word]], sizes.labelAsHead());
    }
    return loss;
  }

  private double heads(NetworkRun run, Sentence sentence, float[][] summaries) {
    double loss = 0;
    float[][] queries = new float[run.length][sizes.arc() + Network.DISTANCES];
    float[][] asHead = new float[run.length + 1][sizes.arc()];
    for (int word = 0; word < run.length; word++) {
      float[] errors = run.heads(word);
      loss += toErrors(errors, sentence.heads[word]);
      float[] wanted = new float[sizes.arc()];
      for (int head = 0; head <= run.length; head++) {
        if (errors[head] != 0) {
          Matrices.add(errors[head], run.queries[word], asHead[head]);
          Matrices.add(errors[head], run.asHead[head], wanted);
          queries[word][run.distanceSlot(head, word)] += errors[head];
        }
      }
      System.arraycopy(wanted, 0, queries[word], 0, wanted.length);
    }
    float[][] asDependent = new float[run.length][sizes.arc()];
    backThrough(network.query, gradient.query, run.asDependent, queries, asDependent);
    for (int word = 0; word <= run.length; word++) {
      addWherePositive(run.asHead[word], asHead[word], summaries[word], sizes.asHead());
      if (word < run.length) {
        addWherePositive(
            run.asDependent[word], asDependent[word], summaries[word], sizes.asDependent());
      }
    }
    return loss;
  }

  private static void addWherePositive(float[] values, float[] errors, float[] sum, int from) {
    for (int i = 0; i < values.length; i++) {
      sum[from + i] += values[i] > 0 ? errors[i] : 0;
    }
  }

  /**
   * Goes back through time in one LSTM, and returns the errors of its gates before their activation
   * functions.
   */
  private float[][] gateErrors(int lstm, LstmRun run, float[][] levelErrors) {
    int size = sizes.memory();
    int length = run.outputs.length;
    int step = lstm % 2 == 0 ? -1 : 1;
    float[][] errors = new float[length][4 * size];
    float[][] earlierOutputs = new float[length][];
    float[] none = new float[size];
    float[] fromLater = new float[size];
    float[] cellError = new float[size];
    for (int word = step < 0 ? length - 1 : 0; word >= 0 && word < length; word += step) {
      boolean isFirst = word + step < 0 || word + step >= length;
      float[] earlierCell = isFirst ? none : run.cells[word + step];
      earlierOutputs[word] = isFirst ? none : run.outputs[word + step];
      float[] gates = run.gates[word];
      float[] error = errors[word];
      for (int i = 0; i < size; i++) {
        float input = gates[LstmRun.INPUT * size + i];
        float forget = gates[LstmRun.FORGET * size + i];
        float output = gates[LstmRun.OUTPUT * size + i];
        float candidate = gates[LstmRun.CANDIDATE * size + i];
        float activated = Matrices.tanh(run.cells[word][i]);
        float outputError = levelErrors[word][lstm % 2 * size + i] + fromLater[i];
        float cell = cellError[i] + outputError * output * (1 - activated * activated);
        error[LstmRun.INPUT * size + i] = cell * candidate * input * (1 - input);
        error[LstmRun.FORGET * size + i] = cell * earlierCell[i] * forget * (1 - forget);
        error[LstmRun.OUTPUT * size + i] = outputError * activated * output * (1 - output);
        error[LstmRun.CANDIDATE * size + i] = cell * input * (1 - candidate * candidate);
        cellError[i] = cell * forget;
      }
      Arrays.fill(fromLater, 0);
      if (!isFirst) {
        Matrices.addProduct(error, transposed.apply(network.recurrences[lstm]), fromLater);
      }
    }
    addGradient(gradient.recurrences[lstm], earlierOutputs, errors);
    return errors;
  }

  /** Adds to a layer's gradient, and to the errors of its inputs. */
  private void backThrough(
      float[][] layer,
      float[][] layerGradient,
      float[][] inputs,
      float[][] errors,
      float[][] inputErrors) {
    addGradient(layerGradient, inputs, errors);
    float[][] backwards = transposed.apply(layer);
    for (int word = 0; word < inputs.length; word++) {
      Matrices.add(1, errors[word], layerGradient[layerGradient.length - 1]);
      Matrices.addProduct(errors[word], backwards, inputErrors[word]);
    }
  }

  private static void addGradient(float[][] layerGradient, float[][] inputs, float[][] errors) {
    float[] column = new float[inputs.length];
    for (int row = 0; row < inputs[0].length; row++) {
      for (int word = 0; word < column.length; word++) {
        column[word] = inputs[word][row];
      }
      Matrices.addProduct(column, errors, layerGradient[row]);
    }
  }
}
