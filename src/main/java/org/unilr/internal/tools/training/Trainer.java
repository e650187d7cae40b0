package org.unilr.internal.tools.training;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.model.ranking.Features;
import org.unilr.internal.model.ranking.HeadForest;
import org.unilr.internal.model.ranking.ModelFile;
import org.unilr.internal.model.ranking.RuleNames;
import org.unilr.internal.model.ranking.Template;
import org.unilr.internal.model.ranking.WordCounts;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.parser.forest.ParseGraph;
import org.unilr.internal.support.collect.IntRecords;
import org.unilr.internal.support.collect.Numbering;
import org.unilr.internal.support.collect.PairMap;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.Progress;
import org.unilr.internal.support.text.InputWord;

/**
 * Learns a model from dependency trees: a conditional random field over each sentence's forest, by
 * AdaGrad with dual averaging, whose L1 penalty keeps the model small. It is deterministic.
 */
public final class Trainer {
  private static final int EPOCHS = 8;
  private static final double RATE = 0.15;
  private static final double L1 = 2.5;
  private static final double DAMPING = 0.5;

  private static final double LEAST_WEIGHT = 0.005;

  private record Sentence(HeadForest forest, TrainingExample example) {}

  private final Numbering<String> names = new Numbering<>();
  private final IdentityHashMap<Grammar, RuleNames> namesByGrammar = new IdentityHashMap<>();
  private final PairMap featureByKey = new PairMap();

  /** Each feature's template, and then its four parts. */
  private final IntRecords features = new IntRecords(5);

  private final WordCounts wordCounts = new WordCounts();
  private final List<Sentence> sentences = new ArrayList<>();

  /** Adds a sentence: its parses under a grammar, and the right arc for each of its words. */
  public void add(
      Grammar grammar,
      Lattice lattice,
      ParseGraph parses,
      List<Dependencies.Arc> gold,
      Budget budget) {
    wordCounts.add(lattice.words().stream().map(InputWord::text).toList());
    RuleNames rules =
        namesByGrammar.computeIfAbsent(grammar, key -> new RuleNames(grammar, names::number));
    TrainingExample example = new TrainingExample(this::number, gold);
    sentences.add(
        new Sentence(
            new HeadForest(parses, rules, new Features(rules, lattice, example), budget), example));
  }

  @SuppressWarnings("EnumOrdinal") // The number is never stored.
  private int number(Template template, int... parts) {
    long key = template.key(parts[0], parts[1], parts[2], parts[3]);
    int feature = featureByKey.number((int) (key >>> 32), (int) key);
    if (feature == features.size()) {
      features.set(features.add(), 0, template.ordinal());
      for (int i = 0; i < parts.length; i++) {
        features.set(feature, i + 1, parts[i]);
      }
    }
    return feature;
  }

  /** Trains on the sentences so far, and returns the text of the model's file. */
  public String train(List<String> comments, Progress progress) {
    double[] weights = new double[features.size()];
    double[] sums = new double[weights.length];
    double[] squares = new double[weights.length];
    double[] gradient = new double[weights.length];
    Random random = new Random(1);
    long done = 0;
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      Collections.shuffle(sentences, random);
      for (Sentence sentence : sentences) {
        for (int feature : sentence.example.addGradient(sentence.forest, weights, gradient)) {
          sums[feature] += gradient[feature];
          squares[feature] += gradient[feature] * gradient[feature];
          gradient[feature] = 0;
          weights[feature] =
              Math.signum(sums[feature])
                  * RATE
                  * Math.max(0, Math.abs(sums[feature]) - L1)
                  / (DAMPING + Math.sqrt(squares[feature]));
        }
        progress.report("weights", ++done, (long) EPOCHS * sentences.size());
      }
    }
    return ModelFile.write(
        comments,
        Stream.concat(
                wordCounts.lines().stream(),
                IntStream.range(0, weights.length)
                    .filter(feature -> Math.abs(weights[feature]) >= LEAST_WEIGHT)
                    .mapToObj(feature -> line(feature, weights[feature])))
            .sorted(Comparator.comparing(line -> line.substring(line.indexOf('\t'))))
            .toList());
  }

  @SuppressWarnings("EnumOrdinal") // The number is never stored.
  private String line(int feature, double weight) {
    Template template = Template.values()[features.get(feature, 0)];
    return ModelFile.line(
        weight,
        template,
        IntStream.rangeClosed(1, template.parts)
            .mapToObj(part -> names.get(features.get(feature, part)))
            .toList());
  }
}
