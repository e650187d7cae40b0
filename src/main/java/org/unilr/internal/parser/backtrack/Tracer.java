package org.unilr.internal.parser.backtrack;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unilr.internal.compiler.table.Backbone;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Words;

/** Describes each step: the stack, the lookahead set, the gap lists and the action. */
record Tracer(Backbone backbone, GapLists gapLists, Lattice lattice, Consumer<String> out) {
  void step(Frame top, String action) {
    Deque<String> stack = new ArrayDeque<>();
    for (Frame frame = top; frame != null; frame = frame.below()) {
      stack.push(
          frame.below() == null
              ? "" + frame.state()
              : backbone.name(frame.symbol()) + " " + frame.state());
    }
    List<Lattice.Edge> edges = lattice.startingAt(top.end());
    String lookaheads =
        top.end() == lattice.length()
            ? backbone.name(Backbone.END)
            : IntStream.range(0, edges.size())
                .filter(i -> (top.lookaheads() & (1L << i)) != 0)
                .mapToObj(i -> backbone.name(edges.get(i).group().symbol()))
                .collect(Collectors.joining(", "));
    out.accept(
        "stack [%s]  lookahead {%s}  gaps: %s  %s"
            .formatted(String.join(" ", stack), lookaheads, gapLists.describe(top.gaps()), action));
  }

  void shift(Frame top, Lattice.Edge edge, boolean succeeded) {
    step(
        top,
        "shift "
            + Words.quoted(InputWord.text(lattice.words().subList(edge.start(), edge.end())))
            + " as "
            + backbone.name(edge.group().symbol())
            + failure(succeeded));
  }

  void reduce(Frame top, int production, boolean succeeded) {
    String rule = backbone.describe(backbone.firstItem(production)).replace("-> .", "->");
    step(
        top,
        (backbone.leftSide(production) == Backbone.TOP ? "accept" : "reduce " + rule)
            + failure(succeeded));
  }

  private static String failure(boolean succeeded) {
    return succeeded ? "" : ": error, the features clash";
  }
}
