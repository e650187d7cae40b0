package org.unilr.internal.input.segmentation;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Language;

/** What the lines of a text say about its tokens: paragraphs, headings and the items of lists. */
record LineLayout(String text, List<InputWord> tokens, Language language) {
  private static final Pattern MARKER =
      Pattern.compile(
          "(?:[-*+•◦▪‣·]|\\d{1,2}(?:\\.\\d{1,2}){0,3}(?:\\.\\)?|\\))|\\(?(?:[a-zA-Z]|[ivx]{2,4})\\)|\\(\\d{1,2}\\)|(?:[a-z]|[ivx]{2,4})\\.\\)?)(?=["
              + " \\t\\u00A0])");

  private static final Pattern STAMP =
      Pattern.compile(
          "\\d{1,4}[-/]\\d\\d?[-/]\\d{1,4} \\d\\d?(?::\\d\\d){1,2}(?: [AP]M)?(?: [A-Z]{2}T| UTC)?");

  /** A line that leaves so much of the next one's width unused was not ended for lack of room. */
  private static final double SHORT_LINE = 0.6;

  private static final int LONGEST_HEADING = 12;

  // Text is wrapped at a width between these.
  private static final int FULL_LINE = 55;
  private static final int LONGEST_LINE = 132;

  private static final Pattern COUNT = Pattern.compile("(?:\\d++|[a-yA-Y])(?=[.)]++$)");

  /** Returns how many line breaks come before a token. Two end a paragraph. */
  int lineBreaks(int next) {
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

  /** Returns the offset after a bullet or an item's number that starts with a token, or else -1. */
  int markerEnd(int token) {
    Matcher marker = MARKER.matcher(text).region(tokens.get(token).begin(), text.length());
    return marker.lookingAt() ? marker.end() : -1;
  }

  /**
   * The date and time of a message or of a log's entry stand alone, unless a sentence leads up to
   * them or goes on.
   */
  boolean bordersTimestamp(int first, int next) {
    char before = tokens.get(next - 1).text().charAt(0);
    char after = tokens.get(next).text().charAt(0);
    return (stampEnd(next) >= 0
            && !Character.isLowerCase(before)
            && ",:(-".indexOf(before) < 0
            && next > first + 1)
        || (Character.isUpperCase(after) && stampEnd(first) == tokens.get(next - 1).end());
  }

  private int stampEnd(int token) {
    if (!Character.isDigit(tokens.get(token).text().charAt(0))) {
      return -1;
    }
    Matcher stamp = STAMP.matcher(text).region(tokens.get(token).begin(), text.length());
    return stamp.lookingAt() ? stamp.end() : -1;
  }

  /** Tells whether a token starts the item that comes after an earlier one, which may be -1. */
  boolean countsOn(int earlier, int token) {
    if (earlier < 0 || !isMarker(token)) {
      return false;
    }
    String before = text.substring(tokens.get(earlier).begin(), markerEnd(earlier));
    String marker = text.substring(tokens.get(token).begin(), markerEnd(token));
    Matcher count = COUNT.matcher(before);
    return count.find()
        && marker.equals(
            count.replaceFirst(
                Character.isDigit(count.group().charAt(0))
                    ? String.valueOf(Integer.parseInt(count.group()) + 1)
                    : String.valueOf((char) (count.group().charAt(0) + 1))));
  }

  /**
   * Tells whether the line before a token was ended for lack of room, or the token's is indented
   * under it.
   */
  boolean isWrapped(int item, int next) {
    int start = next - 1;
    while (start > 0 && lineBreaks(start) == 0) {
      start--;
    }
    int length = lineOf(start).length();
    return (start == item && isMarker(item) && column(next) > column(item))
        || (length >= FULL_LINE
            && length + tokens.get(next).text().length() >= lineOf(next).length()
            && lineOf(next).length() <= LONGEST_LINE
            && length <= LONGEST_LINE);
  }

  private int column(int token) {
    int begin = tokens.get(token).begin();
    return begin - text.lastIndexOf('\n', begin);
  }

  boolean isMarker(int token) {
    return markerEnd(token) >= 0;
  }

  /**
   * Tells whether the line that starts at token {@code next} starts a sentence.
   *
   * @param first the first token of the sentence so far
   * @param item the first token of its last list item
   * @param lacksStops whether the paragraph has no full stop, so that each line is a sentence
   */
  boolean startsSentence(int first, int item, int next, boolean lacksStops) {
    String word = tokens.get(next).text();
    return (lacksStops && !isMarker(item))
        || language.opensSentence(word)
        || (Character.isUpperCase(word.charAt(0))
            && !Character.isLowerCase(tokens.get(first).text().charAt(0))
            && isShortLine(first, next - 1));
  }

  /** Tells whether some tokens are a line of their own, which was not ended for lack of room. */
  boolean isShortLine(int first, int last) {
    if (last - first >= LONGEST_HEADING
        || !(first == 0 || lineBreaks(first) > 0)
        || IntStream.rangeClosed(first + 1, last).anyMatch(token -> lineBreaks(token) > 0)) {
      return false;
    }
    String line = lineOf(first);
    String next = lineOf(last + 1);
    return (isInCapitals(line) && !isInCapitals(next))
        || line.length() + tokens.get(last + 1).text().length() < SHORT_LINE * next.length();
  }

  private static boolean isInCapitals(String line) {
    return line.chars().anyMatch(Character::isUpperCase)
        && line.chars().noneMatch(Character::isLowerCase);
  }

  private String lineOf(int first) {
    int last = first;
    while (last + 1 < tokens.size() && lineBreaks(last + 1) == 0) {
      last++;
    }
    return text.substring(tokens.get(first).begin(), tokens.get(last).end());
  }
}
