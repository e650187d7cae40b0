package org.unilr.internal.support.diagnostic;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a source's text.
 *
 * @param call for the body of a macro, where the outermost macro was used. It does not count for
 *     equality
 */
public record Place(Source source, int start, int end, @Nullable Place call) {
  private static final int EXCERPT_MARGIN = 70;

  public Place(Source source, int start, int end) {
    this(source, start, end, null);
  }

  /** Returns the place that the user wrote: this one, or else the macro's use. */
  public Place outermost() {
    return call == null ? this : call;
  }

  public Place calledFrom(Place use) {
    return new Place(source, start, end, use.outermost());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Place place
        && source.equals(place.source)
        && start == place.start
        && end == place.end;
  }

  @Override
  public int hashCode() {
    return 31 * source.hashCode() + start;
  }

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
    return source.equals(last.source) && last.end > end
        ? new Place(source, start, last.end, call)
        : this;
  }

  /** Narrows this place to where it spells a name, if it does. */
  public Place find(String name) {
    Matcher found =
        Pattern.compile("(?U)(?<!\\w)" + Pattern.quote(name) + "(?!\\w)").matcher(text());
    return found.find()
        ? new Place(source, start + found.start(), start + found.end(), call)
        : this;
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
