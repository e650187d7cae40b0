package org.unilr.internal.support.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/** Finds the names that a misspelt one may have meant. */
public final class Spelling {
  private static final int MOST_SUGGESTIONS = 3;

  private final String[] candidates;

  /** The letters of each candidate, as bits. One edit adds one bit at most, and takes one. */
  private final long[] letters;

  /** Prepares some names for many questions. */
  public Spelling(Collection<String> names) {
    candidates = names.toArray(String[]::new);
    letters =
        Arrays.stream(candidates).mapToLong(name -> lettersOf(Words.caseless(name))).toArray();
  }

  private static long lettersOf(String folded) {
    long bits = 0;
    for (int i = 0; i < folded.length(); i++) {
      bits |= 1L << folded.charAt(i);
    }
    return bits;
  }

  /** Returns the nearest few candidates, or none if all are far off. */
  public List<String> near(String name) {
    Map<String, Integer> found = within(name, name.length() > 5 ? 2 : 1);
    found
        .keySet()
        .removeIf(candidate -> candidate.equals(name) || Punctuation.isAllPunctuation(candidate));
    int least = found.values().stream().min(Integer::compare).orElse(0);
    found.values().removeIf(distance -> distance > least);
    return found.keySet().stream().limit(MOST_SUGGESTIONS).toList();
  }

  /** Returns all the candidates that are at most so many edits away, each with its distance. */
  public Map<String, Integer> within(String name, int edits) {
    String folded = Words.caseless(name);
    long own = lettersOf(folded);
    Map<String, Integer> found = new TreeMap<>();
    for (int i = 0; i < letters.length; i++) {
      int distance =
          isFar(own, letters[i], edits)
              ? edits + 1
              : distance(folded, Words.caseless(candidates[i]), edits);
      if (distance <= edits) {
        found.put(candidates[i], distance);
      }
    }
    return found;
  }

  private static boolean isFar(long letters, long others, int edits) {
    return Long.bitCount(letters & ~others) > edits || Long.bitCount(others & ~letters) > edits;
  }

  public static String hint(String name, Collection<String> candidates, String fallback) {
    return new Spelling(candidates).hint(name, fallback);
  }

  /** Returns "did you mean ...?", or the fallback if nothing is near. */
  public String hint(String name, String fallback) {
    StringJoiner hint = new StringJoiner(" or ", "did you mean ", "?").setEmptyValue(fallback);
    near(name).forEach(candidate -> hint.add(Words.quoted(candidate)));
    return hint.toString();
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
