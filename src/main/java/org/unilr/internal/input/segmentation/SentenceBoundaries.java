package org.unilr.internal.input.segmentation;

import java.util.ArrayList;
import java.util.List;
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
          && looksAbbreviated(tokens.get(at - 1).text(), tokens.get(at + 1).text())) {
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

  private boolean looksAbbreviated(String word, String next) {
    if (word.length() == 1 && Character.isUpperCase(word.charAt(0))) {
      return !language().lists(Language.Kind.LETTER_WORDS, word) && !language().opensSentence(next);
    }
    if (Character.isDigit(next.charAt(0)) && language().has(Language.Kind.BEFORE_NUMBERS, word)) {
      return true;
    }
    return !Character.isUpperCase(next.charAt(0))
        && Character.isLetterOrDigit(next.charAt(0))
        && word.length() <= LONGEST_ABBREVIATION
        && word.chars().allMatch(Character::isLowerCase)
        && known.lacks(word);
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
   * Tells whether a sentence ends in a stop, with any closing quotes and brackets, just before a
   * token.
   */
  boolean endsBefore(int next) {
    int stop = next - 1;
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
        || Tokenizer.isSmiley(following)) {
      return false;
    }
    if (tokens.get(next - 1).touches(tokens.get(next))) {
      return endsWithoutSpace(stop, next);
    }
    if (isAbbreviation(stop)) {
      return language().opensSentence(following);
    }
    return !(Character.isLowerCase(following.charAt(0)) && continuesInLowerCase(stop, next));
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
                    && language().opensSentence(following)));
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
