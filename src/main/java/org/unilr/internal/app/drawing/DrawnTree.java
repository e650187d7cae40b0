package org.unilr.internal.app.drawing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.support.text.Penn;

/** A Penn tree with traces, read back into nodes in preorder. Each gap knows its filler. */
public final class DrawnTree {
  private static final Pattern BRACKET = Pattern.compile("\\(([^ ()]+)(?: ([^ ()]+))?|\\)");

  /** A phrase, a gap, or a word with its preterminal. */
  static final class Node {
    final int number;
    final int depth;
    final int firstWord;
    final List<Node> children = new ArrayList<>();
    String label;
    String word = "";
    int endWord;
    boolean isGap;
    boolean isLastChild = true;

    /** What a filler and its gaps are marked with, or empty. */
    String index = "";

    @Nullable Node filler;

    Node(int number, String label, int depth, int firstWord) {
      this.number = number;
      this.label = label;
      this.depth = depth;
      this.firstWord = firstWord;
    }
  }

  final List<Node> nodes = new ArrayList<>();
  final List<String> words;

  public DrawnTree(String penn, List<String> words) {
    this.words = words;
    Deque<Node> path = new ArrayDeque<>();
    int position = 0;
    for (Matcher bracket = BRACKET.matcher(penn); bracket.find(); ) {
      if (bracket.group(1) == null) {
        path.pop().endWord = position;
        continue;
      }
      Node node = new Node(nodes.size(), Penn.unescape(bracket.group(1)), path.size(), position);
      Node parent = path.peek();
      path.push(node);
      String leaf = bracket.group(2);
      if (parent != null && node.label.equals(Penn.NONE) && leaf != null && leaf.startsWith("*")) {
        parent.isGap = true;
        parent.index = leaf.startsWith(Penn.TRACE) ? leaf.substring(Penn.TRACE.length()) : "";
        continue;
      }
      node.word = leaf == null ? "" : words.get(position++);
      nodes.add(node);
      if (parent != null) {
        parent.children.stream()
            .skip(Math.max(0, parent.children.size() - 1))
            .forEach(sister -> sister.isLastChild = false);
        parent.children.add(node);
      }
    }
    nodes.stream()
        .filter(node -> node.isGap && !node.index.isEmpty())
        .toList()
        .forEach(this::findFiller);
  }

  private void findFiller(Node gap) {
    for (Node node : nodes) {
      if (!node.isGap && node.index.isEmpty() && node.label.endsWith("-" + gap.index)) {
        node.label = node.label.substring(0, node.label.length() - gap.index.length() - 1);
        node.index = gap.index;
      }
      if (!node.isGap && node.index.equals(gap.index)) {
        gap.filler = node;
        return;
      }
    }
  }
}
