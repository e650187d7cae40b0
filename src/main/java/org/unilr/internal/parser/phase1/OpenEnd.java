package org.unilr.internal.parser.phase1;

import java.util.Arrays;
import java.util.BitSet;
import org.unilr.internal.compiler.encoding.Signature;
import org.unilr.internal.compiler.table.Backbone;
import org.unilr.internal.parser.forest.Forest;

/**
 * The parser's stack after the start of a sentence. It holds until the parser reads other words.
 */
public final class OpenEnd {
  private final GlrParser parser;
  private final GraphStack stack;
  private final Backbone backbone;
  private final Forest forest;
  private final int end;

  /** The node for the daughters that come after an unfinished one. */
  private int missing = Forest.NONE;

  OpenEnd(GlrParser parser, int end) {
    this.parser = parser;
    this.end = end;
    stack = parser.stack;
    backbone = parser.table.backbone();
    forest = parser.forest();
  }

  /** Returns the symbols that the stack can shift. */
  public BitSet expectedSymbols() {
    return stack.shiftableSymbols();
  }

  /** Tells whether a word could be shifted, as far as its signature shows. */
  public boolean admits(int symbol, Signature word) {
    return !stack.rejects(
        stack.bundle(end, symbol, Lookaheads.ALL, parser.budget), word.ones(), word.zeros());
  }

  /** Returns the kernel items on the stack. */
  public BitSet items() {
    return stack.kernelItems(end);
  }

  /** Ends every phrase that has begun, and returns the root above those, or {@link Forest#NONE}. */
  public int finishPhrases() {
    parser.finish(this);
    int root = stack.latestPhrase(stack.bundle(0, Backbone.TOP, Lookaheads.ALL, parser.budget));
    return root != Forest.NONE && forest.end(root) > end ? root : Forest.NONE;
  }

  /** Gives each rule that waits for a daughter the rest that it lacks. */
  void popKernels() {
    missing = forest.addNode(Forest.MISSING, Forest.ANYWHERE, Forest.ANYWHERE);
    int rest = forest.addNode(Forest.MISSING, end, end + 1);
    parser.nodes.set(rest, Forest.NONE, parser.fit, Lookaheads.ALL);
    items().stream()
        .filter(item -> backbone.dot(item) > 0 && backbone.symbolAfter(item) != Backbone.NO_SYMBOL)
        .forEach(
            item -> {
              parser.rules.start(item, parser.fit);
              parser.pop(item, rest, Lookaheads.ALL);
            });
  }

  /** Puts an unfinished phrase into each rule that waits for it. */
  void finishAbove(int node) {
    NodeDetails nodes = parser.nodes;
    BitSet items = new BitSet();
    for (int at = stack.firstTarget(nodes.place(node));
        at < stack.endTarget(nodes.place(node));
        at++) {
      Arrays.stream(parser.table.automaton().kernels().row(stack.target(at))).forEach(items::set);
    }
    items.stream()
        .forEach(
            item -> {
              boolean isLast = backbone.symbolAfter(item) == Backbone.NO_SYMBOL;
              parser.rules.start(item, parser.fit);
              if (!isLast || backbone.dot(item) == 1) {
                parser.attach(
                    item - 1,
                    node,
                    isLast ? Forest.NONE : missing,
                    forest.start(node),
                    Lookaheads.ALL,
                    nodes.visits(node) > 1);
              } else if (parser.rules.extend(
                  item - 1, nodes.ones(node), nodes.zeros(node), parser.fit)) {
                parser.pop(item - 1, node, Lookaheads.ALL);
              }
            });
  }
}
