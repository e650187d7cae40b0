package org.unilr.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Finds the names that a misspelt one may have meant. */
public final class Spelling {
  private static final int MOST_SUGGESTIONS = 3;

  private Spelling() {}

  /** Returns the nearest few candidates, or none if all are far off. */
  public static List<String> near(String name, Collection<String> candidates) {
    String folded = name.toLowerCase(Locale.ROOT);
    int allowed = name.length() > 5 ? 2 : 1;
    List<String> nearest = new ArrayList<>();
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - name.length()) > allowed || candidate.equals(name)) {
        continue;
      }
      int distance = distance(folded, candidate.toLowerCase(Locale.ROOT), allowed);
      if (distance < allowed) {
        nearest.clear();
        allowed = distance;
      }
      if (distance == allowed) {
        nearest.add(candidate);
      }
    }
    return nearest.stream().sorted().limit(MOST_SUGGESTIONS).toList();
  }

  /** Returns "did you mean ...?", or the fallback if nothing is near. */
  public static String hint(String name, Collection<String> candidates, String fallback) {
    List<String> near = near(name, candidates);
    return near.isEmpty()
        ? fallback
        : near.stream()
            .map(Words::quoted)
            .collect(Collectors.joining(" or ", "did you mean ", "?"));
  }

  /** Edit distance with transpositions; anything past {@code most} is {@code most + 1}. */
  private static int distance(String a, String b, int most) {
    return distance(a, 0, b, 0, most);
  }

  private static int distance(String a, int fromA, String b, int fromB, int most) {
    int i = fromA;
    int j = fromB;
    while (i < a.length() && j < b.length() && a.charAt(i) == b.charAt(j)) {
      i++;
      j++;
    }
    if (i == a.length() || j == b.length()) {
      return Math.min(most + 1, a.length() - i + b.length() - j);
    }
    if (most == 0) {
      return 1;
    }
    int rest = distance(a, i + 1, b, j + 1, most - 1);
    rest = Math.min(rest, distance(a, i + 1, b, j, most - 1));
    rest = Math.min(rest, distance(a, i, b, j + 1, most - 1));
    if (a.regionMatches(i + 1, b, j, 1) && b.regionMatches(j + 1, a, i, 1)) {
      rest = Math.min(rest, distance(a, i + 2, b, j + 2, most - 1));
    }
    return rest + 1;
  }
}
