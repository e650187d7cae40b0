package org.unilr.internal.engine.output;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.unilr.internal.engine.reading.ParseTree;
import org.unilr.internal.engine.reading.TreeNode;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.result.SyntaxTree;

/** Builds the {@link SyntaxTree} of a parse. */
public final class TreeBuilder {
  private TreeBuilder() {}

  /** Returns the tree with its labels and fillers alone, which is enough for a drawing. */
  public static SyntaxTree bare(ParseTree parse, List<String> words) {
    return build(parse, words, Settings.DEFAULT.withoutExtraAnnotations());
  }

  static SyntaxTree build(ParseTree parse, List<String> words, Settings settings) {
    boolean withFeatures =
        settings.get(Setting.WRITE_FEATURES) && settings.get(Setting.WRITE_CONSTITUENTS);
    boolean withTags = settings.get(Setting.WRITE_POS) || settings.get(Setting.WRITE_MORPH);
    boolean pennTags = settings.get(Setting.PENN_TAGS);
    List<TreeNode> preorder = parse.nodes();
    Map<TreeNode, Integer> numbers = new HashMap<>(2 * preorder.size());
    preorder.forEach(node -> numbers.put(node, numbers.size()));
    int[] parents = new int[preorder.size()];
    parents[0] = SyntaxTree.NONE;

    List<SyntaxTree.Node> nodes = new ArrayList<>(preorder.size());
    for (TreeNode node : preorder) {
      int number = nodes.size();
      List<Integer> children = new ArrayList<>(node.children().size());
      node.children().forEach(child -> children.add(numbers.get(child)));
      children.forEach(child -> parents[child] = number);
      boolean isDescribed = withFeatures && !node.isWord();
      nodes.add(
          new SyntaxTree.Node(
              number,
              parents[number],
              children,
              number == 0 ? 0 : nodes.get(parents[number]).depth() + 1,
              node.label(pennTags),
              node.start(),
              node.end(),
              numbers.getOrDefault(parse.filler(node), SyntaxTree.NONE),
              withTags && node.isWord() ? tagging(node) : null,
              isDescribed ? parse.features(node) : "",
              isDescribed ? parse.rule(node) : ""));
    }
    return new SyntaxTree(nodes, words);
  }

  private static SyntaxTree.Tagging tagging(TreeNode word) {
    return new SyntaxTree.Tagging(
        word.tag(), word.ownTag(), word.morphology(), requireNonNull(word.lemma()));
  }
}
