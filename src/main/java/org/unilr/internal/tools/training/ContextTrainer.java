package org.unilr.internal.tools.training;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unilr.internal.engine.reading.Lesson;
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
  private static final int LEAST_CLUE_COUNT = 2;
  static final int LONGEST_CLUE = 60;

  /**
   * A word that is seen so often is hidden half of the time, so that the network learns to do
   * without.
   */
  private static final double RARE_COUNT = 2;

  private static final double CLUE_DROPOUT = 0.1;
  private static final double CHANGES_CASE = 0.02;

  private final List<Lesson> treebank;
  private final List<WordList> wordLists;
  private final Map<String, List<String>> cluesByWord = new HashMap<>();
  private final Map<String, Integer> countByClue = new TreeMap<>();
  private final ContextModel model;
  private final SplittableRandom random = new SplittableRandom(1);

  public ContextTrainer(List<ConlluSentence> treebank, List<WordList> wordLists) {
    this(
        treebank.stream()
            .map(sentence -> new Lesson(sentence.forms(), sentence.tags(), sentence.arcs()))
            .toList(),
        wordLists,
        Network.Sizes.USUAL,
        List.of(),
        List.of());
  }

  /** Takes tags and labels that the model is to have although the lessons may lack them. */
  ContextTrainer(
      List<Lesson> treebank,
      List<WordList> wordLists,
      Network.Sizes sizes,
      List<String> moreTags,
      List<String> moreLabels) {
    this.treebank = new ArrayList<>(treebank);
    this.wordLists = wordLists;
    treebank.stream()
        .flatMap(sentence -> sentence.forms().stream())
        .flatMap(form -> clues(form).stream())
        .forEach(clue -> countByClue.merge(clue, 1, Integer::sum));
    countByClue
        .entrySet()
        .removeIf(
            clue -> clue.getValue() < LEAST_CLUE_COUNT || clue.getKey().length() > LONGEST_CLUE);
    model =
        new ContextModel(
            sizes,
            List.copyOf(countByClue.keySet()),
            Stream.concat(
                    moreTags.stream(),
                    treebank.stream().flatMap(sentence -> sentence.tags().stream()))
                .distinct()
                .sorted()
                .toList(),
            Stream.concat(
                    moreLabels.stream(),
                    treebank.stream()
                        .flatMap(sentence -> sentence.arcs().stream())
                        .map(Dependencies.Arc::label))
                .distinct()
                .sorted()
                .toList());
  }

  private List<String> clues(String form) {
    return cluesByWord.computeIfAbsent(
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
      optimizer.step(
          parts,
          RATE
              * (float)
                  Math.min(
                      1,
                      Math.min(
                          (step + 1.0) / Math.min(WARM_UP_STEPS, steps / 10),
                          1.5 * (steps - step) / steps)));
      progress.report("steps", step + 1, steps);
    }
    return model;
  }

  /**
   * Numbers a sentence, leaves out some of its clues, and now and then types it all in one case.
   */
  private Backpropagation.Sentence noisy(Lesson sentence) {
    double chance = random.nextDouble();
    List<Dependencies.Arc> arcs = sentence.arcs();
    return new Backpropagation.Sentence(
        sentence.forms().stream()
            .map(
                form ->
                    chance < CHANGES_CASE
                        ? form.toLowerCase(Locale.ROOT)
                        : chance > 1 - CHANGES_CASE / 2 ? form.toUpperCase(Locale.ROOT) : form)
            .map(this::someClues)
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

  private int[] someClues(String form) {
    List<String> clues = clues(form);
    boolean hidden =
        random.nextDouble() < RARE_COUNT / (RARE_COUNT + countByClue.getOrDefault(clues.get(0), 0));
    List<String> kept = new ArrayList<>(clues.size());
    for (String clue : clues) {
      if (!(hidden && WordFeatures.namesWord(clue)) && random.nextDouble() >= CLUE_DROPOUT) {
        kept.add(clue);
      }
    }
    return model.numbers(kept);
  }
}
