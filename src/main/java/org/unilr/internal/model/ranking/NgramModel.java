package org.unilr.internal.model.ranking;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.unilr.internal.support.text.InputWord;

/** A back-off trigram model, by which suggestions are ordered. Immutable once it is read. */
public final class NgramModel {
  /** What a word's log probability loses if it is unseen after no, one and two words. */
  private static final double[] BACK_OFF = {-12, -4, -2};

  private final Map<String, Map<String, Double>> scoresByContext = new HashMap<>();
  private final Map<String, List<String>> wordsByContext = new ConcurrentHashMap<>();

  void put(String context, String word, double logProbability) {
    scoresByContext
        .computeIfAbsent(context, key -> new LinkedHashMap<>())
        .put(word, logProbability);
  }

  public boolean isKnown() {
    return scoresByContext.containsKey(WordCounts.ALONE);
  }

  /** Returns the log probability that a word follows some others. */
  public double scoreAfter(List<InputWord> words, String word) {
    List<String> contexts = contexts(words);
    double loss = 0;
    for (int at = 0; at < contexts.size(); at++) {
      Double score =
          scoresByContext.getOrDefault(contexts.get(at), Map.of()).get(WordCounts.key(word));
      if (score != null) {
        return loss + score;
      }
      loss += BACK_OFF[contexts.size() - 1 - at];
    }
    return loss;
  }

  /** Returns the words that were counted, those that are likeliest after some others first. */
  public Stream<String> usualAfter(List<InputWord> words) {
    return contexts(words).stream()
        .filter(scoresByContext::containsKey)
        .flatMap(context -> wordsByContext.computeIfAbsent(context, this::likeliestFirst).stream())
        .distinct();
  }

  private List<String> likeliestFirst(String context) {
    return scoresByContext.getOrDefault(context, Map.of()).entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private static List<String> contexts(List<InputWord> words) {
    List<InputWord> last = words.subList(Math.max(0, words.size() - 2), words.size());
    return WordCounts.contexts(last.stream().map(InputWord::text).toList());
  }
}
