package org.unilr.internal.app.drawing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.unilr.internal.parser.forest.Dependencies;

/** Draws dependencies as labelled arcs over the words. */
public final class ArcPicture {
  private static final int MARGIN = 12;
  private static final int SPACE = 26;
  private static final int LEVEL = 24;

  private ArcPicture() {}

  public static Svg draw(List<String> words, List<Dependencies.Arc> arcs) {
    List<Integer> heads = arcs.stream().map(Dependencies.Arc::head).toList();
    List<String> labels = arcs.stream().map(Dependencies.Arc::label).toList();
    int[] centres = centres(words, heads, labels);
    int[] levels = levels(heads);
    int base = MARGIN + LEVEL * (Arrays.stream(levels).max().orElse(0) + 1) + 6;
    Svg svg = new Svg();
    for (int i = 0; i < centres.length; i++) {
      int head = heads.get(i);
      int top = head < 0 ? MARGIN + 12 : base - LEVEL * levels[i];
      if (head < 0) {
        svg.path("arc", "M " + centres[i] + " " + top + " V " + base);
      } else {
        // It rises beside its head's centre, and has two round corners.
        int bend = 6 * Integer.signum(i - head);
        String up =
            "M %s %s V %s q 0 -6 %s -6".formatted(centres[head] + bend, base, top + 6, bend);
        String down = "q %s 0 %s 6 V %s".formatted(bend, bend, base);
        svg.path("arc", up + " H " + (centres[i] - bend) + " " + down);
      }
      svg.path("arrow", "M " + centres[i] + " " + base + " l -3 -6 h 6 z");
      svg.text(
          head < 0 ? centres[i] : (centres[gapOf(i, head)] + centres[gapOf(i, head) + 1]) / 2,
          top - 4,
          "relation",
          labels.get(i));
      svg.text(centres[i], base + 18, "word", words.get(i));
    }
    int last = centres.length - 1;
    svg.extendTo(
        last < 0 ? MARGIN : centres[last] + (SPACE + Svg.widthOf(words.get(last))) / 2 + 2 * MARGIN,
        base + 18 + MARGIN);
    return svg;
  }

  /**
   * Arcs rise only over words, so a label is safe between two neighbours. Returns the first of
   * those.
   */
  private static int gapOf(int word, int head) {
    return (word + head - 1) / 2;
  }

  private static int[] centres(List<String> words, List<Integer> heads, List<String> labels) {
    int[] roomAfter = new int[words.size()];
    for (int i = 0; i < roomAfter.length; i++) {
      if (heads.get(i) >= 0) {
        roomAfter[gapOf(i, heads.get(i))] =
            Math.max(roomAfter[gapOf(i, heads.get(i))], Svg.widthOf(labels.get(i)));
      }
    }
    int[] centres = new int[words.size()];
    for (int i = 0; i < centres.length; i++) {
      int half = Svg.widthOf(words.get(i)) / 2;
      centres[i] =
          i == 0
              ? 2 * MARGIN + half
              : centres[i - 1]
                  + SPACE
                  + Math.max(roomAfter[i - 1], Svg.widthOf(words.get(i - 1)) / 2 + half);
    }
    return centres;
  }

  /** Each arc goes above the shorter ones that it overlaps. */
  private static int[] levels(List<Integer> heads) {
    int[] levels = new int[heads.size()];
    int[] heightAfterWord = new int[heads.size()];
    for (int word :
        IntStream.range(0, levels.length)
            .filter(i -> heads.get(i) >= 0)
            .boxed()
            .sorted(Comparator.comparingInt(i -> Math.abs(heads.get(i) - i)))
            .toList()) {
      int from = Math.min(word, heads.get(word));
      int to = Math.max(word, heads.get(word));
      levels[word] = 1 + Arrays.stream(heightAfterWord, from, to).max().orElse(0);
      Arrays.fill(heightAfterWord, from, to, levels[word]);
    }
    return levels;
  }
}
