package org.unilr.internal.model.ranking;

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
 * How often a treebank has each word, alone and after one or two others. A model keeps the
 * logarithms of the shares as features of entries that no grammar has, so they never rank a parse.
 * They order suggestions.
 */
public final class WordCounts {
  private static final String ALONE = "$word";
  private static final String AFTER = "$after ";
  private static final int LEAST_COUNT = 2;

  /** The logarithm of the share of a word that the treebank lacks. */
  private static final double UNSEEN = -12;

  /** What a word loses if it was seen after the last word, but not after the last two. */
  private static final double FIRST_BACK_OFF = -2;

  /** What a word loses if it was never seen after the last one. */
  private static final double BACK_OFF = -4;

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

  /** Returns the names under which a word is counted after some others, the most telling first. */
  private static List<String> contexts(List<String> before) {
    int size = before.size();
    String last = size == 0 ? "" : key(before.get(size - 1));
    return size < 2
        ? List.of(AFTER + last, ALONE)
        : List.of(AFTER + key(before.get(size - 2)) + " " + last, AFTER + last, ALONE);
  }

  private static String key(String word) {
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

  /** The words of a model's counts, commonest first. */
  static final class Ranked {
    private record Share(String word, double share) {}

    private final Map<String, List<Share>> sharesByContext = new HashMap<>();
    private final Map<String, List<String>> wordsByContext = new ConcurrentHashMap<>();

    void note(String context, String word, double share) {
      sharesByContext
          .computeIfAbsent(context, key -> new ArrayList<>())
          .add(new Share(word, share));
    }

    /** Returns those that were seen after some words, and then all. */
    Stream<String> after(List<String> before) {
      return contexts(before).stream()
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

  static boolean isContext(String name) {
    return name.equals(ALONE) || name.startsWith(AFTER);
  }

  static boolean areIn(Model model) {
    return model.numberOf(ALONE) >= 0;
  }

  /** Returns the logarithm of a word's chance after some others. */
  static double chance(Model model, List<String> before, String word) {
    int number = model.numberOf(key(word));
    List<String> contexts = contexts(before);
    double loss = 0;
    for (int at = 0; at < contexts.size(); at++) {
      double share =
          model.weight(Template.SHIFT_WORD, model.numberOf(contexts.get(at)), number, 0, 0);
      if (share != 0) {
        return loss + share;
      }
      int shorter = contexts.size() - 1 - at;
      loss += shorter == 2 ? FIRST_BACK_OFF : shorter == 1 ? BACK_OFF : UNSEEN;
    }
    return loss;
  }
}
