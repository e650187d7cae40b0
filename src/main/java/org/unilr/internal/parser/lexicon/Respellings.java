package org.unilr.internal.parser.lexicon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.support.text.Language;
import org.unilr.internal.support.text.Spelling;
import org.unilr.internal.support.text.Words;
import org.unilr.internal.support.vocabulary.PhraseIndex;

/**
 * Says which words a misspelt one may be corrected to. It takes no negation away, and makes a
 * number only of that number's own letters.
 */
public final class Respellings {
  /** A spelling with its cost. */
  public record Option(String spelling, int cost) {}

  private static final int SHORTEST = 3;
  private static final int SHORTEST_WITH_TWO_EDITS = 8;

  /** Typists swap two letters more often than they make any other slip. */
  public static final int SWAP = 9;

  private static final int EDIT = 10;

  private final Language language;
  private final Spelling negations;

  /** Any slip may hide this one, however short it is. */
  private final String mainNegation;

  private final Spelling speller;
  private final NumberWords numberWords;

  public Respellings(Grammar grammar, Lexicon lexicon, NumberWords numberWords) {
    this.numberWords = numberWords;
    language = grammar.declarations().language();
    mainNegation = language.words(Language.Kind.NEGATIONS).stream().findFirst().orElse("");
    negations =
        new Spelling(
            language.words(Language.Kind.NEGATIONS).stream()
                .map(Words::caseless)
                .collect(Collectors.toSet()));
    List<String> words = new ArrayList<>(lexicon.known().spellings());
    grammar.declarations().lexis().skips().forEach(skip -> words.addAll(Words.split(skip)));
    speller = new Spelling(new TreeSet<>(words));
  }

  /** Returns the corrections of a word, cheapest first. */
  public List<Option> of(String word, Collection<PhraseIndex> vocabularies) {
    if (word.length() < SHORTEST || !word.codePoints().allMatch(Character::isLetter)) {
      return List.of();
    }
    String typed = Words.caseless(word);
    int edits = word.length() < SHORTEST_WITH_TWO_EDITS ? 1 : 2;
    Map<String, Option> optionByKey = new TreeMap<>();
    for (PhraseIndex vocabulary : vocabularies) {
      vocabulary
          .speller()
          .within(typed, edits)
          .forEach(
              (near, distance) ->
                  optionByKey.computeIfAbsent(
                      near,
                      key -> new Option(vocabulary.asWritten(near), cost(typed, near, distance))));
    }
    speller
        .within(typed, edits)
        .forEach(
            (near, distance) ->
                optionByKey.put(
                    Words.caseless(near),
                    new Option(near, cost(typed, Words.caseless(near), distance))));
    // A word that may be a misspelt number must not become another word either.
    int least = optionByKey.values().stream().mapToInt(Option::cost).min().orElse(0);
    if (optionByKey.entrySet().stream()
        .anyMatch(
            option -> option.getValue().cost == least && isGuessedNumber(typed, option.getKey()))) {
      return List.of();
    }
    boolean mayDeny =
        language.denies(typed)
            || negations.within(typed, 1).keySet().stream()
                .anyMatch(
                    near ->
                        near.length() > SHORTEST
                            || cost(typed, near, 1) == SWAP
                            || near.equals(mainNegation));
    return optionByKey.entrySet().stream()
        .filter(option -> isSafe(typed, option.getKey(), mayDeny))
        .map(Map.Entry::getValue)
        .sorted(Comparator.comparingInt(Option::cost))
        .toList();
  }

  /** "Tewnty" can only be twenty, but "fivty" could be fifty or five. */
  private boolean isGuessedNumber(String typed, String correction) {
    return numberWords.has(correction)
        && (typed.length() <= SHORTEST + 1 || cost(typed, correction, 1) != SWAP);
  }

  private boolean isSafe(String typed, String correction, boolean mayDeny) {
    return !isGuessedNumber(typed, correction)
        && correction.codePoints().noneMatch(Character::isDigit)
        && (!mayDeny
            || language.denies(correction)
            || (typed.length() > SHORTEST + 1
                && !language.denies(typed)
                && cost(typed, correction, 1) == SWAP))
        && language.words(Language.Kind.NEGATIVE_PREFIXES).stream()
            .noneMatch(
                prefix -> typed.equals(prefix + correction) || correction.equals(prefix + typed));
  }

  private static int cost(String typed, String correction, int distance) {
    boolean sameLetters =
        Arrays.equals(typed.chars().sorted().toArray(), correction.chars().sorted().toArray());
    return distance * (sameLetters ? SWAP : EDIT);
  }
}
