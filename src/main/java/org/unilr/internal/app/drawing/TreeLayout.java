package org.unilr.internal.app.drawing;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.unilr.internal.result.SyntaxTree;
import org.unilr.internal.result.SyntaxTree.Node;

/**
 * Places the nodes of a tree from left to right. A word stands right under its label, so a deep
 * phrase can reach in below a shallow one, and the picture is narrower than its sentence.
 */
final class TreeLayout {
  private static final int SPACE = 12;

  /** Each word is at least this far right of the one before, which keeps their order plain. */
  private static final int LEAST_STEP = 22;

  private final SyntaxTree tree;
  private final List<Node> nodes;
  private final int margin;
  private final int[] centres;
  private final int[] rightEdgeByRow;
  private int lastLeaf;

  TreeLayout(SyntaxTree tree, int margin) {
    this.tree = tree;
    nodes = tree.nodes();
    this.margin = margin;
    centres = new int[nodes.size()];
    rightEdgeByRow = new int[nodes.stream().mapToInt(node -> node.depth()).max().orElse(0) + 2];
    Deque<Node> open = new ArrayDeque<>();
    for (int next = 0; next <= nodes.size(); next++) {
      while (!open.isEmpty()
          && (next == nodes.size() || open.element().depth() >= nodes.get(next).depth())) {
        place(open.pop(), next);
      }
      if (next < nodes.size()) {
        open.push(nodes.get(next));
      }
    }
  }

  int centre(Node node) {
    return centres[node.number()];
  }

  int rows() {
    return rightEdgeByRow.length;
  }

  int width() {
    return Arrays.stream(rightEdgeByRow).max().orElseThrow() + margin;
  }

  /** The nodes below this one are placed already. They follow it in the list, up to the end. */
  private void place(Node node, int end) {
    int least = leastCentre(node.depth(), node.label());
    if (node.children().isEmpty()) {
      least = Math.max(least, leastCentre(node.depth() + 1, tree.word(node)));
      lastLeaf = Math.max(least, lastLeaf + LEAST_STEP);
      moveTo(node, lastLeaf);
      return;
    }
    int middle =
        (centres[node.children().get(0)] + centres[node.children().get(node.children().size() - 1)])
            / 2;
    int shift = Math.max(0, least - middle);
    for (int below = node.number() + 1; shift > 0 && below < end; below++) {
      moveTo(nodes.get(below), centres[below] + shift);
    }
    lastLeaf += shift;
    moveTo(node, middle + shift);
  }

  private int leastCentre(int row, String text) {
    return Math.max(margin, rightEdgeByRow[row] + SPACE) + Svg.widthOf(text) / 2;
  }

  private void moveTo(Node node, int centre) {
    centres[node.number()] = centre;
    rightEdgeByRow[node.depth()] = centre + Svg.widthOf(node.label()) / 2;
    if (node.children().isEmpty()) {
      rightEdgeByRow[node.depth() + 1] = centre + Svg.widthOf(tree.word(node)) / 2;
    }
  }
}
