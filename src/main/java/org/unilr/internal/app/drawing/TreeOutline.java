package org.unilr.internal.app.drawing;

import java.util.BitSet;

/** Draws a tree as an indented outline, and ties each gap to its filler's words. */
public final class TreeOutline {
  /** Deeper levels are numbered instead of indented, or a long list would fill the disk. */
  private static final int DEEPEST_INDENT = 40;

  private TreeOutline() {}

  public static String draw(DrawnTree tree) {
    StringBuilder text = new StringBuilder();
    BitSet continues = new BitSet();
    for (DrawnTree.Node node : tree.nodes) {
      continues.set(node.depth, !node.isLastChild);
      for (int depth = 1; depth < Math.min(node.depth, DEEPEST_INDENT); depth++) {
        text.append(continues.get(depth) ? "│  " : "   ");
      }
      text.append(node.depth == 0 ? "" : node.isLastChild ? "└─ " : "├─ ");
      text.append(node.depth > DEEPEST_INDENT ? "(level " + node.depth + ") " : "")
          .append(node.label);
      text.append(node.isGap || node.index.isEmpty() ? "" : " [" + node.index + "]");
      text.append(node.word.isEmpty() ? "" : "  " + node.word);
      DrawnTree.Node filler = node.filler;
      if (node.isGap) {
        text.append(
            filler == null
                ? "  (gap)"
                : "  (gap → ["
                    + node.index
                    + "] \""
                    + String.join(" ", tree.words.subList(filler.firstWord, filler.endWord))
                    + "\")");
      }
      text.append('\n');
    }
    return text.toString();
  }
}
