package org.unilr.internal.model.ranking;

import java.util.Arrays;
import org.unilr.internal.support.collect.IntList;

/** Adds up a model's weights. A factor's score is the sum over its choices, as a logarithm. */
final class Scores implements FeatureSink {
  private final Model model;
  private final IntList bestChoices = new IntList();
  private double[] scores = new double[256];
  private double choice;
  private double factor = Double.NEGATIVE_INFINITY;
  private double best;
  private int bestChoice;
  private int choices;

  Scores(Model model) {
    this.model = model;
  }

  @Override
  public void add(Template template, int first, int second, int third, int fourth) {
    choice += model.weight(template, first, second, third, fourth);
  }

  @Override
  public void endAttachment(int head, int dependent, String label) {
    endChoice();
  }

  @Override
  public void endChoice() {
    if (choices == 0 || choice > best) {
      best = choice;
      bestChoice = choices;
    }
    factor = Probabilities.add(factor, choice);
    choice = 0;
    choices++;
  }

  @Override
  public int endFactor() {
    int number = bestChoices.add(bestChoice);
    if (number == scores.length) {
      scores = Arrays.copyOf(scores, 2 * number);
    }
    scores[number] = factor;
    factor = Double.NEGATIVE_INFINITY;
    choices = 0;
    return number;
  }

  double of(int number) {
    return scores[number];
  }

  int bestChoice(int number) {
    return bestChoices.get(number);
  }
}
