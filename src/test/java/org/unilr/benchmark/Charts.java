package org.unilr.benchmark;

import java.util.Collections;
import java.util.Map;
import java.util.StringJoiner;

/** Draws the charts of the documentation. */
final class Charts {
  private static final String OURS = "#1f6feb";
  private static final String OTHERS = "#9aa4af";

  private Charts() {}

  /** Draws times from 0.01 ms up, a group of bars for each grammar. */
  static String logarithmicBars(Map<String, Map<String, Double>> groups) {
    StringBuilder body =
        new StringBuilder(
            text(
                12,
                22,
                "start",
                "Milliseconds a sentence, on a logarithmic scale. Shorter is faster."));
    int y = 40;
    for (Map.Entry<String, Map<String, Double>> group : groups.entrySet()) {
      body.append(text(12, y + 14, "start", group.getKey()));
      for (Map.Entry<String, Double> bar : group.getValue().entrySet()) {
        long width = Math.round(70 * (Math.log10(bar.getValue()) + 2));
        body.append(text(192, y + 14, "end", bar.getKey()))
            .append(
                "<rect x='200' y='%d' width='%d' height='18' fill='%s'/>\n"
                    .formatted(y, width, bar.getKey().equals("UniLR") ? OURS : OTHERS))
            .append(text(206 + width, y + 14, "start", Benchmarks.rounded(bar.getValue())));
        y += 22;
      }
      y += 14;
    }
    return page(y, body);
  }

  /** Draws coverage and speed side by side, against the logarithm of the training sentences. */
  static String curves(Map<Integer, Double> coverage, Map<Integer, Double> speedUp) {
    return page(
        270,
        new StringBuilder(curve(30, "Coverage, in % of what atis parses", coverage))
            .append(curve(390, "Times faster than atis", speedUp)));
  }

  private static String curve(int left, String title, Map<Integer, Double> points) {
    double least = Math.log(Collections.min(points.keySet()));
    double range = Math.log(Collections.max(points.keySet())) - least;
    StringBuilder marks =
        new StringBuilder(
            text(left, 22, "start", title) + text(left + 150, 260, "middle", "training sentences"));
    StringJoiner line = new StringJoiner(" ");
    points.forEach(
        (size, value) -> {
          long x = left + Math.round(300 * (Math.log(size) - least) / range);
          long y = 220 - Math.round(165 * value / Collections.max(points.values()));
          line.add(x + "," + y);
          marks
              .append("<circle cx='%d' cy='%d' r='3' fill='%s'/>".formatted(x, y, OURS))
              .append(text(x, y - 9, "middle", Benchmarks.rounded(value)))
              .append(text(x, 238, "middle", "" + size));
        });
    return "<path d='M%d 220 h300' stroke='%s'/><polyline points='%s' fill='none' stroke='%s' stroke-width='2'/>\n"
            .formatted(left, OTHERS, line, OURS)
        + marks;
  }

  private static String text(long x, long y, String anchor, String text) {
    return "<text x='%d' y='%d' text-anchor='%s'>%s</text>\n".formatted(x, y, anchor, text);
  }

  private static String page(int height, CharSequence body) {
    return "<svg xmlns='http://www.w3.org/2000/svg' width='720' height='%d' font-family='sans-serif' font-size='13'>\n<rect width='100%%' height='100%%' fill='white'/>\n%s</svg>\n"
        .formatted(height, body);
  }
}
