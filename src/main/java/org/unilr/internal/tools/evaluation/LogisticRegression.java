package org.unilr.internal.tools.evaluation;

import java.util.BitSet;
import java.util.List;

/** Fits a logistic regression by cyclic coordinate descent, with a Newton step for each weight. */
final class LogisticRegression {
  private static final int ROUNDS = 2000;

  /** The precision of a Gaussian prior, which keeps the weight of rare evidence near zero. */
  private static final double PRIOR = 1;

  private LogisticRegression() {}

  /** Returns a weight for each column. */
  static double[] fit(List<double[]> rows, BitSet isPositive, int columns) {
    double[] weights = new double[columns];
    double[] sums = new double[rows.size()];
    for (int step = 0; step < ROUNDS * columns; step++) {
      int column = step % columns;
      double slope = -PRIOR * weights[column];
      double curvature = PRIOR;
      for (int row = 0; row < sums.length; row++) {
        double value = rows.get(row)[column];
        slope += value * ((isPositive.get(row) ? 1 : 0) - 1 / (1 + Math.exp(-sums[row])));
        // The greatest curvature that the loss can have, so that no step overshoots.
        curvature += value * value / 4;
      }
      weights[column] += slope / curvature;
      for (int row = 0; row < sums.length; row++) {
        sums[row] += rows.get(row)[column] * slope / curvature;
      }
    }
    return weights;
  }
}
