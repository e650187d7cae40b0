package org.unilr.internal.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A tree as a flat list, so that no writer has to recurse. Nodes refer to each other by their
 * places in it.
 *
 * @param nodes in preorder
 * @param words the spelling of each token
 */
public record SyntaxTree(List<Node> nodes, List<String> words) {
  /** In place of a node's number: there is none. */
  public static final int NONE = -1;

  /**
   * A phrase, a gap, or a word with its preterminal.
   *
   * @param start the position of its first token
   * @param end the position after its last token
   * @param filler for a gap, the phrase that has moved from it
   * @param tagging a word's, if it was asked for
   * @param features a phrase's category and features, if they were asked for; else empty
   * @param rule likewise, the file and line of its rule
   */
  public record Node(
      int number,
      int parent,
      List<Integer> children,
      int depth,
      String label,
      int start,
      int end,
      int filler,
      @Nullable Tagging tagging,
      String features,
      String rule) {
    public boolean isWord() {
      return children.isEmpty() && start < end;
    }

    public boolean isGap() {
      return children.isEmpty() && start == end;
    }
  }

  /**
   * What the parse says of a word.
   *
   * @param tag its part of speech
   * @param treebankTag its tag in the treebank of the context model, or empty
   * @param morphology its features as in CoNLL-U, or empty
   */
  public record Tagging(String tag, String treebankTag, String morphology, String lemma) {}

  /** Returns the spelling of a word, or an empty text for any other node. */
  public String word(Node node) {
    return node.isWord() ? words.get(node.start) : "";
  }

  /** Returns the numbers of the fillers, in the order of their first gaps. */
  public List<Integer> fillers() {
    return nodes.stream().map(Node::filler).filter(filler -> filler != NONE).distinct().toList();
  }
}
