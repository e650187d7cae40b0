package org.unilr.internal.app.drawing;

import java.util.BitSet;
import java.util.List;
import org.unilr.internal.result.SyntaxTree;

/** Draws a tree as an indented outline, and ties each gap to its filler's words. */
public final class TreeOutline {
  /** Deeper levels are numbered instead of indented, or a long list would fill the disk. */
  private static final int DEEPEST_INDENT = 40;

  private TreeOutline() {}

  public static String draw(SyntaxTree tree) {
    StringBuilder text = new StringBuilder();
    List<Integer> fillers = tree.fillers();
    BitSet continues = new BitSet();
    for (SyntaxTree.Node node : tree.nodes()) {
      int depth = node.depth();
      continues.set(depth, hasLaterSister(node, tree));
      for (int level = 1; level < Math.min(depth, DEEPEST_INDENT); level++) {
        text.append(continues.get(level) ? "│  " : "   ");
      }
      text.append(depth == 0 ? "" : continues.get(depth) ? "├─ " : "└─ ");
      text.append(depth > DEEPEST_INDENT ? "(level " + depth + ") " : "").append(node.label());
      int index = fillers.indexOf(node.number()) + 1;
      text.append(index == 0 ? "" : " [" + index + "]");
      if (node.isWord()) {
        text.append("  ").append(tree.word(node));
      } else if (node.filler() != SyntaxTree.NONE) {
        SyntaxTree.Node filler = tree.nodes().get(node.filler());
        String words = String.join(" ", tree.words().subList(filler.start(), filler.end()));
        text.append("  (gap → [" + (fillers.indexOf(node.filler()) + 1) + "] \"" + words + "\")");
      } else if (node.isGap()) {
        text.append("  (gap)");
      }
      text.append('\n');
    }
    return text.toString();
  }

  private static boolean hasLaterSister(SyntaxTree.Node node, SyntaxTree tree) {
    if (node.parent() == SyntaxTree.NONE) {
      return false;
    }
    List<Integer> sisters = tree.nodes().get(node.parent()).children();
    return sisters.get(sisters.size() - 1) != node.number();
  }
}
