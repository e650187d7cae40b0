package org.unilr.internal.support.collect;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Remembers what was worked out for the words of a text, in bounded memory. Any number of threads
 * can share it.
 */
public final class WordCache<T> {
  private static final int MOST_WORDS = 30_000;
  private static final int LONGEST_WORD = 40;

  private final Map<String, T> valueByWord = new ConcurrentHashMap<>();

  public T get(String word, Function<String, T> workOut) {
    T value = valueByWord.get(word);
    if (value == null) {
      value = workOut.apply(word);
      if (valueByWord.size() >= MOST_WORDS) {
        valueByWord.clear();
      }
      if (word.length() <= LONGEST_WORD) {
        valueByWord.put(word, value);
      }
    }
    return value;
  }
}
