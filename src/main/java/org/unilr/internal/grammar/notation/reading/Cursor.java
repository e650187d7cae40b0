package org.unilr.internal.grammar.notation.reading;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Place;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.text.Words;

/** A position in a source, with the steps that every reader takes. */
public final class Cursor {
  public static final int END = -1;

  /** How deep the terms of a grammar file may nest. */
  public static final int MOST_NESTING = 200;

  private final Source source;
  private final String text;
  private int position;
  private int limit;
  private int nesting;

  public Cursor(Source source) {
    this.source = source;
    this.text = source.text();
    this.limit = text.length();
  }

  /** Confines the cursor to a stretch, and puts it at the start. */
  public void confine(int start, int end) {
    position = start;
    limit = end;
    nesting = 0;
  }

  public int position() {
    return position;
  }

  public void moveTo(int newPosition) {
    position = newPosition;
  }

  public int peek() {
    return position < limit ? text.codePointAt(position) : END;
  }

  public int peek(int ahead) {
    return position + ahead < limit ? text.charAt(position + ahead) : END;
  }

  public int next() {
    int character = peek();
    position += character == END ? 0 : Character.charCount(character);
    return character;
  }

  public boolean at(String expected) {
    return position + expected.length() <= limit && text.startsWith(expected, position);
  }

  public boolean take(String expected) {
    boolean found = at(expected);
    position += found ? expected.length() : 0;
    return found;
  }

  /** Consumes what a pattern matches here. */
  public Optional<MatchResult> take(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(position, limit);
    if (!matcher.lookingAt()) {
      return Optional.empty();
    }
    position = matcher.end();
    return Optional.of(matcher);
  }

  /** Consumes characters while they pass a test, and returns them with composed accents. */
  public String takeWhile(IntPredicate test) {
    int start = position;
    while (position < limit && test.test(peek())) {
      next();
    }
    return Words.composed(text.substring(start, position));
  }

  /** Skips white space, and the backslash that continues a line in NLTK's formats. */
  public void skipSpace() {
    while (position < limit && (Words.isSpace(text.charAt(position)) || continuesLine())) {
      position++;
    }
  }

  private boolean continuesLine() {
    if (text.charAt(position) != '\\') {
      return false;
    }
    int after = position + 1;
    while (after < limit && text.charAt(after) != '\n' && Words.isSpace(text.charAt(after))) {
      after++;
    }
    return after == limit || text.charAt(after) == '\n';
  }

  public static boolean isWordCharacter(int character) {
    if (character < 128) {
      return character == '_' || Character.isLetterOrDigit(character);
    }
    int type = Character.getType(character);
    return Character.isLetterOrDigit(character)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }

  public void descend() {
    if (++nesting > MOST_NESTING) {
      throw error(
          "terms are nested deeper than the limit of " + MOST_NESTING + " levels",
          "split the term up");
    }
  }

  public void ascend(int levels) {
    nesting -= levels;
  }

  public Place placeFrom(int start) {
    return source.place(start, position);
  }

  public InvalidInputException error(String message, String hint) {
    return new InvalidInputException(source.place(position, position + 1), message, hint);
  }

  /** Makes an error about the text from a position up to the cursor. */
  public InvalidInputException errorFrom(int start, String message, String hint) {
    return new InvalidInputException(placeFrom(start), message, hint);
  }

  /** Makes the error "expected this, found that". */
  public InvalidInputException expected(String what, String hint) {
    String found = peek() == END ? "the end of the line" : Words.quoted(Character.toString(peek()));
    return error("expected " + what + ", found " + found, hint);
  }
}
