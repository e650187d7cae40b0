package org.unilr.internal.support.diagnostic;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The text of a file, with the name that messages call it by. */
public final class Source {
  private final String name;
  private final String origin;
  private final String text;
  private final int[] lineStarts;

  public Source(String name, String text) {
    this(name, name, text);
  }

  public Source(String name, String origin, String text) {
    this.name = name;
    this.origin = origin;
    this.text = text;
    IntStream.Builder starts = IntStream.builder().add(0);
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
      starts.add(end + 1);
    }
    this.lineStarts = starts.build().toArray();
  }

  public String name() {
    return name;
  }

  /** Returns a location from which the file can be read again, from any folder. */
  public String origin() {
    return origin;
  }

  public String text() {
    return text;
  }

  public Place place(int start, int end) {
    return new Place(this, Math.min(start, text.length()), Math.min(end, text.length()));
  }

  public int lineCount() {
    return lineStarts.length;
  }

  /** Returns a whole line without its line break. Lines count from 1. */
  public Place line(int number) {
    int end = number < lineStarts.length ? lineStarts[number] - 1 : text.length();
    return place(lineStarts[number - 1], end);
  }

  int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }
}
