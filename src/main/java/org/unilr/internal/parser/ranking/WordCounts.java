package org.unilr.internal.parser.ranking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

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

  /** The words of a model's counts, commonest first. */
  static final class Ranked {
    private record Share(String word, double share) {}

    private final Map<String, List<Share>> sharesByContext = new HashMap<>();
    private final Map<String, List<String>> wordsByContext = new ConcurrentHashMap<>();

    void note(String context, String word, double share) {
      if (context.equals(ALONE) || context.startsWith(AFTER)) {
        sharesByContext
            .computeIfAbsent(context, key -> new ArrayList<>())
            .add(new Share(word, share));
      }
    }

    /** Returns those that were seen after a word, and then all. */
    Stream<String> after(String previous) {
      return Stream.of(AFTER + key(previous), ALONE)
          .filter(sharesByContext::containsKey)
          .flatMap(context -> wordsByContext.computeIfAbsent(context, this::ranked).stream())
          .distinct();
    }

    private List<String> ranked(String context) {
      return sharesByContext.getOrDefault(context, List.of()).stream()
          .sorted(Comparator.comparingDouble(share -> -share.share))
          .map(Share::word)
          .toList();
    }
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
