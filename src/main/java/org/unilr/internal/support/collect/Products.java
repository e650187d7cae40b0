package org.unilr.internal.support.collect;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Builds a Cartesian product one factor at a time, so that the caller can limit its size. */
public final class Products {
  private Products() {}

  /** Returns each row with each choice appended. The last position varies fastest. */
  public static <T> List<List<T>> extend(List<List<T>> rows, List<T> choices) {
    List<List<T>> longer = new ArrayList<>();
    for (List<T> row : rows) {
      for (T choice : choices) {
        longer.add(Stream.concat(row.stream(), Stream.of(choice)).toList());
      }
    }
    return longer;
  }
}
