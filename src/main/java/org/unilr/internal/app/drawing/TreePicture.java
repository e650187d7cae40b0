package org.unilr.internal.app.drawing;

import java.util.List;
import org.unilr.internal.result.SyntaxTree;
import org.unilr.internal.result.SyntaxTree.Node;

/** Draws a tree, with an arrow from each gap to its filler. */
public final class TreePicture {
  private static final int MARGIN = 12;
  private static final int ROW = 36;

  /** How far a word stands below its label. */
  private static final int DROP = 21;

  private static final int MOVEMENT_STEP = 6;
  private static final String GAP = "∅";

  private final SyntaxTree tree;
  private final List<Node> nodes;
  private final List<Integer> fillers;
  private final TreeLayout layout;
  private final Svg svg = new Svg();

  private TreePicture(SyntaxTree tree) {
    this.tree = tree;
    nodes = tree.nodes();
    fillers = tree.fillers();
    layout = new TreeLayout(tree, MARGIN);
  }

  public static Svg draw(SyntaxTree tree) {
    TreePicture picture = new TreePicture(tree);
    picture.svg.extendTo(
        picture.layout.width(), baseline(picture.layout.rows() - 2) + DROP + MARGIN);
    picture.drawMovements();
    picture.nodes.forEach(picture::drawNode);
    return picture.svg;
  }

  private static int baseline(int row) {
    return MARGIN + 14 + ROW * row;
  }

  private void drawNode(Node node) {
    int x = layout.centre(node);
    int y = baseline(node.depth());
    for (int child : node.children()) {
      int childX = layout.centre(nodes.get(child));
      svg.path("branch", "M %s %s L %s %s".formatted(x, y + 6, childX, y + ROW - 14));
    }
    int width = Svg.widthOf(node.label()) + 10;
    String style = fillers.contains(node.number()) ? "class=\"filler\" " : "";
    svg.raw("<g class=\"node\" data-node=\"" + node.number() + "\">");
    svg.raw(
        "<rect %sx=\"%s\" y=\"%s\" width=\"%s\" height=\"20\" rx=\"5\"/>"
            .formatted(style, x - width / 2, y - 14, width));
    svg.text(x, y, "label", node.label());
    if (node.children().isEmpty()) {
      svg.text(x, y + DROP, node.isGap() ? "gap" : "word", node.isGap() ? GAP : tree.word(node));
    }
    svg.raw("</g>");
  }

  /** An arrow passes below the words between its ends, and points at the filler's nearest word. */
  private void drawMovements() {
    int lane = 0;
    for (Node gap : nodes) {
      List<Node> words =
          gap.filler() == SyntaxTree.NONE ? List.of() : wordsOf(nodes.get(gap.filler()));
      if (!words.isEmpty()) {
        Node word = words.get(words.get(0).number() > gap.number() ? 0 : words.size() - 1);
        int first = Math.min(word.number(), gap.number());
        int last = Math.max(word.number(), gap.number());
        int deepest =
            nodes.subList(first, last + 1).stream().mapToInt(Node::depth).max().orElseThrow();
        int bottom = below(deepest) + MARGIN + MOVEMENT_STEP * lane++;
        String down = "M %s %s V %s".formatted(layout.centre(gap), below(gap.depth()), bottom);
        String up = "H %s V %s".formatted(layout.centre(word), below(word.depth()));
        svg.path("movement", down + " " + up + " m -4 6 l 4 -6 l 4 6");
        svg.extendTo(0, bottom + MARGIN);
      }
    }
  }

  private static int below(int row) {
    return baseline(row) + DROP + 6;
  }

  private List<Node> wordsOf(Node phrase) {
    return nodes.stream()
        .filter(
            node -> node.isWord() && node.start() >= phrase.start() && node.end() <= phrase.end())
        .toList();
  }
}
