package org.unilr.internal.tools.training;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unilr.internal.engine.reading.TrainingSentence;
import org.unilr.internal.grammar.rule.WordList;
import org.unilr.internal.model.network.ContextModel;
import org.unilr.internal.model.network.Network;
import org.unilr.internal.model.network.WordFeatures;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.support.limit.Progress;
import org.unilr.internal.tools.conllu.ConlluSentence;

/**
 * Learns a context model from a treebank's words, tags and trees. The result does not depend on the
 * number of cores.
 */
public final class ContextTrainer {
  public static final int USUAL_EPOCHS = 14;

  private static final int PARTS = 2;
  private static final int WORDS_PER_STEP = 500;
  private static final int WARM_UP_STEPS = 100;

  /** A small treebank is read more often than asked, so that the network gets anywhere. */
  private static final int LEAST_STEPS = 150;

  private static final float RATE = 0.004f;
  private static final float DROPOUT = 0.25f;
  private static final int LEAST_FEATURE_COUNT = 2;
  static final int LONGEST_FEATURE = 60;

  /**
   * A word that is seen so often is hidden half of the time, so that the network learns to do
   * without.
   */
  private static final double RARE_COUNT = 2;

  private static final double FEATURE_DROPOUT = 0.1;
  private static final double CHANGES_CASE = 0.02;

  private final List<TrainingSentence> treebank;
  private final List<WordList> wordLists;
  private final Map<String, List<String>> featuresByWord = new HashMap<>();
  private final Map<String, Integer> countByFeature = new TreeMap<>();
  private final ContextModel model;
  private final SplittableRandom random = new SplittableRandom(1);

  public ContextTrainer(List<ConlluSentence> treebank, List<WordList> wordLists) {
    this(
        treebank.stream()
            .map(
                sentence ->
                    new TrainingSentence(sentence.forms(), sentence.tags(), sentence.arcs()))
            .toList(),
        wordLists,
        Network.Sizes.USUAL,
        List.of(),
        List.of());
  }

  /** Makes a trainer whose model also has some tags and labels that the examples may lack. */
  ContextTrainer(
      List<TrainingSentence> treebank,
      List<WordList> wordLists,
      Network.Sizes sizes,
      List<String> moreTags,
      List<String> moreLabels) {
    this.treebank = new ArrayList<>(treebank);
    this.wordLists = wordLists;
    treebank.stream()
        .flatMap(sentence -> sentence.forms().stream())
        .flatMap(form -> features(form).stream())
        .forEach(feature -> countByFeature.merge(feature, 1, Integer::sum));
    countByFeature
        .entrySet()
        .removeIf(
            feature ->
                feature.getValue() < LEAST_FEATURE_COUNT
                    || feature.getKey().length() > LONGEST_FEATURE);
    Set<String> tags = new TreeSet<>(moreTags);
    Set<String> labels = new TreeSet<>(moreLabels);
    for (TrainingSentence sentence : treebank) {
      tags.addAll(sentence.tags());
      sentence.arcs().forEach(arc -> labels.add(arc.label()));
    }
    model =
        new ContextModel(
            sizes,
            List.copyOf(countByFeature.keySet()),
            List.copyOf(tags),
            List.copyOf(labels),
            List.of());
  }

  private List<String> features(String form) {
    return featuresByWord.computeIfAbsent(
        form, word -> WordFeatures.of(word, WordList.of(wordLists, word)));
  }

  public ContextModel train(int epochs, Progress progress) {
    Optimizer optimizer = new Optimizer(model.network(), random);
    List<Backpropagation> parts =
        Stream.generate(() -> new Backpropagation(model.network(), optimizer::transposed, DROPOUT))
            .limit(PARTS)
            .toList();
    long words = treebank.stream().mapToLong(sentence -> sentence.forms().size()).sum();
    long steps = Math.max(LEAST_STEPS, epochs * words / WORDS_PER_STEP);
    Random order = new Random(1);
    int next = 0;
    for (int step = 0; step < steps; step++) {
      List<List<Backpropagation.Sentence>> shares =
          Stream.<List<Backpropagation.Sentence>>generate(ArrayList::new).limit(PARTS).toList();
      for (int part = 0, taken = 0; part < PARTS; part++) {
        for (;
            taken < Math.min(words, WORDS_PER_STEP) * (part + 1) / PARTS;
            next = (next + 1) % treebank.size()) {
          if (next == 0) {
            Collections.shuffle(treebank, order);
          }
          shares.get(part).add(noisy(treebank.get(next)));
          taken += treebank.get(next).forms().size();
        }
      }
      List<SplittableRandom> noises =
          random.splits(PARTS).map(SplittableRandom.class::cast).toList();
      IntStream.range(0, PARTS)
          .parallel()
          .forEach(
              part ->
                  shares
                      .get(part)
                      .forEach(sentence -> parts.get(part).add(sentence, noises.get(part))));
      // The rate rises at first, and sinks to nothing over the last two thirds.
      double warmUp = (step + 1.0) / Math.min(WARM_UP_STEPS, steps / 10);
      double decay = 1.5 * (steps - step) / steps;
      optimizer.step(parts, RATE * (float) Math.min(1, Math.min(warmUp, decay)));
      progress.report("steps", step + 1, steps);
    }
    return model;
  }

  /**
   * Numbers a sentence, leaves out some of its features, and now and then types it all in one case.
   */
  private Backpropagation.Sentence noisy(TrainingSentence sentence) {
    double draw = random.nextDouble();
    List<Dependencies.Arc> arcs = sentence.arcs();
    return new Backpropagation.Sentence(
        sentence.forms().stream()
            .map(
                form ->
                    draw < CHANGES_CASE
                        ? form.toLowerCase(Locale.ROOT)
                        : draw > 1 - CHANGES_CASE / 2 ? form.toUpperCase(Locale.ROOT) : form)
            .map(this::someFeatures)
            .toArray(int[][]::new),
        sentence.tags().stream()
            .mapToInt(tag -> Collections.binarySearch(model.tags(), tag))
            .toArray(),
        arcs.stream()
            .mapToInt(arc -> arc.head() == Dependencies.ROOT ? arcs.size() : arc.head())
            .toArray(),
        arcs.stream()
            .mapToInt(arc -> Collections.binarySearch(model.labels(), arc.label()))
            .toArray());
  }

  private int[] someFeatures(String form) {
    List<String> features = features(form);
    boolean hidden =
        random.nextDouble()
            < RARE_COUNT / (RARE_COUNT + countByFeature.getOrDefault(features.get(0), 0));
    List<String> kept = new ArrayList<>(features.size());
    for (String feature : features) {
      if (!(hidden && WordFeatures.namesWord(feature)) && random.nextDouble() >= FEATURE_DROPOUT) {
        kept.add(feature);
      }
    }
    return model.numbers(kept);
  }
}
