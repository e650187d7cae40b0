package org.unilr.internal.input.repair;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.unilr.internal.grammar.rule.Lexis;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.input.lexicon.NumberWords;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Punctuation;
import org.unilr.internal.support.text.Tokenizer;
import org.unilr.internal.support.text.Words;

/**
 * Finds the tokens that a speaker did not mean: fillers and false starts. Nothing else is lost with
 * them, since every other word of a false start comes again.
 */
final class Disfluencies {

  private static final int LONGEST_START = 6;

  /** The fillers that the grammar has no other use for. */
  final BitSet sure = new BitSet();

  /** The stretches that may be meant after all, such as "like" and "very very". */
  final List<Span> likely = new ArrayList<>();

  private final List<InputWord> tokens;
  private final Predicate<InputWord> isKnown;

  /** Numbers and negations, whose repetition changes the meaning. They are never dropped. */
  private final BitSet essential = new BitSet();

  Disfluencies(
      Lexis lexis, NumberWords numberWords, List<InputWord> tokens, Predicate<InputWord> isKnown) {
    this.tokens = tokens;
    this.isKnown = isKnown;
    for (int at = 0; at < tokens.size(); at++) {
      String word = tokens.get(at).text();
      essential.set(
          at,
          lexis.language().denies(word)
              || numberWords.names(word)
              || word.chars().anyMatch(Character::isDigit));
    }
    lexis.fillers().forEach(filler -> addFillers(Tokenizer.tokens(filler, lexis.language())));
    int[] spoken =
        IntStream.range(0, tokens.size())
            .filter(at -> !sure.get(at) && !Punctuation.isAllPunctuation(tokens.get(at).text()))
            .toArray();
    for (int first = 0; first < spoken.length; first++) {
      addFalseStart(spoken, first);
    }
  }

  private void addFillers(List<InputWord> filler) {
    for (int at = 0; at + filler.size() <= tokens.size(); at++) {
      int start = at;
      if (IntStream.range(0, filler.size())
          .allMatch(
              i ->
                  !essential.get(start + i)
                      && key(filler.get(i)).equals(key(tokens.get(start + i))))) {
        if (tokens.subList(at, at + filler.size()).stream().anyMatch(isKnown)) {
          likely.add(new Span(at, at + filler.size()));
        } else {
          sure.set(at, at + filler.size());
        }
      }
    }
  }

  private void addFalseStart(int[] spoken, int first) {
    for (int again = first + 1;
        again < spoken.length
            && again <= first + LONGEST_START
            && !essential.get(spoken[again - 1]);
        again++) {
      if (comesAgain(spoken, first, again)) {
        int end = spoken[again - 1] + 1;
        boolean isBrokenOff = Punctuation.plain(tokens.get(end).text()).startsWith("-");
        likely.add(new Span(spoken[first], isBrokenOff ? end + 1 : end));
        return;
      }
    }
  }

  /** The second start may have one word more, as in "turn the, turn off the". */
  private boolean comesAgain(int[] spoken, int first, int again) {
    int next = again;
    for (int word = first; word < again; word++, next++) {
      boolean mayInsert = word > first && next - again == word - first;
      if (mayInsert && !repeats(spoken, word, next, again)) {
        next++;
      }
      if (!repeats(spoken, word, next, again)) {
        return false;
      }
    }
    return true;
  }

  /** The last word of a start may be broken off: "the kit- the kitchen". */
  private boolean repeats(int[] spoken, int word, int next, int again) {
    if (next >= spoken.length) {
      return false;
    }
    InputWord said = tokens.get(spoken[word]);
    String later = key(tokens.get(spoken[next]));
    return later.equals(key(said))
        || (word == again - 1 && later.startsWith(key(said)) && !isKnown.test(said));
  }

  private static String key(InputWord token) {
    return Punctuation.plain(Words.caseless(token.text()));
  }
}
