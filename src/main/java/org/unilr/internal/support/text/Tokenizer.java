package org.unilr.internal.support.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unilr.internal.support.collect.IntList;

/**
 * Cuts text into tokens, much as Universal Dependencies does. The lexicon joins what belongs
 * together: {@code USB-C} is three tokens, and {@code 9am} and {@code don't} are two each. Numbers,
 * dates, abbreviations, identifiers and addresses on the internet stay whole.
 */
public final class Tokenizer {
  private static final int LONGEST_ABBREVIATION = 8;
  private static final int ZERO_WIDTH_JOINER = 0x200D;
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?i)(?:https?://|ftp://|www\\.)[^<>\"]+|[\\w.+-]{1,64}+@[\\w-]++\\.[\\w.-]+");
  private static final Pattern DOTTED =
      Pattern.compile("(?:\\p{L}\\.){1,6}\\p{L}(?![\\p{L}\\p{N}])\\.?|Ph\\.D\\.?");

  /** What starts with a letter or a digit, and is one token although it has punctuation inside. */
  private static final Pattern WHOLE =
      Pattern.compile(
          "(?:\\d{1,2}/\\d{1,2}/\\d{2,4}|\\d{4}-\\d\\d-\\d\\d|(?:\\d-)?(?:\\d{3}-){1,2}\\d{4}(?<!000)"
              + "|[\\p{L}\\d]++(?:_++[\\p{L}\\d]++){1,20}+(?:\\.\\p{Ll}++)?"
              + "|\\p{Ll}\\w++(?:\\.\\p{Alpha}\\w++){2,20}+"
              + "|\\w[\\w-]{0,60}+\\.(?:com|org|net|edu|gov|docx?|xlsx?|pdf|txt|html?|xml|json|csv|jpg|png|gif|zip|exe|java|py|js)"
              + "|\\p{Lu}{1,3}&\\p{Lu}{1,3})(?![\\p{L}\\p{N}])");

  private static final Pattern SMILEY = Pattern.compile("[:;=]-?[()DP]");
  private static final Pattern PUNCTUATION_RUN =
      Pattern.compile("\\.{0,9}+[!?][.!?]*+|" + SMILEY + "(?![\\p{L}\\p{N}])|([*=_+<>~'])\\1++");

  private final String text;
  private final Language language;
  private final Affixes affixes;
  private final IntList offsets = new IntList();
  private int limit;

  private Tokenizer(String text, Language language) {
    this.language = language;
    affixes = language.affixes();
    this.text = Punctuation.plain(text);
  }

  /** Returns the offsets of the tokens: each one's begin, and then its end. */
  public static int[] offsets(String text, Language language) {
    Tokenizer tokenizer = new Tokenizer(text, language);
    Words.forEachWord(text, tokenizer::cut);
    return tokenizer.offsets.toArray();
  }

  /** Returns the tokens, with their offsets. */
  public static List<InputWord> tokens(String text, Language language) {
    return InputWord.at(text, offsets(text, language));
  }

  private void cut(int begin, int end) {
    limit = end;
    int first = begin;
    while (first < end && Words.isInvisible(text.charAt(first))) {
      first++;
    }
    for (int at = first; at < end; ) {
      offsets.add(at);
      at = tokenEnd(at, at == first || !Character.isLetterOrDigit(text.charAt(at - 1)));
      offsets.add(at);
    }
  }

  private int tokenEnd(int begin, boolean startsWord) {
    int first = text.codePointAt(begin);
    if (isUnspaced(first)) {
      return symbolEnd(begin);
    }
    int clitic = startsWord ? -1 : match(affixes.clitic, begin);
    if (clitic >= 0) {
      return clitic;
    }
    if (!Character.isLetterOrDigit(first)) {
      boolean fraction =
          first == '.' && startsWord && isDigitAt(begin + 1) && !text.startsWith("..", begin - 1);
      return fraction
          ? numberEnd(begin + 1)
          : Math.max(symbolEnd(begin), begin + 1 < limit ? match(PUNCTUATION_RUN, begin) : -1);
    }
    int end = Character.isDigit(first) ? numberEnd(begin) : wordEnd(begin);
    return startsWord ? startingEnd(begin, end) : end;
  }

  /** Returns the end of a token that starts a word whose letters or digits end at {@code end}. */
  private int startingEnd(int begin, int end) {
    int longer =
        end == limit
            ? end
            : Math.max(
                Math.max(match(WHOLE, begin), match(affixes.prefixed, begin)),
                Math.max(addressEnd(begin), abbreviationEnd(begin, end)));
    return longer > end ? longer : begin + affixes.hostLength(text.substring(begin, end));
  }

  private int match(Pattern pattern, int begin) {
    Matcher matcher = pattern.matcher(text).region(begin, limit).useTransparentBounds(true);
    return matcher.lookingAt() ? matcher.end() : -1;
  }

  private boolean isDigitAt(int at) {
    return at < limit && Character.isDigit(text.charAt(at));
  }

  private int numberEnd(int begin) {
    int at = begin;
    while (isDigitAt(at)
        || (at < limit && ".,:".indexOf(text.charAt(at)) >= 0 && isDigitAt(at + 1))) {
      at++;
    }
    return at == limit
        ? at
        : Math.max(Math.max(at, symbolEnd(begin)), match(affixes.numberEnding, at));
  }

  private int wordEnd(int begin) {
    int at = begin;
    while (at < limit) {
      int character = text.codePointAt(at);
      boolean mayBeClitic = character == '\'' || text.startsWith("'", at + 1);
      boolean inner =
          character == '\'' && at + 1 < limit && Character.isLetter(text.codePointAt(at + 1));
      if (at > begin
          && (!(isInWord(character) || inner) || (mayBeClitic && match(affixes.clitic, at) >= 0))) {
        break;
      }
      at += Character.charCount(character);
    }
    return at;
  }

  private int addressEnd(int begin) {
    int end = match(ADDRESS, begin);
    while (end > begin && Punctuation.separatesPhrases(text.charAt(end - 1))) {
      end--;
    }
    return end;
  }

  private int abbreviationEnd(int begin, int end) {
    if (text.charAt(end) != '.'
        || end - begin > LONGEST_ABBREVIATION
        || text.startsWith("..", end)) {
      return -1;
    }
    String word = text.substring(begin, end);
    boolean isUnit =
        language.lists(Language.Kind.AFTER_NUMBERS, word)
            && text.substring(Math.max(0, begin - 2), begin).matches("\\d ");
    return Math.max(match(DOTTED, begin), language.abbreviates(word) && !isUnit ? end + 1 : -1);
  }

  /** A symbol keeps its accents, an emoji its parts, and a run of dots or dashes is one token. */
  private int symbolEnd(int begin) {
    int first = text.codePointAt(begin);
    int at = begin + Character.charCount(first);
    for (int last = first; at < limit; at += Character.charCount(last)) {
      int next = text.codePointAt(at);
      boolean repeats = next == first && (first == '.' || first == '-');
      if (!repeats && !isAttached(next) && last != ZERO_WIDTH_JOINER) {
        break;
      }
      last = next;
    }
    return at;
  }

  public static boolean isSmiley(String token) {
    return ":;=".indexOf(token.charAt(0)) >= 0 && SMILEY.matcher(token).matches();
  }

  private static boolean isInWord(int character) {
    return (Character.isLetterOrDigit(character) && !isUnspaced(character))
        || isAttached(character);
  }

  /** Tells whether a character only changes the one before it, as an accent does. */
  public static boolean isAttached(int character) {
    int type = Character.getType(character);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT
        || (type == Character.MODIFIER_SYMBOL && character > Character.MAX_VALUE);
  }

  /**
   * Tells whether a character is of a script that has no spaces between its words. Each is a token.
   */
  public static boolean isUnspaced(int character) {
    return character > 0xDFF
        && switch (Character.UnicodeScript.of(character)) {
          case HAN, HIRAGANA, KATAKANA, THAI, LAO, KHMER, MYANMAR -> true;
          default -> false;
        };
  }
}
