package org.unilr.internal.interpret.logic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.unilr.internal.grammar.rule.Declarations;
import org.unilr.internal.support.diagnostic.InvalidInputException;

/**
 * The senses of words, and which include or exclude each other. A line of the file is a word's part
 * of speech and its senses, the usual one first: {@code noun dog 12 40}. Or it relates a sense to
 * others: {@code is 12 7} and {@code not 12 13}.
 */
final class Senses {
  private static final Set<String> KEYS = Set.of("noun", "verb", "adj", "adv", "is", "not");

  /** The rest of each line by its first two fields. Few are ever split. */
  private final Map<String, String> restByKey = new HashMap<>();

  Senses() {}

  Senses(Declarations.Reference file) {
    int number = 0;
    for (String line : file.location().read(file.place()).text().lines().toList()) {
      number++;
      if (line.isBlank() || line.startsWith("%")) {
        continue;
      }
      int first = line.indexOf(' ');
      int second = line.indexOf(' ', first + 1);
      if (second < 0 || !KEYS.contains(line.substring(0, first))) {
        throw new InvalidInputException(
            file.place(),
            "line " + number + " of this file gives no senses",
            "write a line like 'noun dog 12 40', 'is 12 7' or 'not 12 13'");
      }
      restByKey.merge(line.substring(0, second), line.substring(second + 1), (a, b) -> a + " " + b);
    }
  }

  List<String> of(String partOfSpeech, String word) {
    String rest = restByKey.get(partOfSpeech + " " + word);
    return rest == null ? List.of() : List.of(rest.strip().split(" +"));
  }

  /** Returns a sense and all that include it, the nearest first. */
  Set<String> including(String sense) {
    Set<String> found = new LinkedHashSet<>();
    Deque<String> open = new ArrayDeque<>(List.of(sense));
    while (!open.isEmpty()) {
      String next = open.remove();
      if (found.add(next)) {
        open.addAll(of("is", next));
      }
    }
    return found;
  }

  /** Returns the senses that nothing has together with a given one. */
  List<String> excluded(String sense) {
    List<String> found = new ArrayList<>();
    including(sense).forEach(wider -> found.addAll(of("not", wider)));
    return found;
  }
}
