package org.unilr.benchmark;

import java.util.Map;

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

  private static String text(long x, long y, String anchor, String text) {
    return "<text x='%d' y='%d' text-anchor='%s'>%s</text>\n".formatted(x, y, anchor, text);
  }

  private static String page(int height, CharSequence body) {
    return "<svg xmlns='http://www.w3.org/2000/svg' width='720' height='%d' font-family='sans-serif' font-size='13'>\n<rect width='100%%' height='100%%' fill='white'/>\n%s</svg>\n"
        .formatted(height, body);
  }
}
