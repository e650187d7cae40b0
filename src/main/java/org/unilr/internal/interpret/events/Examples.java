package org.unilr.internal.interpret.events;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The examples of one file, by their predicates. Immutable. */
public final class Examples {
  public static final Examples NONE = new Examples(List.of());

  private final List<Example> all;
  private final Map<String, List<Example>> byPredicate = new HashMap<>();

  public Examples(List<Example> all) {
    this.all = List.copyOf(all);
    for (Example example : all) {
      Example.Pattern pattern = example.pattern();
      if (pattern != null) {
        byPredicate
            .computeIfAbsent(
                pattern.action() == null ? pattern.predicate() : "", key -> new ArrayList<>())
            .add(example);
      }
    }
  }

  public List<Example> all() {
    return all;
  }

  /** Returns those that may match a fact. */
  List<Example> of(String predicate) {
    return Stream.of(predicate, "")
        .flatMap(key -> byPredicate.getOrDefault(key, List.of()).stream())
        .toList();
  }

  /** Returns the names of the places, in the order of their first use. */
  public List<String> placeNames() {
    return all.stream()
        .flatMap(example -> example.places().stream())
        .map(Example.Place::name)
        .distinct()
        .toList();
  }
}
