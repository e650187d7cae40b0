package org.unilr.internal.support.text;

import java.util.ArrayList;
import java.util.List;

/** Cuts typed text into sentences, by rules. */
public final class SentenceSplitter {
  /** What a grammar knows about its own words with full stops in them, such as "St. Anne gate". */
  public interface Entries {
    /** Tells whether an entry goes on from the end of one text to the start of another. */
    boolean join(String before, String after);

    /** Tells whether a text ends in a word of the grammar that ends in a stop. */
    boolean endsInWord(String text);
  }

  private static final int CONTEXT = 80;
  private static final String CLOSERS = "'\")]}";

  private final Entries entries;

  public SentenceSplitter(Entries entries) {
    this.entries = entries;
  }

  /** Returns the sentences, each as its tokens with their offsets in the whole text. */
  public List<List<InputWord>> split(String text) {
    List<InputWord> tokens = Tokenizer.tokens(text);
    List<List<InputWord>> sentences = new ArrayList<>();
    int first = 0;
    for (int next = 1; next <= tokens.size(); next++) {
      if (next == tokens.size() || lineBreaks(text, tokens, next) > 1) {
        splitParagraph(text, tokens.subList(first, next), sentences);
        first = next;
      }
    }
    return sentences;
  }

  /** Returns each line that is not blank as one sentence. */
  public static List<List<InputWord>> lines(String text) {
    List<InputWord> tokens = Tokenizer.tokens(text);
    List<List<InputWord>> sentences = new ArrayList<>();
    int first = 0;
    for (int next = 1; next <= tokens.size(); next++) {
      if (next == tokens.size() || lineBreaks(text, tokens, next) > 0) {
        sentences.add(tokens.subList(first, next));
        first = next;
      }
    }
    return sentences;
  }

  private static int lineBreaks(String text, List<InputWord> tokens, int next) {
    int breaks = 0;
    for (int at = tokens.get(next - 1).end(); at < tokens.get(next).begin(); at++) {
      char space = text.charAt(at);
      breaks +=
          space == '\n' || space == '\u2028' || (space == '\r' && !text.startsWith("\n", at + 1))
              ? 1
              : space == '\u2029' ? 2 : 0;
    }
    return breaks;
  }

  private void splitParagraph(
      String text, List<InputWord> tokens, List<List<InputWord>> sentences) {
    // Prose has full stops. Lines without any are a list, such as one of requests.
    boolean isList = tokens.stream().noneMatch(token -> Punctuation.isStop(token.text().charAt(0)));
    int first = 0;
    for (int next = 1; next <= tokens.size(); next++) {
      if (next == tokens.size()
          || endsAtStop(text, tokens, next)
          || (lineBreaks(text, tokens, next) > 0 && startsLine(text, tokens, next, isList))) {
        sentences.add(tokens.subList(first, next));
        first = next;
      }
    }
  }

  private boolean startsLine(String text, List<InputWord> tokens, int next, boolean isList) {
    String last = tokens.get(next - 1).text();
    return (isList || Abbreviations.opensSentence(tokens.get(next).text()))
        && !",:;(-".contains(last)
        && !Abbreviations.isLeading(withoutStop(last))
        && !entries.join(before(text, tokens.get(next - 1)), after(text, tokens.get(next)));
  }

  private boolean endsAtStop(String text, List<InputWord> tokens, int next) {
    int stop = next - 1;
    while (stop > 0
        && CLOSERS.contains(Punctuation.plain(tokens.get(stop).text()))
        && tokens.get(stop - 1).end() == tokens.get(stop).begin()) {
      stop--;
    }
    String last = tokens.get(stop).text();
    char sign = last.charAt(last.length() - 1);
    InputWord following = tokens.get(next);
    if (!Punctuation.isStop(sign)) {
      return false;
    }
    if (tokens.get(next - 1).end() == following.begin()) {
      // Only scripts without spaces go on at once.
      return sign > '…' && !Punctuation.isOnlySigns(following.text());
    }
    String before = before(text, tokens.get(stop));
    if (entries.join(before, after(text, following))
        || Abbreviations.isLeading(withoutStop(last))
        || Punctuation.isStop(following.text().charAt(0))) {
      return false;
    }
    if (!Punctuation.isOnlySigns(last)
        || entries.endsInWord(before)
        || isShortened(tokens, stop, following)) {
      return Abbreviations.opensSentence(following.text());
    }
    // After "Why?" in quotes, or after three dots, a small letter goes on with the sentence.
    return !((stop < next - 1 || last.length() > 1 || sign == '…')
        && Character.isLowerCase(following.text().charAt(0)));
  }

  /** Tells whether a full stop follows an initial, as in "J. Smith", or is that of "No. 5". */
  private static boolean isShortened(List<InputWord> tokens, int stop, InputWord following) {
    String word =
        stop > 0
                && tokens.get(stop).text().equals(".")
                && tokens.get(stop - 1).end() == tokens.get(stop).begin()
            ? tokens.get(stop - 1).text()
            : "";
    return (word.length() == 1 && Character.isUpperCase(word.charAt(0)) && !word.equals("I"))
        || ((word.equalsIgnoreCase("no") || word.equalsIgnoreCase("mar") || word.equals("p"))
            && Character.isDigit(following.text().charAt(0)));
  }

  private static String withoutStop(String word) {
    return word.endsWith(".") ? word.substring(0, word.length() - 1) : "";
  }

  private static String before(String text, InputWord token) {
    return text.substring(Math.max(0, token.end() - CONTEXT), token.end());
  }

  private static String after(String text, InputWord token) {
    return text.substring(token.begin(), Math.min(text.length(), token.begin() + CONTEXT));
  }
}
