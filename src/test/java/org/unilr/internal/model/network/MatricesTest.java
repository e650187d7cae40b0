package org.unilr.internal.model.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class MatricesTest {
  @Test
  void aProductLeavesOutJustTheFaintInputs() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      float epsilon = round % 2 == 0 ? 0 : 0.3f;
      float[] vector = values(random, random.nextInt(14));
      float[][] matrix = new float[vector.length][];
      float[] expected = new float[7];
      for (int row = 0; row < vector.length; row++) {
        matrix[row] = values(random, expected.length);
        for (int i = 0; i < expected.length && Math.abs(vector[row]) > epsilon; i++) {
          expected[i] += vector[row] * matrix[row][i];
        }
      }
      float[] sum = new float[expected.length];
      Matrices.addProduct(vector, epsilon, matrix, sum);
      assertThat(sum).containsExactly(expected, within(1e-5f));
    }
  }

  private static float[] values(Random random, int count) {
    float[] values = new float[count];
    for (int i = 0; i < count; i++) {
      values[i] = random.nextFloat(-1, 1);
    }
    return values;
  }
}
