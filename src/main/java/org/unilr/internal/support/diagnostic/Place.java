package org.unilr.internal.support.diagnostic;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A stretch of a source's text. */
public record Place(Source source, int start, int end) {
  private static final int EXCERPT_MARGIN = 70;

  public int line() {
    return source.lineOf(start);
  }

  public int column() {
    return source.text().codePointCount(source.line(line()).start(), start) + 1;
  }

  public String text() {
    return source.text().substring(start, end);
  }

  /** Returns the stretch from here to the end of a later place in the same source. */
  public Place through(Place last) {
    return source.equals(last.source) && last.end > end ? source.place(start, last.end) : this;
  }

  /** Narrows this place to where it spells a name, if it does. */
  public Place find(String name) {
    Matcher found =
        Pattern.compile("(?U)(?<!\\w)" + Pattern.quote(name) + "(?!\\w)").matcher(text());
    return found.find() ? source.place(start + found.start(), start + found.end()) : this;
  }

  /** Returns {@code file:line}. */
  public String fileAndLine() {
    return source.name() + ":" + line();
  }

  /** Returns the line, cut if it is long, and a second line with carets under this place. */
  String excerpt() {
    Place line = source.line(line());
    int from = Math.max(line.start, start - EXCERPT_MARGIN);
    int to = Math.min(line.end, start + EXCERPT_MARGIN);
    String before = (from > line.start ? "..." : "") + printable(from, start);
    String marked = printable(start, Math.min(end, to));
    return before
        + printable(start, to)
        + (to < line.end ? "..." : "")
        + "\n"
        + " ".repeat(before.codePointCount(0, before.length()))
        + "^".repeat(Math.max(1, marked.codePointCount(0, marked.length())));
  }

  private String printable(int from, int to) {
    return source.text().substring(from, to).replaceAll("\\p{Cc}", " ");
  }

  @Override
  public String toString() {
    return fileAndLine() + ":" + column();
  }
}
