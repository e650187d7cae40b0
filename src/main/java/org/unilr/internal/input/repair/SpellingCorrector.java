package org.unilr.internal.input.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Lexis;
import org.unilr.internal.input.lexicon.KnownWords;
import org.unilr.internal.input.lexicon.Lexicon;
import org.unilr.internal.input.lexicon.NumberWords;
import org.unilr.internal.input.lexicon.WordParts;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Language;
import org.unilr.internal.support.text.Spelling;
import org.unilr.internal.support.text.Words;
import org.unilr.internal.support.vocabulary.PhraseIndex;

/**
 * Says which words a misspelt one may be corrected to. It never removes a negation, and corrects to
 * a number word only by transposing letters.
 */
public final class SpellingCorrector {
  /** A spelling with its cost. */
  public record Option(String spelling, int cost) {}

  private static final int SHORTEST = 3;
  private static final int LONGEST_OF_PARTS = 40;
  private static final int SHORTEST_WITH_TWO_EDITS = 8;

  /** The cost of a transposition, the commonest typing error. */
  public static final int SWAP = 9;

  private static final int EDIT = 10;

  final Lexis lexis;
  final NumberWords numberWords;
  private final Language language;
  private final Spelling negations;

  /** A word one edit away from this negation may mean it, however short it is. */
  private final String mainNegation;

  private final Spelling speller;
  private final KnownWords known;
  private final WordParts parts;
  private final int[] letters;

  public SpellingCorrector(
      Grammar grammar, Lexicon lexicon, NumberWords numberWords, WordParts parts) {
    this.parts = parts;
    known = lexicon.known();
    letters = parts.letters();
    this.numberWords = numberWords;
    lexis = grammar.declarations().lexis();
    language = grammar.declarations().language();
    mainNegation = language.words(Language.Kind.NEGATIONS).stream().findFirst().orElse("");
    negations =
        new Spelling(
            language.words(Language.Kind.NEGATIONS).stream()
                .map(Words::caseless)
                .collect(Collectors.toSet()));
    List<String> words = new ArrayList<>(known.spellings());
    lexis.skips().forEach(skip -> words.addAll(Words.split(skip)));
    speller = new Spelling(new TreeSet<>(words));
  }

  /** Tells whether the grammar or a vocabulary has a token as it is spelt. */
  boolean knows(InputWord token, Map<String, PhraseIndex> vocabularies, Budget budget) {
    return known.recognizes(token, vocabularies, budget)
        || parts.spells(token.text(), vocabularies, budget);
  }

  /** Returns the corrections of a word, cheapest first. */
  public List<Option> of(String word, Map<String, PhraseIndex> vocabularies, Budget budget) {
    if (word.length() < SHORTEST || !word.codePoints().allMatch(Character::isLetter)) {
      return List.of();
    }
    String typed = Words.caseless(word);
    int edits = word.length() < SHORTEST_WITH_TWO_EDITS ? 1 : 2;
    Map<String, Option> optionByKey = new TreeMap<>();
    Set<String> numbers = new HashSet<>();
    for (String near : ofParts(word, vocabularies, budget)) {
      String key = Words.caseless(near);
      optionByKey.put(key, new Option(near, cost(typed, key, 1)));
      if (parts.of(near, vocabularies, budget).stream()
          .anyMatch(part -> part.begin() == 0 && numberWords.has(part.spelling()))) {
        numbers.add(key);
      }
    }
    for (PhraseIndex vocabulary : vocabularies.values()) {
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
            option ->
                option.getValue().cost == least
                    && isGuessedNumber(typed, option.getKey(), numbers))) {
      return List.of();
    }
    boolean mayBeNegation =
        language.denies(typed)
            || negations.within(typed, 1).keySet().stream()
                .anyMatch(
                    near ->
                        near.length() > SHORTEST
                            || cost(typed, near, 1) == SWAP
                            || near.equals(mainNegation));
    return optionByKey.entrySet().stream()
        .filter(
            option ->
                !isGuessedNumber(typed, option.getKey(), numbers)
                    && isSafe(typed, option.getKey(), mayBeNegation))
        .map(Map.Entry::getValue)
        .sorted(Comparator.comparingInt(Option::cost))
        .toList();
  }

  /** "Tewnty" can only be twenty, but "fivty" could be fifty or five. */
  private boolean isGuessedNumber(String typed, String correction, Set<String> numbersOfParts) {
    return (numberWords.has(correction) || numbersOfParts.contains(correction))
        && (typed.length() <= SHORTEST + 1 || cost(typed, correction, 1) != SWAP);
  }

  private boolean isSafe(String typed, String correction, boolean mayBeNegation) {
    return correction.codePoints().noneMatch(Character::isDigit)
        && (!mayBeNegation
            || language.denies(correction)
            || (typed.length() > SHORTEST + 1
                && !language.denies(typed)
                && cost(typed, correction, 1) == SWAP))
        && language.words(Language.Kind.NEGATIVE_PREFIXES).stream()
            .noneMatch(
                prefix -> typed.equals(prefix + correction) || correction.equals(prefix + typed));
  }

  /** No list has the words that are made of parts, so every single edit is tried. */
  private List<String> ofParts(String word, Map<String, PhraseIndex> vocabularies, Budget budget) {
    return !parts.exist() || word.length() > LONGEST_OF_PARTS
        ? List.of()
        : singleEdits(word.toLowerCase(Locale.ROOT)).stream()
            .filter(near -> parts.spellsPlainly(near, vocabularies, budget))
            .toList();
  }

  private Set<String> singleEdits(String word) {
    Set<String> near = new TreeSet<>();
    for (int at = 0; at <= word.length(); at++) {
      String head = word.substring(0, at);
      String rest = word.substring(Math.min(at + 1, word.length()));
      near.add(head + rest);
      if (!rest.isEmpty()) {
        near.add(head + rest.charAt(0) + word.charAt(at) + rest.substring(1));
      }
      for (int letter : letters) {
        near.add(head + Character.toString(letter) + rest);
        near.add(head + Character.toString(letter) + word.substring(at));
      }
    }
    near.remove(word);
    return near;
  }

  private static int cost(String typed, String correction, int distance) {
    boolean sameLetters =
        Arrays.equals(typed.chars().sorted().toArray(), correction.chars().sorted().toArray());
    return distance * (sameLetters ? SWAP : EDIT);
  }
}
