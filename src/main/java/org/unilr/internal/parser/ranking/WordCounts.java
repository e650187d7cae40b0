package org.unilr.internal.parser.ranking;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * How often a treebank has each word, alone and after another. A model keeps the logarithms of the
 * shares as features of entries that no grammar has, so they never rank a parse. They order
 * suggestions.
 */
public final class WordCounts {
  private static final String ALONE = "$word";
  private static final String AFTER = "$after ";
  private static final int LEAST_COUNT = 2;

  /** The logarithm of the share of a word that the treebank lacks. */
  private static final double UNSEEN = -12;

  /** What a word loses if it was never seen after the previous one. */
  private static final double BACK_OFF = -4;

  private final Map<String, Map<String, Integer>> countsByContext = new TreeMap<>();

  public void add(List<String> sentence) {
    String previous = "";
    for (String word : sentence) {
      for (String context : List.of(ALONE, AFTER + previous)) {
        countsByContext
            .computeIfAbsent(context, key -> new TreeMap<>())
            .merge(key(word), 1, Integer::sum);
      }
      previous = key(word);
    }
  }

  private static String key(String word) {
    return ModelFile.name(word.toLowerCase(Locale.ROOT));
  }

  /** Returns the lines for a model's file. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    countsByContext.forEach(
        (context, counts) -> {
          double all = 1 + counts.values().stream().mapToInt(Integer::intValue).sum();
          counts.forEach(
              (word, count) -> {
                if (count >= LEAST_COUNT) {
                  lines.add(
                      ModelFile.line(
                          Math.min(-0.01, Math.log(count / all)),
                          Template.SHIFT_WORD,
                          List.of(context, word)));
                }
              });
        });
    return lines;
  }

  static boolean areIn(Model model) {
    return model.numberOf(ALONE) >= 0;
  }

  /** Returns the logarithm of a word's chance after another, which is empty at the start. */
  static double chance(Model model, String previous, String word) {
    int number = model.numberOf(key(word));
    double after =
        model.weight(Template.SHIFT_WORD, model.numberOf(AFTER + key(previous)), number, 0, 0);
    double alone = model.weight(Template.SHIFT_WORD, model.numberOf(ALONE), number, 0, 0);
    return after != 0 ? after : BACK_OFF + (alone != 0 ? alone : UNSEEN);
  }
}
