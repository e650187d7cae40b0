package org.unilr.internal.app.drawing;

import java.util.regex.Pattern;

/** A picture that is being drawn. */
public final class Svg {
  /** The advance of a character in the 13-pixel monospace font. */
  private static final double CHARACTER = 7.9;

  private static final Pattern NOT_IN_XML = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

  /** Drawing programs know less of CSS than browsers do, so this is SVG 1.1's, on white paper. */
  public static final String STYLE =
      """
      <style>text{font-family:Menlo,Consolas,monospace;font-size:13px;fill:#1c2128;text-anchor:middle}\
      path{fill:none;stroke:#59636e;stroke-width:1.1}rect{fill:none}.paper{fill:#ffffff}\
      .word{font-weight:bold}.label,.relation{fill:#0b5cd5}.gap{fill:#b85c00}\
      .movement,.filler{stroke:#b85c00;stroke-dasharray:4,3}.arrow{fill:#59636e}.note{text-anchor:start}</style>\
      <rect class="paper" width="100%" height="100%"/>\
      """;

  private final StringBuilder body = new StringBuilder();
  private int width;
  private int height;

  /** Returns the room that a text needs. East Asian characters and emoji are twice as wide. */
  static int widthOf(String text) {
    return (int)
        Math.ceil(
            CHARACTER * text.codePoints().map(character -> character >= 0x2E80 ? 2 : 1).sum());
  }

  /** Makes any text safe in XML. What XML cannot hold becomes the replacement character. */
  static String escape(String text) {
    String escaped =
        text.replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\"", "&quot;");
    return NOT_IN_XML.matcher(escaped).replaceAll("\uFFFD");
  }

  void raw(String markup) {
    body.append(markup);
  }

  void text(int x, int y, String style, String text) {
    raw("<text x=\"%s\" y=\"%s\" class=\"%s\">%s</text>".formatted(x, y, style, escape(text)));
  }

  void path(String style, String steps) {
    raw("<path class=\"" + style + "\" d=\"" + steps + "\"/>");
  }

  void extendTo(int right, int bottom) {
    width = Math.max(width, right);
    height = Math.max(height, bottom);
  }

  /** Adds a line of text below all that is there. */
  public void note(String text) {
    text(12, height + 22, "note", text);
    extendTo(widthOf(text) + 24, height + 32);
  }

  /** Adds another picture below all that is there. */
  public void append(Svg other) {
    body.append("<g transform=\"translate(0 " + height + ")\">")
        .append(other.body)
        .append("</g>\n");
    extendTo(other.width, height + other.height);
  }

  /** Returns the markup: as a file, with its own style; for a page, without. */
  public String markup(boolean isFile) {
    String head =
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%s\" height=\"%s\" viewBox=\"0 0 %s %s\">"
            .formatted(width, height, width, height);
    return head + (isFile ? STYLE + "\n" : "") + body + "</svg>\n";
  }
}
