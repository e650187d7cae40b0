package org.unilr.internal.model.ranking;

import java.util.function.IntToDoubleFunction;
import org.unilr.internal.parser.forest.ParseGraph;

/**
 * A sentence's parses with their weights.
 *
 * @param total what to subtract from a parse's weight for the logarithm of its probability
 */
public record Ranked(ParseGraph graph, IntToDoubleFunction weights, double total) {
  static Ranked of(HeadForest forest, IntToDoubleFunction scoreByFactor) {
    double[] weights = forest.weights(scoreByFactor);
    return new Ranked(
        forest.graph(), at -> weights[at], new Probabilities(forest.graph(), weights).total());
  }
}
