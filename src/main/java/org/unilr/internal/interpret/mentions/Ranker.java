package org.unilr.internal.interpret.mentions;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.interpret.facts.FoundFact;

/** Says how likely each earlier mention is to be what a pronoun or a description refers to. */
public interface Ranker {
  /** A candidate with its features. The last option of a list stands for no referent. */
  record Option(@Nullable Antecedent antecedent, List<String> features) {}

  /** Returns a probability for each option. */
  double[] rank(FoundFact.Referent anaphor, List<Option> options);

  /** Ranks by a log-linear model. */
  static Ranker of(Map<String, Double> weights) {
    return (anaphor, options) -> shares(options.stream().map(Option::features).toList(), weights);
  }

  /** Returns the probability of each option, given its features. */
  static double[] shares(List<List<String>> options, Map<String, Double> weights) {
    double[] shares = new double[options.size()];
    for (int at = 0; at < shares.length; at++) {
      double score = 0;
      for (String feature : options.get(at)) {
        score += weights.getOrDefault(feature, 0.0);
      }
      shares[at] = Math.exp(score);
    }
    double sum = Arrays.stream(shares).sum();
    Arrays.setAll(shares, at -> shares[at] / sum);
    return shares;
  }

  /** Without a model, there is a referent only if one phrase of this sentence or the last fits. */
  static Ranker onlyChoice(int sentence) {
    return (anaphor, options) -> {
      double[] shares = new double[options.size()];
      int[] near =
          IntStream.range(0, shares.length - 1)
              .filter(at -> requireNonNull(options.get(at).antecedent()).sentence() >= sentence - 1)
              .toArray();
      boolean isOne =
          Arrays.stream(near)
                  .mapToObj(at -> requireNonNull(options.get(at).antecedent()).entity())
                  .distinct()
                  .count()
              == 1;
      shares[isOne ? near[0] : shares.length - 1] = 1;
      return shares;
    };
  }
}
