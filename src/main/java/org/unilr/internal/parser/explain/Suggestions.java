package org.unilr.internal.parser.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.unilr.internal.parser.lexicon.WordExamples;
import org.unilr.internal.parser.ranking.WordOrder;
import org.unilr.internal.support.text.InputWord;

/** Orders the next words, likeliest first, and groups them by kind. */
public final class Suggestions {
  /** What each further word that a choice makes necessary costs it. */
  private static final double COST_PER_WORD = 1;

  /** How much the rules count beside a treebank's counts of words. */
  private static final double RULES_BESIDE_COUNTS = 0.1;

  /** The words of one kind, which is empty for those inside rules. */
  public record Group(String kind, List<String> words) {}

  private Suggestions() {}

  /** Without counts, a kind with many words is taken to be commoner. */
  static double breadth(int words) {
    return Math.sqrt(words);
  }

  /** Each word is in one group. A pattern is there by an example, if it has one. */
  public static List<Group> of(
      List<Completer.Option> options,
      List<InputWord> prefix,
      WordOrder wordOrder,
      WordExamples examples) {
    record Scored(String kind, String word, double score, int rule) {}

    boolean counts = wordOrder.isKnown();
    List<Scored> all = new ArrayList<>();
    for (Completer.Option option : options) {
      double cost =
          (option.cost() + COST_PER_WORD * option.wordsAfter())
              * (counts ? RULES_BESIDE_COUNTS : 1);
      examples
          .first(option.word())
          .filter(word -> !word.isEmpty())
          .ifPresent(
              word ->
                  all.add(
                      new Scored(
                          option.kind(),
                          word,
                          wordOrder.chanceAfter(prefix, word) - cost,
                          option.rule())));
    }
    all.sort(
        Comparator.comparingDouble((Scored scored) -> -scored.score)
            .thenComparingInt(Scored::rule));
    Map<String, List<String>> wordsByKind = new LinkedHashMap<>();
    Map<String, Double> chanceByKind = new HashMap<>();
    Set<String> seen = new HashSet<>();
    for (Scored scored : all) {
      if (seen.add(scored.word)) {
        wordsByKind.computeIfAbsent(scored.kind, kind -> new ArrayList<>()).add(scored.word);
        chanceByKind.merge(scored.kind, Math.exp(scored.score), counts ? Double::sum : Math::max);
      }
    }
    return wordsByKind.entrySet().stream()
        .sorted(
            Comparator.comparingDouble(
                kind ->
                    -chanceByKind.getOrDefault(kind.getKey(), 0.0)
                        * (counts ? 1 : breadth(kind.getValue().size()))))
        .map(kind -> new Group(kind.getKey(), kind.getValue()))
        .toList();
  }
}
