package org.unilr.internal.tools.training;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.unilr.internal.model.ranking.Factors;
import org.unilr.internal.model.ranking.FeatureSink;
import org.unilr.internal.model.ranking.HeadForest;
import org.unilr.internal.model.ranking.Probabilities;
import org.unilr.internal.model.ranking.Template;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.support.collect.IntList;

/** A training sentence: its parses, with each factor's features and how right each choice is. */
final class TrainingExample implements FeatureSink {
  /** What a right arc adds to the score of a parse that is aimed at, and takes from the others. */
  private static final double PULL = 12;

  private static final double MARGIN = 2;
  private static final double LABEL_REWARD = 0.5;

  /** Numbers features. */
  interface Index {
    int number(Template template, int first, int second, int third, int fourth);
  }

  private final Index index;
  private final List<Dependencies.Arc> gold;
  private final IntList features = new IntList();
  private final IntList featureEnds = new IntList();
  private final IntList choiceEnds = new IntList();
  private final BitSet rightHeads = new BitSet();
  private final BitSet rightLabels = new BitSet();

  TrainingExample(Index index, List<Dependencies.Arc> gold) {
    this.index = index;
    this.gold = gold;
    featureEnds.add(0);
    choiceEnds.add(0);
  }

  @Override
  public void add(Template template, int first, int second, int third, int fourth) {
    features.add(index.number(template, first, second, third, fourth));
  }

  @Override
  public void endAttachment(int head, int dependent, String label) {
    Dependencies.Arc right = gold.get(dependent);
    boolean attached =
        head == Factors.GAP ? hasMoved(right.head(), dependent) : right.head() == head;
    rightHeads.set(featureEnds.size() - 1, attached);
    rightLabels.set(featureEnds.size() - 1, attached && right.label().equals(label));
    endChoice();
  }

  /**
   * Guesses whether a word is the filler of a gap, which the forest does not know: it is if its own
   * head lies between it and the dependent.
   */
  private boolean hasMoved(int word, int dependent) {
    return word >= 0 && word < gold.get(word).head() && gold.get(word).head() < dependent;
  }

  @Override
  public void endChoice() {
    featureEnds.add(features.size());
  }

  @Override
  public int endFactor() {
    return choiceEnds.add(featureEnds.size() - 1) - 1;
  }

  /**
   * Adds to the gradient, and returns the features that it has touched. It leads towards the parses
   * that are most nearly right, since the treebank's own may not be in the forest, and away from
   * the others by a margin.
   */
  int[] addGradient(HeadForest forest, double[] weights, double[] gradient) {
    double[] scores = new double[featureEnds.size() - 1];
    for (int choice = 0; choice < scores.length; choice++) {
      for (int at = featureEnds.get(choice); at < featureEnds.get(choice + 1); at++) {
        scores[choice] += weights[features.get(at)];
      }
    }
    double[] wanted = expectations(forest, scores, PULL);
    double[] predicted = expectations(forest, scores, -MARGIN);
    for (int choice = 0; choice < scores.length; choice++) {
      for (int at = featureEnds.get(choice); at < featureEnds.get(choice + 1); at++) {
        gradient[features.get(at)] += wanted[choice] - predicted[choice];
      }
    }
    return features.toArray();
  }

  /** Returns how often each choice is expected, when right choices get a bonus. */
  private double[] expectations(HeadForest forest, double[] scores, double bonus) {
    double[] byChoice = new double[scores.length];
    double[] factorScores = new double[choiceEnds.size() - 1];
    Arrays.fill(factorScores, Double.NEGATIVE_INFINITY);
    for (int factor = 0; factor < factorScores.length; factor++) {
      for (int choice = choiceEnds.get(factor); choice < choiceEnds.get(factor + 1); choice++) {
        byChoice[choice] =
            scores[choice]
                + bonus
                    * ((rightHeads.get(choice) ? 1 : 0)
                        + (rightLabels.get(choice) ? LABEL_REWARD : 0));
        factorScores[factor] = Probabilities.add(factorScores[factor], byChoice[choice]);
      }
    }
    double[] byAlternative =
        new Probabilities(forest.graph(), forest.weights(factor -> factorScores[factor]))
            .expectations();
    double[] byFactor = new double[factorScores.length];
    for (int at = 0; at < byAlternative.length; at++) {
      for (int use = forest.firstFactor(at); use < forest.endFactor(at); use++) {
        byFactor[forest.factor(use)] += byAlternative[at];
      }
    }
    for (int factor = 0; factor < factorScores.length; factor++) {
      for (int choice = choiceEnds.get(factor); choice < choiceEnds.get(factor + 1); choice++) {
        byChoice[choice] = byFactor[factor] * Math.exp(byChoice[choice] - factorScores[factor]);
      }
    }
    return byChoice;
  }
}
