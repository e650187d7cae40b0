package org.unilr.training;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.reading.Interpretation;
import org.unilr.internal.model.network.GrammarContext;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.tools.conllu.ConlluSentence;

/**
 * Learns what to add to each rule's weight, so that the best readings of some sentences have as few
 * wrong arcs as can be expected. The network must not have learned from those sentences, or it
 * would seem never to need the rules' help.
 */
final class RuleWeights {
  private static final int READINGS = 40;
  private static final int STEPS = 300;
  private static final double RATE = 0.3;

  /** Keeps a weight near zero unless several sentences speak for it. */
  private static final double PENALTY = 3;

  /** Keeps the sum for a best reading near zero, since a parse with a low score is refused. */
  private static final double DRIFT_PENALTY = 0.05;

  private static final double LEAST_WEIGHT = 0.05;

  /** A reading, with how often it uses each rule. */
  record Rival(double score, int errors, Map<String, Integer> uses) {}

  private RuleWeights() {}

  /** Returns the rivals of each sentence in which it matters which of them comes first. */
  static List<List<Rival>> rivals(Analyzer analyzer, List<ConlluSentence> treebank) {
    return treebank.parallelStream()
        .map(gold -> rivals(analyzer.parse(gold.text(false).words()).best(READINGS), gold.arcs()))
        .filter(rivals -> rivals.stream().map(Rival::errors).distinct().count() > 1)
        .toList();
  }

  /**
   * A treebank cannot choose among readings with the same arcs. So all but the first count as one
   * error more, which keeps the order that the grammar has given them.
   */
  private static List<Rival> rivals(List<Interpretation> readings, List<Dependencies.Arc> gold) {
    Set<List<Dependencies.Arc>> seen = new HashSet<>();
    return readings.stream()
        .filter(reading -> reading.tree().dependencies().size() == gold.size())
        .map(reading -> rival(reading, gold, seen.add(reading.tree().dependencies()) ? 0 : 1))
        .toList();
  }

  private static Rival rival(Interpretation reading, List<Dependencies.Arc> gold, int handicap) {
    List<Dependencies.Arc> found = reading.tree().dependencies();
    long errors =
        IntStream.range(0, gold.size())
            .filter(
                word ->
                    found.get(word).head() != gold.get(word).head()
                        || !relation(found.get(word)).equals(relation(gold.get(word))))
            .count();
    Map<String, Integer> uses = new HashMap<>();
    reading.tree().rules().forEach(rule -> uses.merge(GrammarContext.keyOf(rule), 1, Integer::sum));
    uses.remove("");
    return new Rival(reading.score(), (int) errors + handicap, uses);
  }

  private static String relation(Dependencies.Arc arc) {
    return arc.label().split(":", 2)[0];
  }

  /** Descends by AdaGrad, with all sentences in each step. */
  static Map<String, Float> learn(List<List<Rival>> sentences) {
    Map<String, Double> weights = new HashMap<>();
    Map<String, Double> squares = new HashMap<>();
    for (int step = 0; step < STEPS; step++) {
      Map<String, Double> gradient = new HashMap<>();
      weights.forEach((rule, weight) -> gradient.put(rule, PENALTY * weight));
      sentences.forEach(rivals -> addGradient(rivals, weights, gradient));
      gradient.forEach(
          (rule, slope) -> {
            double size = 1 + Math.sqrt(squares.merge(rule, slope * slope, Double::sum));
            weights.merge(rule, -RATE * slope / size, Double::sum);
          });
    }
    Map<String, Float> kept = new TreeMap<>();
    weights.forEach((rule, weight) -> kept.put(rule, Math.round(100 * weight) / 100f));
    kept.values().removeIf(weight -> Math.abs(weight) < LEAST_WEIGHT);
    return kept;
  }

  /** Adds the gradient of the expected number of errors. */
  private static void addGradient(
      List<Rival> rivals, Map<String, Double> weights, Map<String, Double> gradient) {
    double[] odds = rivals.stream().mapToDouble(rival -> Math.exp(score(rival, weights))).toArray();
    double total = Arrays.stream(odds).sum();
    double expected =
        IntStream.range(0, odds.length).mapToDouble(at -> odds[at] * rivals.get(at).errors).sum()
            / total;
    double drift = score(rivals.get(0), weights) - rivals.get(0).score;
    for (int at = 0; at < odds.length; at++) {
      double slope =
          odds[at] / total * (rivals.get(at).errors - expected)
              + (at == 0 ? DRIFT_PENALTY * drift : 0);
      rivals.get(at).uses.forEach((rule, uses) -> gradient.merge(rule, slope * uses, Double::sum));
    }
  }

  private static double score(Rival rival, Map<String, Double> weights) {
    double score = rival.score;
    for (Map.Entry<String, Integer> use : rival.uses.entrySet()) {
      score += use.getValue() * weights.getOrDefault(use.getKey(), 0.0);
    }
    return score;
  }
}
