package org.unilr.internal.tools.training;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.reading.Interpretation;
import org.unilr.internal.interpret.extraction.Extractor;
import org.unilr.internal.interpret.mentions.Antecedent;
import org.unilr.internal.interpret.mentions.Antecedents;
import org.unilr.internal.interpret.mentions.Ranker;
import org.unilr.internal.interpret.mentions.Resolution;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.limit.Progress;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.tools.conllu.ConlluSentence;

/**
 * Learns a model of reference from documents with coreference. It maximizes the probability of all
 * the right candidates together, by AdaGrad.
 */
public final class ReferenceTrainer {
  private static final int EPOCHS = 20;
  private static final double RATE = 0.1;
  private static final double PENALTY = 0.002;

  /** A feature in fewer choices than this is mostly a word of one document. */
  private static final int LEAST_CHOICES = 12;

  private static final double LEAST_WEIGHT = 0.02;

  private record Choice(List<List<String>> options, BitSet right) {}

  private final Analyzer analyzer;
  private final List<Choice> choices = new ArrayList<>();

  public ReferenceTrainer(Analyzer analyzer) {
    this.analyzer = analyzer;
  }

  /** Returns the weights of the features. */
  public Map<String, Double> train(List<ConlluSentence> treebank, Progress progress) {
    Antecedents before = Antecedents.NONE;
    GoldEntities gold = new GoldEntities();
    int done = 0;
    for (ConlluSentence sentence : treebank) {
      if (sentence.comments().stream().anyMatch(comment -> comment.contains("newdoc"))) {
        before = Antecedents.NONE;
        gold = new GoldEntities();
      }
      List<InputWord> tokens = sentence.text(false).words();
      gold.add(before.sentence(), sentence, tokens);
      Extractor reading =
          analyzer.parse(tokens).best(1).stream()
              .findFirst()
              .map(Interpretation::extractor)
              .orElse(null);
      before =
          reading == null
              ? before.afterGap()
              : new Resolution(
                      reading.mentions().phrases(),
                      reading.syntax(),
                      before,
                      0,
                      words -> null,
                      teacher(gold, before.sentence()))
                  .next();
      progress.report("sentences", ++done, treebank.size());
    }
    if (choices.stream().allMatch(choice -> choice.right.get(choice.options.size() - 1))) {
      throw new InvalidInputException(
          "the treebank has no coreference to learn from",
          "its last column needs Entity=, as in GUM");
    }
    return fit();
  }

  public int choices() {
    return choices.size();
  }

  /** Returns a ranker that notes each choice, and makes it as the treebank does. */
  private Ranker teacher(GoldEntities gold, int sentence) {
    return (anaphor, options) -> {
      Optional<String> entity = gold.of(sentence, anaphor);
      BitSet right = new BitSet();
      for (int at = 0; at < options.size(); at++) {
        Antecedent candidate = options.get(at).antecedent();
        right.set(
            at,
            candidate == null
                ? right.isEmpty()
                : entity.isPresent()
                    && entity.equals(gold.of(candidate.sentence(), candidate.own())));
      }
      choices.add(new Choice(options.stream().map(Ranker.Option::features).toList(), right));
      double[] shares = new double[options.size()];
      shares[right.nextSetBit(0)] = 1;
      return shares;
    };
  }

  private Map<String, Double> fit() {
    Map<String, Long> counts =
        choices.stream()
            .flatMap(choice -> choice.options.stream().flatMap(List::stream).distinct())
            .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    Map<String, Double> weights = new HashMap<>();
    Map<String, Double> squares = new HashMap<>();
    Random random = new Random(1);
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      Collections.shuffle(choices, random);
      for (Choice choice : choices) {
        slopes(choice, weights)
            .forEach(
                (feature, slope) -> {
                  long count = counts.getOrDefault(feature, 0L);
                  if (count >= LEAST_CHOICES) {
                    double step =
                        slope - (PENALTY + 1.0 / count) * weights.getOrDefault(feature, 0.0);
                    weights.merge(
                        feature,
                        RATE
                            * step
                            / Math.sqrt(1 + squares.merge(feature, step * step, Double::sum)),
                        Double::sum);
                  }
                });
      }
    }
    weights.values().removeIf(weight -> Math.abs(weight) < LEAST_WEIGHT);
    return weights;
  }

  private static Map<String, Double> slopes(Choice choice, Map<String, Double> weights) {
    double[] shares = Ranker.shares(choice.options, weights);
    double rightShare = choice.right.stream().mapToDouble(at -> shares[at]).sum();
    Map<String, Double> slopes = new HashMap<>();
    for (int at = 0; at < shares.length; at++) {
      double slope = (choice.right.get(at) ? shares[at] / rightShare : 0) - shares[at];
      choice.options.get(at).forEach(feature -> slopes.merge(feature, slope, Double::sum));
    }
    return slopes;
  }
}
