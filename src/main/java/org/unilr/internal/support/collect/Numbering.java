package org.unilr.internal.support.collect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives each distinct value a number, counting from 0 in order of arrival. */
public final class Numbering<T> {
  private final Map<T, Integer> numberByValue = new HashMap<>();
  private final List<T> values = new ArrayList<>();

  /** Returns the value's number, which is {@link #size} before the call if the value is new. */
  public int number(T value) {
    Integer known = numberByValue.putIfAbsent(value, values.size());
    if (known != null) {
      return known;
    }
    values.add(value);
    return values.size() - 1;
  }

  /** Returns the value's number, or -1 if it has none. */
  public int find(T value) {
    return numberByValue.getOrDefault(value, -1);
  }

  public T get(int number) {
    return values.get(number);
  }

  public int size() {
    return values.size();
  }

  public List<T> values() {
    return Collections.unmodifiableList(values);
  }
}
