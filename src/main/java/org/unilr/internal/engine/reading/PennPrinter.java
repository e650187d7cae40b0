package org.unilr.internal.engine.reading;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.function.IntFunction;
import org.unilr.internal.support.text.Penn;

/** Writes a tree in Penn brackets, without recursion. */
public final class PennPrinter {
  private final ParseTree parse;
  private final IntFunction<String> wordByPosition;
  private final boolean traces;
  private final boolean ownTags;
  private final Map<TreeNode, Integer> indexByFiller = new HashMap<>();
  private final StringBuilder out = new StringBuilder(1024);

  public PennPrinter(ParseTree parse, IntFunction<String> wordByPosition, boolean traces) {
    this(parse, wordByPosition, traces, false);
  }

  /**
   * Makes a printer for one tree.
   *
   * @param traces whether gaps are written, as {@code -NONE-} traces
   * @param ownTags whether words have the tags of their model's treebank
   */
  public PennPrinter(
      ParseTree parse, IntFunction<String> wordByPosition, boolean traces, boolean ownTags) {
    this.ownTags = ownTags;
    this.parse = parse;
    this.wordByPosition = wordByPosition;
    this.traces = traces;
  }

  public String print(TreeNode top) {
    if (traces) {
      indexFillers();
    }
    Deque<Iterator<TreeNode>> path = new ArrayDeque<>();
    open(top, path);
    while (!path.isEmpty()) {
      if (!path.element().hasNext()) {
        path.pop();
        out.append(')');
        continue;
      }
      TreeNode child = path.element().next();
      if (traces || child.start() < child.end()) {
        out.append(' ');
        open(child, path);
      }
    }
    return out.toString();
  }

  private void open(TreeNode node, Deque<Iterator<TreeNode>> path) {
    Penn.escape(node.label(ownTags), out.append('('));
    if (traces && indexByFiller.containsKey(node)) {
      out.append('-').append(indexByFiller.get(node));
    }
    if (node.isWord()) {
      Penn.escape(wordByPosition.apply(node.start()), out.append(' '));
    } else if (traces && node.isGap()) {
      Integer index = indexByFiller.get(parse.filler(node));
      out.append(" (" + Penn.NONE + " " + (index == null ? "*" : Penn.TRACE + index) + ")");
    }
    path.push(node.children().iterator());
  }

  private void indexFillers() {
    for (TreeNode node : parse.nodes()) {
      TreeNode filler = parse.filler(node);
      if (filler != null) {
        indexByFiller.putIfAbsent(filler, indexByFiller.size() + 1);
      }
    }
  }
}
