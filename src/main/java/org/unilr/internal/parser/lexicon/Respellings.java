package org.unilr.internal.parser.lexicon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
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
  private static final int SWAP = 9;

  private static final int EDIT = 10;

  private static final Set<String> NEGATIONS =
      Set.of(
          "no not never none nothing nobody nowhere neither nor without except cannot dont doesnt didnt cant wont isnt arent wasnt werent hasnt havent hadnt couldnt wouldnt shouldnt mustnt aint"
              .split(" "));
  private static final Spelling NEAR_NEGATIONS = new Spelling(NEGATIONS);
  private static final List<String> NEGATIVE_PREFIXES =
      List.of("un", "de", "dis", "non", "in", "im");

  private final Spelling speller;
  private final Set<String> numberWords = new HashSet<>();

  public Respellings(Grammar grammar, Lexicon lexicon) {
    List<String> words = new ArrayList<>(lexicon.known().spellings());
    grammar.declarations().lexis().skips().forEach(skip -> words.addAll(Words.split(skip)));
    speller = new Spelling(new TreeSet<>(words));
    for (Rule rule : grammar.rules()) {
      if (rule.isLexical()
          && rule.daughters().size() == 1
          && rule.daughters().get(0).element() instanceof Terminal terminal
          && terminal.word() != null
          && rule.meanings().stream()
              .anyMatch(
                  meaning ->
                      meaning.result() instanceof Atom atom && atom.kind() == Value.Kind.NUMBER)) {
        numberWords.add(Words.caseless(terminal.word()));
      }
    }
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
        NEGATIONS.contains(typed)
            || NEAR_NEGATIONS.within(typed, 1).keySet().stream()
                .anyMatch(
                    near ->
                        near.length() > SHORTEST
                            || cost(typed, near, 1) == SWAP
                            || near.equals("not"));
    return optionByKey.entrySet().stream()
        .filter(option -> isSafe(typed, option.getKey(), mayDeny))
        .map(Map.Entry::getValue)
        .sorted(Comparator.comparingInt(Option::cost))
        .toList();
  }

  /** "Tewnty" can only be twenty, but "fivty" could be fifty or five. */
  private boolean isGuessedNumber(String typed, String correction) {
    return numberWords.contains(correction)
        && (typed.length() <= SHORTEST + 1 || cost(typed, correction, 1) != SWAP);
  }

  private boolean isSafe(String typed, String correction, boolean mayDeny) {
    return !isGuessedNumber(typed, correction)
        && correction.codePoints().noneMatch(Character::isDigit)
        && (!mayDeny
            || NEGATIONS.contains(correction.replace("'", ""))
            || (typed.length() > SHORTEST + 1
                && !NEGATIONS.contains(typed)
                && cost(typed, correction, 1) == SWAP))
        && NEGATIVE_PREFIXES.stream()
            .noneMatch(
                prefix -> typed.equals(prefix + correction) || correction.equals(prefix + typed));
  }

  private static int cost(String typed, String correction, int distance) {
    boolean sameLetters =
        Arrays.equals(typed.chars().sorted().toArray(), correction.chars().sorted().toArray());
    return distance * (sameLetters ? SWAP : EDIT);
  }
}
