package org.unilr.internal.model.ranking;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.support.text.InputWord;

/** Which words usually follow which, by the {@link WordCounts} of a model, if it has any. */
public record WordOrder(@Nullable Model model) {
  public boolean isKnown() {
    return model != null && WordCounts.areIn(model);
  }

  /** Returns the logarithm of the chance that a word follows some others, or 0 without counts. */
  public double chanceAfter(List<InputWord> words, String word) {
    return model == null || !isKnown() ? 0 : WordCounts.chance(model, last(words), word);
  }

  /** Returns the words that were counted, those that are likeliest after some others first. */
  public Stream<String> usualAfter(List<InputWord> words) {
    return model == null ? Stream.empty() : model.counts.after(last(words));
  }

  private static List<String> last(List<InputWord> words) {
    return words.subList(Math.max(0, words.size() - 2), words.size()).stream()
        .map(InputWord::text)
        .toList();
  }
}
