package org.unilr.internal.input.segmentation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import org.unilr.internal.input.lexicon.Familiarity;
import org.unilr.internal.input.lexicon.KnownWords;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Markup;
import org.unilr.internal.support.text.Punctuation;
import org.unilr.internal.support.text.Tokenizer;
import org.unilr.internal.support.text.Words;

/**
 * Finds the stretches of a sentence that could be words, each with a cost. The cheapest sequence of
 * them has few and familiar words, and depends on the text and not on how a tokenizer has cut it.
 *
 * <p>A <em>run</em> is a sequence of tokens that touch. A <em>usual</em> token is one that our own
 * tokenizer would make of the run.
 */
final class PieceFinder {
  /** The cost of a word that nothing matches. */
  static final int UNKNOWN = 1000;

  static final int SPELT = 10;
  private static final int DESCRIBED = 11;
  private static final int SKIPPED = 12;
  private static final int VAGUE = 30;

  /** Added to a word that is possible, where two are likelier: "don't" for "do" and "n't". */
  private static final int SECOND_CHOICE = 15;

  // Added to a word that starts inside a usual token.
  private static final int CUT_AT_PUNCTUATION = 25;
  private static final int CUT_BETWEEN_LETTERS = 100;

  private static final int LONGEST_PATTERN = 48;
  private static final int MOST_CUTS_IN_RUN = 4000;

  private final JoinedText joined;
  private final String text;
  private final KnownWords knownWords;
  private final Skips skips;
  private final Budget budget;
  private final List<Piece> pieces = new ArrayList<>();

  // Offsets in the text: where a word may start or end at all, where a usual token does, and where
  // a given one does.
  private final BitSet cuts = new BitSet();
  private final BitSet usual = new BitSet();
  private final BitSet given = new BitSet();

  private PieceFinder(JoinedText joined, KnownWords knownWords, Skips skips, Budget budget) {
    this.joined = joined;
    text = joined.text;
    this.knownWords = knownWords;
    this.skips = skips;
    this.budget = budget;
  }

  /** Returns the pieces. Some sequence of them covers the text. */
  static List<Piece> find(JoinedText joined, KnownWords knownWords, Skips skips, Budget budget) {
    PieceFinder finder = new PieceFinder(joined, knownWords, skips, budget);
    int first = 0;
    for (int next = 1; next <= joined.visible.length; next++) {
      if (!joined.touchesNext(next - 1)) {
        finder.addRun(Arrays.copyOfRange(joined.visible, first, next));
        first = next;
      }
    }
    finder.addSkips();
    finder.addCode();

    return finder.pieces;
  }

  /** Tells whether a token that touches no other is one word as it stands. */
  static boolean staysWhole(InputWord token, KnownWords knownWords, Budget budget) {
    String spelling = token.text();
    int at = 1;
    while (at < spelling.length() && !mayCut(spelling, at)) {
      at++;
    }
    return (at >= spelling.length() && !Punctuation.hasQuoteOrDash(spelling))
        || knownWords.familiarity(token, Familiarity.ADMITTED, budget) != Familiarity.UNKNOWN;
  }

  /** A token may be cut anywhere but between two letters or two digits. */
  private static boolean mayCut(String text, int at) {
    int before = text.codePointBefore(at);
    int after = text.codePointAt(at);
    if (Character.isLetter(before) && Character.isLetter(after)) {
      return Tokenizer.isUnspaced(before) || Tokenizer.isUnspaced(after);
    }
    return !(Character.isDigit(before) && Character.isDigit(after))
        && !Character.isLowSurrogate(text.charAt(at))
        && !Tokenizer.isAttached(after)
        && !(Tokenizer.isAttached(before) && Character.isLetter(after));
  }

  private void addRun(int[] run) {
    int firstToken = run[0];
    int begin = joined.begin(firstToken);
    int end = joined.end(run[run.length - 1]);
    for (int token : run) {
      given.set(joined.begin(token));
      given.set(joined.end(token));
    }
    pieces.add(new Piece(end, end + 1, null, 0));
    if (joined.tokens.get(firstToken).isPassedOver()) {
      pieces.add(new Piece(begin, end, null, 0));
      return;
    }
    boolean alone = run.length == 1;
    if ((alone && staysWhole(joined.tokens.get(firstToken), knownWords, budget))
        || !markCuts(begin, end)) {
      addTokens(run);
      return;
    }
    int longest = Math.max(LONGEST_PATTERN, knownWords.longestWord());
    for (int from = begin; from >= 0 && from < end; from = cuts.nextSetBit(from + 1)) {
      if (Words.isSpace(text.charAt(from))) {
        pieces.add(new Piece(from, from + 1, null, 0));
        continue;
      }
      int usualEnd = usual.get(from) ? usual.nextSetBit(from + 1) : -1;
      int givenEnd = given.get(from) ? given.nextSetBit(from + 1) : -1;
      for (int to = cuts.nextSetBit(from + 1);
          to > 0 && to <= Math.max(from + longest, Math.max(usualEnd, givenEnd));
          to = cuts.nextSetBit(to + 1)) {
        if (to <= from + longest || to == usualEnd || to == givenEnd) {
          addWord(from, to, to == usualEnd, to == givenEnd, alone);
        }
      }
    }
  }

  /** Returns false if there are too many to try. */
  private boolean markCuts(int begin, int end) {
    BitSet found = new BitSet();
    for (int at = begin + 1; at < end; at++) {
      found.set(at, given.get(at) || mayCut(text, at));
    }
    if (found.cardinality() > MOST_CUTS_IN_RUN) {
      return false;
    }
    for (int offset : Tokenizer.offsets(text.substring(begin, end), knownWords.language())) {
      usual.set(begin + offset);
    }
    cuts.or(found);
    cuts.or(usual);
    cuts.set(begin);
    cuts.set(end);
    return true;
  }

  private void addTokens(int[] run) {
    for (int token : run) {
      Piece piece = joined.piece(token, SPELT);
      InputWord word = requireNonNull(piece.word());
      usual.set(piece.begin());
      usual.set(piece.end());
      cuts.set(piece.begin());
      cuts.set(piece.end());
      if (!skips.contains(word.text())
          || knownWords.familiarity(word, Familiarity.DESCRIBED, budget) != Familiarity.UNKNOWN) {
        pieces.add(piece);
      }
    }
  }

  private void addWord(int begin, int end, boolean isUsual, boolean isGiven, boolean alone) {
    budget.tick();
    String spelling = text.substring(begin, end);
    boolean mayBeVague = (isUsual || isGiven) && !skips.contains(spelling);
    InputWord word = joined.word(begin, end, spelling);
    Familiarity known =
        knownWords.familiarity(
            word, mayBeVague ? Familiarity.GUESSED : Familiarity.DESCRIBED, budget);
    String plain = Punctuation.plain(spelling);
    if (known.compareTo(Familiarity.DESCRIBED) > 0 && !plain.equals(spelling)) {
      // A pattern with a hyphen takes a minus sign, and is given the hyphen.
      InputWord typed = joined.word(begin, end, plain);
      if (knownWords.familiarity(typed, Familiarity.DESCRIBED, budget) == Familiarity.DESCRIBED) {
        word = typed;
        known = Familiarity.DESCRIBED;
      }
    }
    if (known != Familiarity.UNKNOWN || mayBeVague) {
      pieces.add(
          new Piece(begin, end, word, costOfCut(begin) + cost(known, begin, end, isUsual, alone)));
    }
  }

  private int cost(Familiarity known, int begin, int end, boolean isUsual, boolean alone) {
    int parts = Math.max(1, usual.get(begin, end).cardinality());
    return switch (known) {
      case SPELT ->
          SPELT
              + (swallowsClitic(begin, end) || (parts > 1 && swallowsStop(begin, end))
                  ? SECOND_CHOICE
                  : 0);
      case DESCRIBED ->
          DESCRIBED
              + (swallowsClitic(begin, end) || (parts > 1 && hasLooseEdge(begin, end))
                  ? SECOND_CHOICE * parts
                  : 0);
      case ADMITTED, GUESSED -> isUsual ? VAGUE : (VAGUE + 1) * parts;
      // A token that has an unknown part is reported whole.
      case UNKNOWN -> isUsual || alone ? UNKNOWN : UNKNOWN * (parts + 1);
    };
  }

  private int costOfCut(int at) {
    return usual.get(at)
        ? 0
        : at > 0 && mayCut(text, at) ? CUT_AT_PUNCTUATION : CUT_BETWEEN_LETTERS;
  }

  /**
   * Tells whether a stretch is a word and a clitic that were given apart, and are both in the
   * grammar.
   */
  private boolean swallowsClitic(int begin, int end) {
    int last = given.previousSetBit(end - 1);
    return last > begin
        && given.get(end)
        && knownWords
            .language()
            .affixes()
            .isCliticOf(text.substring(begin, last), text.substring(last, end))
        && knownWords.spells(text.substring(last, end))
        && knownWords.spells(text.substring(begin, last));
  }

  /** A sentence that ends in "the sun." is hardly about a Sunday. */
  private boolean swallowsStop(int begin, int end) {
    return text.charAt(end - 1) == '.'
        && text.substring(begin, end - 1).codePoints().allMatch(Character::isLowerCase)
        && text.substring(end).codePoints().noneMatch(Character::isLetterOrDigit);
  }

  /**
   * A pattern may match a word with the comma after it, or a whole line of Chinese, but seldom
   * means to.
   */
  private boolean hasLooseEdge(int begin, int end) {
    return Punctuation.separatesPhrases(text.charAt(begin))
        || Punctuation.separatesPhrases(text.charAt(end - 1))
        || Tokenizer.isUnspaced(text.codePointAt(begin));
  }

  /** Inline code is one word for a grammar that has a pattern for it, even with spaces inside. */
  private void addCode() {
    if (!knownWords.hasWordLists() || text.indexOf('`') < 0) {
      return;
    }
    for (Matcher code = Markup.CODE.matcher(text); code.find(); ) {
      InputWord word = joined.word(code.start(), code.end(), code.group());
      if (knownWords.familiarity(word, Familiarity.DESCRIBED, budget) != Familiarity.UNKNOWN) {
        pieces.add(new Piece(code.start(), code.end(), word, DESCRIBED));
      }
    }
  }

  private void addSkips() {
    for (int from = cuts.nextSetBit(0);
        from >= 0 && skips.longest() > 0;
        from = cuts.nextSetBit(from + 1)) {
      for (int to = cuts.nextSetBit(from + 1);
          to > 0 && to - from <= skips.longest();
          to = cuts.nextSetBit(to + 1)) {
        // The point of "5.50" is no full stop, but each dot of "..." is.
        if (skips.contains(text.substring(from, to))
            && isOutsideWords(from)
            && isOutsideWords(to)) {
          pieces.add(new Piece(from, to, null, SKIPPED));
        }
      }
    }
  }

  private boolean isOutsideWords(int at) {
    return usual.get(at)
        || Punctuation.isAllPunctuation(
            text.substring(
                Math.max(0, usual.previousSetBit(at)), Math.max(at, usual.nextSetBit(at))));
  }
}
