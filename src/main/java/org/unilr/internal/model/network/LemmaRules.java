package org.unilr.internal.model.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Gives the lemmas that a treebank would. Each rule is a row of a tag, a word and its lemma, with
 * tabs between them. A word that starts with a space is an ending, whose rows come likeliest first.
 * A row without a word says that the tag's lemmas keep their capitals.
 */
public final class LemmaRules {
  public static final LemmaRules NONE = new LemmaRules(List.of());

  /** Marks an ending, and what takes its place. */
  public static final String ENDING = " ";

  public static final int LONGEST_ENDING = 6;

  private final List<String> rows;
  private final Map<String, List<String>> lemmasByKey = new HashMap<>();

  public LemmaRules(List<String> rows) {
    this.rows = List.copyOf(rows);
    for (String row : rows) {
      int tab = row.lastIndexOf('\t');
      lemmasByKey
          .computeIfAbsent(row.substring(0, Math.max(0, tab)), key -> new ArrayList<>(1))
          .add(row.substring(tab + 1));
    }
  }

  public List<String> rows() {
    return rows;
  }

  /** Returns the first two fields of a row. */
  public static String key(Tag tag, String word) {
    return tag.universal() + " " + tag.own() + "\t" + word;
  }

  private List<String> found(Tag tag, String word) {
    return lemmasByKey.getOrDefault(key(tag, word), List.of());
  }

  /**
   * Returns a word's lemma.
   *
   * @param listed its lemmas by the word lists, which decide among the rules for endings
   */
  public String lemma(String word, Tag tag, Supplier<List<String>> listed) {
    String small = word.toLowerCase(Locale.ROOT);
    String cased = found(tag, "").isEmpty() ? small : word;
    for (String spelling : List.of(word, cased)) {
      if (!found(tag, spelling).isEmpty()) {
        return found(tag, spelling).get(0);
      }
    }
    List<String> guesses = new ArrayList<>();
    for (int length = Math.min(LONGEST_ENDING, cased.length() - 1); length >= 0; length--) {
      String stem = cased.substring(0, cased.length() - length);
      found(tag, ENDING + cased.substring(stem.length()))
          .forEach(ending -> guesses.add(stem + ending));
    }
    boolean isInflected = !found(tag, ENDING).contains("");
    if (!isInflected && guesses.stream().allMatch(cased::equals)) {
      return cased;
    }
    List<String> known = listed.get();
    // No ending gives "goose" for "geese".
    return Stream.concat(
            guesses.stream().filter(guess -> known.contains(guess.toLowerCase(Locale.ROOT))),
            known.stream()
                .filter(
                    lemma -> isInflected && cased.equals(small) && !lemma.equalsIgnoreCase(word)))
        .findFirst()
        .orElse(guesses.isEmpty() ? cased : guesses.get(0));
  }
}
