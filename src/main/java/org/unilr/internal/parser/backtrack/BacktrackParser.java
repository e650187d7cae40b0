package org.unilr.internal.parser.backtrack;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.compiler.encoding.RuleTerms;
import org.unilr.internal.compiler.table.Automaton;
import org.unilr.internal.compiler.table.Backbone;
import org.unilr.internal.compiler.table.IntRows;
import org.unilr.internal.compiler.table.ParseTable;
import org.unilr.internal.grammar.term.Heap;
import org.unilr.internal.grammar.term.Term;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.parser.forest.Forest;
import org.unilr.internal.parser.phase1.Lookaheads;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.LimitException;

/** The depth-first LR parser, which finds phase one's trees one by one. It serves one thread. */
public class BacktrackParser {
  /** Weighs the shift of an entry or a reduction, so that likelier actions are tried first. */
  public interface Preferences {
    double of(int rule, int start, int end);
  }

  /**
   * A shift of an edge or, without one, a reduction.
   *
   * @param term which of the edge's or the production's terms to unify
   * @param exit the symbol that is pushed, which after a unary cycle is any of the cycle's
   */
  record Action(
      Lattice.@Nullable Edge edge,
      int production,
      long lookaheads,
      int term,
      int exit,
      double weight) {}

  /** What an action hands on to the next frame. */
  private record Passed(long gaps, int freeEmpties, Frame.@Nullable Chain sameSpan) {}

  /** A point to come back to. */
  private record Choice(
      Frame top, Iterator<Action> untried, long mark, int nodes, int alternatives) {}

  private static final int ENTRIES_PER_CHOICE = 16;

  private final ParseTable table;
  private final Backbone backbone;
  private final PhaseOneTerms terms;
  private final GapLists gapLists;
  private final UnaryCycles cycles;
  private final Lookaheads lookaheads;

  private final Forest forest = new Forest();
  final Heap heap = new Heap();
  private final Deque<Choice> choices = new ArrayDeque<>();

  private Lattice lattice = Lattice.EMPTY;
  private Preferences preferences = (rule, start, end) -> 0;
  private @Nullable Tracer tracer;
  private int lookaheadPosition;
  private int furthest;

  public BacktrackParser(ParseTable table) {
    this(table, new PhaseOneTerms(table), new GapLists(table));
  }

  BacktrackParser(ParseTable table, PhaseOneTerms terms, GapLists gapLists) {
    this.table = table;
    backbone = table.backbone();
    this.terms = terms;
    this.gapLists = gapLists;
    cycles = new UnaryCycles(backbone);
    lookaheads = new Lookaheads(table);
  }

  /**
   * Returns the forest that holds the last tree. Its alternatives are labelled with productions.
   */
  public Forest forest() {
    return forest;
  }

  /** Returns how many words some stack could shift. */
  public int furthest() {
    return furthest;
  }

  public void start(Lattice sentence, Preferences weights, @Nullable Consumer<String> trace) {
    lattice = sentence;
    preferences = weights;
    tracer = trace == null ? null : new Tracer(backbone, gapLists, sentence, trace);
    forest.truncate(0, 0);
    heap.clear();
    choices.clear();
    lookaheadPosition = -1;
    furthest = 0;
    enter(
        new Frame(
            null,
            Automaton.START,
            Backbone.NO_SYMBOL,
            heap.newVariable(),
            Forest.NONE,
            0,
            0,
            Lookaheads.ALL,
            0,
            0,
            null,
            false));
  }

  /** Returns the root of the next tree, or {@link Forest#NONE} when there is no more. */
  public int nextTree(Budget budget) {
    while (!choices.isEmpty()) {
      budget.tick();
      budget.require((long) ENTRIES_PER_CHOICE * choices.size());
      Choice choice = choices.element();
      if (!choice.untried.hasNext()) {
        choices.pop();
        continue;
      }
      heap.undoTo(choice.mark);
      forest.truncate(choice.nodes, choice.alternatives);
      Action action = choice.untried.next();
      Frame next =
          action.edge != null ? shift(choice.top, action.edge, action) : reduce(choice.top, action);
      if (tracer != null && action.edge != null) {
        tracer.shift(choice.top, action.edge, next != null);
      } else if (tracer != null) {
        tracer.reduce(choice.top, action.production, next != null);
      }
      if (next != null && next.symbol() == Backbone.TOP) {
        return next.node();
      }
      if (next != null) {
        enter(next);
      }
    }
    return Forest.NONE;
  }

  private void enter(Frame reached) {
    Frame top = reached.withGaps(gapLists.entered(reached, heap));
    furthest = Math.max(furthest, top.end());
    List<Action> actions = actions(top);
    if (!actions.isEmpty()) {
      choices.push(
          new Choice(
              top, actions.iterator(), heap.mark(), forest.nodeCount(), forest.alternativeCount()));
    } else if (tracer != null) {
      tracer.step(top, "error");
    }
  }

  /** Returns what can be done on a stack, likeliest first. */
  List<Action> actions(Frame top) {
    if (lookaheadPosition != top.end()) {
      lookaheadPosition = top.end();
      lookaheads.moveTo(lattice, top.end());
    }
    List<Action> actions = new ArrayList<>(4);
    List<Lattice.Edge> edges = lattice.startingAt(top.end());
    for (int i = 0; i < edges.size(); i++) {
      Lattice.Edge edge = edges.get(i);
      if ((top.lookaheads() & (1L << i)) != 0
          && table.automaton().next(top.state(), edge.group().symbol()) != Automaton.NO_STATE) {
        double weight = edge.group().entries().isEmpty() ? 0 : Double.NEGATIVE_INFINITY;
        for (int entry : edge.group().entries()) {
          weight = Math.max(weight, preferences.of(entry, edge.start(), edge.end()));
        }
        addVariants(
            new Action(
                edge,
                0,
                Lookaheads.ALL,
                terms.of(edge.group()).size(),
                edge.group().symbol(),
                weight),
            actions);
      }
    }
    addReductions(table.actions().reductions(), false, top, actions);
    addReductions(table.actions().emptyReductions(), true, top, actions);
    actions.sort((first, second) -> Double.compare(second.weight, first.weight));
    return actions;
  }

  private void addReductions(IntRows rows, boolean empty, Frame top, List<Action> actions) {
    for (int at = rows.start(top.state()); at < rows.end(top.state()); at += 2) {
      int production = backbone.production(rows.value(at));
      long allowed = top.lookaheads() & lookaheads.within(rows.value(at + 1));
      if (allowed == 0
          || backbone.symbolAfter(rows.value(at)) != Backbone.NO_SYMBOL
          || (top.closed() && cycles.isInside(production))
          || (empty && (gapLists.needs(production) & ~top.gaps()) != 0)
          || (backbone.leftSide(production) == Backbone.TOP && top.end() < lattice.length())) {
        continue;
      }
      double weight = Double.NEGATIVE_INFINITY;
      for (int rule : backbone.rulesOf(production)) {
        weight = Math.max(weight, preferences.of(rule, top.start(), top.end()));
      }
      addVariants(
          new Action(
              null,
              production,
              allowed,
              terms.of(production).size(),
              backbone.leftSide(production),
              weight),
          actions);
    }
  }

  /**
   * Adds a copy of an action for each of its terms. In the given action, {@code term} holds how
   * many there are.
   */
  private void addVariants(Action all, List<Action> actions) {
    List<Integer> exits =
        cycles.members(all.exit).isEmpty() ? List.of(all.exit) : cycles.members(all.exit);
    for (int term = 0; term < all.term; term++) {
      for (int exit : exits) {
        actions.add(new Action(all.edge, all.production, all.lookaheads, term, exit, all.weight));
      }
    }
  }

  private @Nullable Frame shift(Frame top, Lattice.Edge edge, Action action) {
    Term entry = terms.of(edge.group()).get(action.term);
    int address = heap.load(entry);
    int node = forest.addNode(edge.group().symbol(), edge.start(), edge.end());
    for (int rule :
        edge.group().entries().isEmpty() ? List.of(Forest.NONE) : edge.group().entries()) {
      forest.addAlternative(node, rule, Forest.WORDS, Forest.NONE);
    }
    return push(top, mother(entry, address), node, action, new Passed(top.gaps(), 0, null));
  }

  private @Nullable Frame reduce(Frame top, Action action) {
    Term rule = terms.of(action.production).get(action.term);
    int address = heap.load(rule);
    int length = backbone.length(action.production);
    Frame base = top;
    Frame.Chain sameSpan = null;
    int wide = 0;
    int left = Forest.NONE;
    int right = Forest.NONE;
    for (int i = length - 1; i >= 0; i--) {
      if (!rule.equals(Term.ANYTHING)
          && !heap.unify(heap.argument(address, RuleTerms.FIRST_DAUGHTER + i), base.phrase())) {
        return null;
      }
      if (right != Forest.NONE) {
        int tail = forest.addNode(Forest.TAIL, base.end(), top.end());
        forest.addAlternative(tail, action.production, left, right);
        left = tail;
      }
      right = left;
      left = base.node();
      if (base.start() < base.end()) {
        sameSpan = wide++ == 0 ? base.sameSpan() : null;
      } else if (wide == 0) {
        sameSpan = base.sameSpan();
      }
      base = base.under();
    }
    int symbol = backbone.leftSide(action.production);
    long gap = length == 0 ? gapLists.needs(action.production) : 0;
    if (Frame.Chain.contains(sameSpan, symbol) && gapLists.hasFreeEmpties()) {
      throw endless(action.production);
    }
    int node = forest.addNode(symbol, base.end(), top.end());
    forest.addAlternative(node, action.production, left, right);
    return push(
        base,
        mother(rule, address),
        node,
        action,
        new Passed(
            gapLists.afterUse(top.gaps(), gap),
            top.freeEmpties() + (length == 0 && gap == 0 ? 1 : 0),
            sameSpan));
  }

  private int mother(Term rule, int address) {
    return rule.equals(Term.ANYTHING) ? address : heap.argument(address, RuleTerms.MOTHER);
  }

  private @Nullable Frame push(Frame base, int phrase, int node, Action action, Passed passed) {
    boolean closed = !cycles.members(action.exit).isEmpty();
    int category = closed ? heap.newVariable() : phrase;
    int state =
        action.exit == Backbone.TOP
            ? Automaton.START
            : table.automaton().next(base.state(), action.exit);
    if (state == Automaton.NO_STATE
        || (action.exit != Backbone.TOP
            && !heap.unify(heap.load(terms.symbolInto(state)), category))) {
      return null;
    }
    // A state that comes again above nothing but empty phrases can come again for ever.
    for (Frame empty = base;
        passed.freeEmpties > 0 && empty.below() != null && empty.start() == forest.end(node);
        empty = empty.under()) {
      if (empty.state() == state) {
        throw endless(action.production);
      }
    }
    return new Frame(
        base,
        state,
        action.exit,
        category,
        closed ? cycles.close(forest, node, action.exit) : node,
        base.end(),
        forest.end(node),
        action.lookaheads,
        passed.gaps,
        passed.freeEmpties,
        new Frame.Chain(action.exit, passed.sameSpan),
        closed);
  }

  private LimitException endless(int production) {
    return new LimitException(
            "backtracking would loop on empty rules; use the default strategy (glr), or declare"
                + " their gap-adding phrases")
        .inRule(
            table.grammar().encoded().grammar().rule(backbone.rulesOf(production)[0]).describe());
  }
}
