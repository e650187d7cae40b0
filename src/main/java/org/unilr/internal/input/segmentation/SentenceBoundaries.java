package org.unilr.internal.input.segmentation;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unilr.internal.input.lexicon.KnownWords;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Language;
import org.unilr.internal.support.text.Punctuation;
import org.unilr.internal.support.text.Tokenizer;

/** Tells the full stops that end a sentence from those of abbreviations. */
record SentenceBoundaries(
    String text, List<InputWord> tokens, Abbreviations entries, KnownWords known) {
  private static final int CONTEXT = 80;
  private static final int LONGEST_ABBREVIATION = 6;
  private static final int SHORT_WORD = 4;
  private static final int LONGEST_ASIDE = 40;

  /** A source or a note right after the stop, or a requirement's tag at the end of the line. */
  private static final Pattern NOTES =
      Pattern.compile(
          "(?:\\[[^\\[\\]\\n"
              + "]{1,30}+]){1,9}+(?=\\s)|\\h\\[\\p{Lu}[\\w.-]{0,30}\\d](?=\\h*+(?:\\R|$))");

  private static final Pattern CONSONANTS = Pattern.compile("\\p{Alpha}[b-df-hj-np-tv-xz]++");
  private static final String CLOSERS = "'\")]}";

  /**
   * Joins a full stop to an initial, to the "No" of "No. 5", and to an abbreviation that no list
   * has.
   */
  List<InputWord> withAbbreviations() {
    List<InputWord> joined = new ArrayList<>(tokens.size());
    for (int at = 0; at < tokens.size(); at++) {
      InputWord token = tokens.get(at);
      if (token.text().equals(".")
          && at > 0
          && at + 1 < tokens.size()
          && tokens.get(at - 1).touches(token)
          && !token.touches(tokens.get(at + 1))
          && looksAbbreviated(at)) {
        joined.set(
            joined.size() - 1,
            InputWord.at(text, new int[] {tokens.get(at - 1).begin(), token.end()}).get(0));
      } else {
        joined.add(token);
      }
    }
    return joined;
  }

  private Language language() {
    return known.language();
  }

  private boolean looksAbbreviated(int stop) {
    String word = textOf(stop - 1);
    String next = textOf(stop + 1);
    if (word.length() == 1 && Character.isUpperCase(word.charAt(0))) {
      return !language().lists(Language.Kind.LETTER_WORDS, word) && !language().opensSentence(next);
    }
    if (Character.isDigit(next.charAt(0)) && language().has(Language.Kind.BEFORE_NUMBERS, word)) {
      return true;
    }
    return known.hasWordLists()
        && word.length() <= LONGEST_ABBREVIATION
        && word.chars().allMatch(Character::isLetter)
        && !language().opensSentence(next)
        && hasShapeOfAbbreviation(stop);
  }

  /** Goes by the spelling of a short word and of its neighbours, and by the word lists. */
  private boolean hasShapeOfAbbreviation(int stop) {
    String word = textOf(stop - 1);
    String next = textOf(stop + 1);
    String earlier = textOf(stop - 2);
    if (word.length() == 1) {
      // Between two names a letter is an abbreviation, and before a number it tells of what.
      return (isCapitalized(earlier) && isCapitalized(next)) || Character.isDigit(next.charAt(0));
    }
    if (isCapitalized(next)) {
      return isCapitalized(word) && CONSONANTS.matcher(word).matches() && known.lacks(word);
    }
    return (next.equals("&") && isCapitalized(word))
        || (earlier.equals("&") && textOf(stop - 3).equals("."))
        || (Character.isLetterOrDigit(next.charAt(0))
            && known.lacks(word)
            && (isSmall(word)
                || CONSONANTS.matcher(word).matches()
                || (Character.isDigit(next.charAt(0))
                    && word.length() <= SHORT_WORD
                    && isSmall(word.substring(1)))));
  }

  private String textOf(int token) {
    return token >= 0 && token < tokens.size() ? tokens.get(token).text() : " ";
  }

  private static boolean isCapitalized(String word) {
    return Character.isUpperCase(word.charAt(0));
  }

  private static boolean isSmall(String word) {
    return word.chars().allMatch(Character::isLowerCase);
  }

  /**
   * Tells whether a line ends in a word that calls for more, such as "never" or "by". Where nothing
   * has a stop, the next line must also lack the capital that this one has.
   */
  boolean isUnfinished(int first, int next, boolean lacksStops) {
    String last = textOf(next - 1);
    return (!lacksStops || (isCapitalized(textOf(first)) && !isCapitalized(textOf(next))))
        && isSmall(last)
        && (language().has(Language.Kind.LEAD_INS, last)
            || language().denies(last)
            || (last.length() <= SHORT_WORD && known.spells(last)));
  }

  /** Tells whether a line without a stop can be a whole sentence. */
  boolean mayEndLine(int next) {
    String last = tokens.get(next - 1).text();
    return !",:;(-".contains(last)
        && !language().lists(Language.Kind.UNFINISHED, last)
        && !language().lists(Language.Kind.CONJUNCTIONS, last)
        && !language().has(Language.Kind.TITLES, withoutStop(last))
        && !entries.join(before(next - 1), after(next));
  }

  /**
   * Tells whether a sentence ends in a stop, with any closing quotes, brackets and notes, just
   * before a token.
   */
  boolean endsBefore(int first, int next) {
    int stop = beforeNotes(first, next) - 1;
    while (stop > 0
        && CLOSERS.contains(Punctuation.plain(tokens.get(stop).text()))
        && tokens.get(stop - 1).touches(tokens.get(stop))) {
      stop--;
    }
    String last = tokens.get(stop).text();
    String following = tokens.get(next).text();
    if (!Punctuation.isStop(last.charAt(last.length() - 1))) {
      return endsWithoutStop(next);
    }
    if (entries.join(before(stop), after(next))
        || language().has(Language.Kind.TITLES, withoutStop(last))
        || Punctuation.isStop(following.charAt(0))
        || Tokenizer.isSmiley(following)
        || notesEnd(next - 1) >= 0
        || (stop < next - 1 && ",;".contains(following))
        || isInAside(first, stop, next)) {
      return false;
    }
    if (tokens.get(next - 1).touches(tokens.get(next))) {
      return endsWithoutSpace(stop, next);
    }
    if (isAbbreviation(stop)) {
      return language().opensSentence(following);
    }
    return !(Character.isLowerCase(following.charAt(0))
        && (continuesInLowerCase(stop, next) || endsName(first, stop)));
  }

  /** Returns the offset after the notes that follow a token, or else -1. */
  private int notesEnd(int token) {
    if (!textOf(token + 1).equals("[")) {
      return -1;
    }
    Matcher notes = NOTES.matcher(text).region(tokens.get(token).end(), text.length());
    return notes.lookingAt() ? notes.end() : -1;
  }

  /** Returns the first token of the notes between a stop and {@code next}, or else {@code next}. */
  private int beforeNotes(int first, int next) {
    for (int at = next - 2;
        textOf(next - 1).equals("]") && at >= Math.max(first, next - LONGEST_ASIDE);
        at--) {
      if (Punctuation.isAllPunctuation(textOf(at))
          && !textOf(at).equals("]")
          && notesEnd(at) == tokens.get(next - 1).end()) {
        return at + 1;
      }
    }
    return next;
  }

  /**
   * Tells whether a stop is between brackets or dashes that interrupt a sentence, which then goes
   * on.
   */
  private boolean isInAside(int first, int stop, int next) {
    int opening = stop;
    while (opening > Math.max(first, stop - LONGEST_ASIDE) && !"()[]".contains(textOf(opening))) {
      opening--;
    }
    if (isDash(textOf(next)) && !textOf(stop).equals(".") && isSmall(textOf(next + 1))) {
      return true;
    }
    if (opening == first || !"([".contains(textOf(opening))) {
      return false;
    }
    int closing = stop;
    while (closing < next + LONGEST_ASIDE && !"()[]".contains(textOf(closing))) {
      closing++;
    }
    return closing >= next
        && ")]".contains(textOf(closing))
        && (!Punctuation.isStop(textOf(closing - 1).charAt(0))
            || !isCapitalized(textOf(closing + 1)));
  }

  private static boolean isDash(String token) {
    return Punctuation.plain(token.charAt(0)) == '-';
  }

  /**
   * A writer who starts sentences with a capital has not ended one before a small letter, if the
   * mark can be part of a name or a short abbreviation.
   */
  private boolean endsName(int first, int stop) {
    String word = textOf(stop - 1);
    return known.hasWordLists()
        && stop > first + 1
        && isCapitalized(textOf(first))
        && isCapitalized(word)
        && isSmall(word.substring(1))
        && textOf(stop).length() == 1
        && (textOf(stop).equals("!") || (textOf(stop).equals(".") && word.length() <= SHORT_WORD))
        && textOf(stop + 1).matches("\\p{L}{2,}");
  }

  /**
   * Tells whether a stop is that of a short word before the number of a table, a page or the like.
   */
  boolean precedesNumber(int next) {
    return known.hasWordLists()
        && textOf(next - 1).equals(".")
        && textOf(next - 2).matches("\\p{L}{1,4}")
        && textOf(next).matches("\\d{1,3}")
        && ".,;".contains(textOf(next + 1));
  }

  /** A grammar may have "no." as a word, but before a number that has its stop already. */
  private boolean isAbbreviation(int stop) {
    return !Punctuation.isAllPunctuation(tokens.get(stop).text())
        || isOrdinal(stop)
        || (entries.endsInWord(before(stop))
            && !(stop > 0
                && language().has(Language.Kind.BEFORE_NUMBERS, tokens.get(stop - 1).text())));
  }

  /** Tells whether a full stop marks an ordinal, as in the German "am 3. April". */
  private boolean isOrdinal(int stop) {
    return stop > 0
        && language().lists(Language.Kind.NUMBER_ENDINGS, tokens.get(stop).text())
        && tokens.get(stop - 1).text().matches("\\d{1,3}(\\.\\d\\d?)?");
  }

  /** A smiley or an address may stand for the stop. */
  private boolean endsWithoutStop(int next) {
    String last = tokens.get(next - 1).text();
    String following = tokens.get(next).text();
    if (last.startsWith("http")) {
      return following.startsWith("http") || language().opensSentence(following);
    }
    return Tokenizer.isSmiley(last) && Character.isUpperCase(following.charAt(0));
  }

  /** Scripts without spaces go on at once, and so do hasty typists: "Ready?I doubt it." */
  private boolean endsWithoutSpace(int stop, int next) {
    char mark = tokens.get(stop).text().charAt(0);
    String following = tokens.get(next).text();
    return mark > '…'
        ? Punctuation.isStop(mark) && !Punctuation.isAllPunctuation(following)
        : stop > 0
            && stop == next - 1
            && tokens.get(stop).text().length() == 1
            && tokens.get(stop - 1).text().length() > 1
            && (language().lists(Language.Kind.LETTER_WORDS, following)
                || (following.length() > 1
                    && Character.isLowerCase(following.charAt(1))
                    && (language().opensSentence(following) || partsWords(stop))));
  }

  /**
   * Tells whether a full stop stands between two plain words of running text, unlike that in
   * "System.Out".
   */
  private boolean partsWords(int stop) {
    String word = textOf(stop - 1);
    String following = textOf(stop + 1);
    return known.hasWordLists()
        && stop > 1
        && stop + 2 < tokens.size()
        && isSmall(word)
        && isCapitalized(following)
        && isSmall(following.substring(1))
        && !known.lacks(word)
        && !known.lacks(following)
        && !tokens.get(stop - 2).touches(tokens.get(stop - 1))
        && (textOf(stop + 2).equals(",")
            || (Character.isLetter(textOf(stop + 2).charAt(0))
                && !tokens.get(stop + 1).touches(tokens.get(stop + 2))));
  }

  /**
   * After "Why?" in quotes, after three dots and after the number of an item, a lower-case word
   * continues the sentence.
   */
  private boolean continuesInLowerCase(int stop, int next) {
    String last = tokens.get(stop).text();
    return stop < next - 1
        || last.startsWith("..")
        || last.equals("…")
        || (stop > 1
            && tokens.get(stop - 1).text().matches("\\d\\d?")
            && (tokens.get(stop - 2).text().matches("[:;,]")
                || language().lists(Language.Kind.CONJUNCTIONS, tokens.get(stop - 2).text())));
  }

  private static String withoutStop(String word) {
    return word.endsWith(".") ? word.substring(0, word.length() - 1) : "";
  }

  private String before(int token) {
    int end = tokens.get(token).end();
    return text.substring(Math.max(0, end - CONTEXT), end);
  }

  private String after(int token) {
    int begin = tokens.get(token).begin();
    return text.substring(begin, Math.min(text.length(), begin + CONTEXT));
  }
}
