package org.unilr.internal.model.ranking;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * Counts a treebank's n-grams of up to three words, for {@link NgramModel}. A model's file has
 * their log probabilities as features of entries that no grammar has, so they never rank a parse.
 */
public final class WordCounts {
  static final String ALONE = "$word";
  private static final String AFTER = "$after ";
  private static final int LEAST_COUNT = 2;

  private final Map<String, Map<String, Integer>> countsByContext = new TreeMap<>();

  public void add(List<String> sentence) {
    for (int at = 0; at < sentence.size(); at++) {
      String word = sentence.get(at);
      for (String context : contexts(sentence.subList(0, at))) {
        countsByContext
            .computeIfAbsent(context, key -> new TreeMap<>())
            .merge(key(word), 1, Integer::sum);
      }
    }
  }

  /** Returns the trigram, bigram and unigram contexts of the word after some others. */
  static List<String> contexts(List<String> before) {
    int size = before.size();
    String last = size == 0 ? "" : key(before.get(size - 1));
    return size < 2
        ? List.of(AFTER + last, ALONE)
        : List.of(AFTER + key(before.get(size - 2)) + " " + last, AFTER + last, ALONE);
  }

  static String key(String word) {
    return ModelFile.name(word.toLowerCase(Locale.ROOT));
  }

  /** Returns the lines for a model's file. */
  public List<String> lines() {
    return lines(LEAST_COUNT);
  }

  public List<String> lines(int leastCount) {
    List<String> lines = new ArrayList<>();
    countsByContext.forEach(
        (context, counts) -> {
          double all = 1 + counts.values().stream().mapToInt(Integer::intValue).sum();
          counts.forEach(
              (word, count) -> {
                if (count >= leastCount) {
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

  static boolean isContext(String name) {
    return name.equals(ALONE) || name.startsWith(AFTER);
  }
}
