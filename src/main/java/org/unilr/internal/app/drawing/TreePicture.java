package org.unilr.internal.app.drawing;

import java.util.List;

/** Draws a tree over its words, with an arrow from each gap to its filler. */
public final class TreePicture {
  private static final int MARGIN = 12;
  private static final int SPACE = 16;
  private static final int ROW = 40;
  private static final int MOVEMENT_STEP = 14;
  private static final String GAP = "∅";

  private final List<DrawnTree.Node> nodes;
  private final int[] widths;
  private final int[] centres;
  private final int wordRow;
  private final Svg svg = new Svg();

  private TreePicture(DrawnTree tree) {
    nodes = tree.nodes;
    widths = new int[nodes.size()];
    centres = new int[nodes.size()];
    wordRow = nodes.stream().mapToInt(node -> node.depth).max().orElse(0) + 1;
  }

  public static Svg draw(DrawnTree tree) {
    TreePicture picture = new TreePicture(tree);
    picture.layOut();
    picture.nodes.forEach(picture::drawNode);
    picture.drawMovements();
    return picture.svg;
  }

  private int widthBelow(DrawnTree.Node node) {
    return node.children.stream().mapToInt(child -> widths[child.number]).sum();
  }

  /** Widths go up the tree, left edges down, and centres up again. */
  private void layOut() {
    for (int i = nodes.size() - 1; i >= 0; i--) {
      DrawnTree.Node node = nodes.get(i);
      widths[i] =
          Math.max(
              widthBelow(node), SPACE + Math.max(Svg.widthOf(node.label), Svg.widthOf(node.word)));
    }
    int[] lefts = new int[nodes.size()];
    lefts[0] = MARGIN;
    for (DrawnTree.Node node : nodes) {
      int left = lefts[node.number] + (widths[node.number] - widthBelow(node)) / 2;
      for (DrawnTree.Node child : node.children) {
        lefts[child.number] = left;
        left += widths[child.number];
      }
    }
    for (int i = nodes.size() - 1; i >= 0; i--) {
      List<DrawnTree.Node> children = nodes.get(i).children;
      int half = Svg.widthOf(nodes.get(i).label) / 2;
      centres[i] =
          children.isEmpty()
              ? lefts[i] + widths[i] / 2
              : Math.max(
                  lefts[i] + half,
                  Math.min(
                      lefts[i] + widths[i] - half,
                      (centres[children.get(0).number]
                              + centres[children.get(children.size() - 1).number])
                          / 2));
    }
    svg.extendTo(widths[0] + 2 * MARGIN, baseline(wordRow) + MARGIN);
  }

  private static int baseline(int row) {
    return MARGIN + 14 + ROW * row;
  }

  private void drawNode(DrawnTree.Node node) {
    int x = centres[node.number];
    int y = baseline(node.depth);
    node.children.forEach(
        child ->
            svg.path(
                "branch", "M", x, y + 7, "L", centres[child.number], baseline(child.depth) - 16));
    if (node.children.isEmpty()) {
      svg.path("stem", "M", x, y + 7, "V", baseline(wordRow) - 16);
      svg.text(x, baseline(wordRow), node.isGap ? "gap" : "word", node.isGap ? GAP : node.word);
    }
    int width = Svg.widthOf(node.label) + 10;
    svg.raw(
        "<g class=\"node\" data-node=\""
            + node.number
            + "\"><rect x=\""
            + (x - width / 2)
            + "\" y=\""
            + (y - 15)
            + "\" width=\""
            + width
            + "\" height=\"21\" rx=\"5\"/>");
    svg.text(x, y, "label", node.label);
    svg.raw("</g>");
  }

  private void drawMovements() {
    int top = baseline(wordRow) + 8;
    int bottom = top + MOVEMENT_STEP;
    for (DrawnTree.Node gap : nodes) {
      DrawnTree.Node filler = gap.filler;
      if (filler != null) {
        List<DrawnTree.Node> words =
            nodes.stream()
                .filter(
                    node ->
                        !node.word.isEmpty()
                            && node.firstWord >= filler.firstWord
                            && node.endWord <= filler.endWord)
                .toList();
        DrawnTree.Node first = words.get(0);
        DrawnTree.Node last = words.get(words.size() - 1);
        int left = centres[first.number] - Svg.widthOf(first.word) / 2;
        int right = centres[last.number] + Svg.widthOf(last.word) / 2;
        int to = (left + right) / 2;
        bottom += MOVEMENT_STEP;
        svg.path(
            "movement",
            "M",
            centres[gap.number],
            top,
            "V",
            bottom - 6,
            "q 0 6 -6 6 H",
            to + 6,
            "q -6 0 -6 -6 V",
            top + 2,
            "m -4 6 l 4 -6 l 4 6 M",
            left,
            top,
            "H",
            right);
        svg.extendTo(0, bottom + MARGIN);
      }
    }
  }
}
