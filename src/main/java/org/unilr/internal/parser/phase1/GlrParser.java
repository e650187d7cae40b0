package org.unilr.internal.parser.phase1;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.compiler.encoding.Signature;
import org.unilr.internal.compiler.table.Automaton;
import org.unilr.internal.compiler.table.Backbone;
import org.unilr.internal.compiler.table.IntRows;
import org.unilr.internal.compiler.table.ParseTable;
import org.unilr.internal.compiler.table.RuleSignatures;
import org.unilr.internal.input.lexicon.EntryGroup;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.parser.forest.Forest;
import org.unilr.internal.support.collect.IntList;
import org.unilr.internal.support.collect.PairMap;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.Limits;

/**
 * The generalized LR parser. One instance serves one thread, sentence after sentence.
 *
 * <p>A reduction pops one daughter at a time, which keeps the work cubic. It starts at its last
 * daughter that covers words, as in Scott and Johnstone's right-nulled parser, so that it only pops
 * into closed levels.
 *
 * <p>Each node has a signature, the anti-unification over its alternatives, and the union of the
 * lookaheads that they passed on. Nodes are handled shortest first, so these are final but for
 * alternatives over the same span. A node that gains from one of those is handled again.
 */
public final class GlrParser {

  private static final int[] START = {Automaton.START};

  final ParseTable table;

  private final Backbone backbone;
  private final RuleSignatures strictRules;
  private final RuleSignatures bareRules;
  private final RuleSignatures forgivingRules;
  private final Forest forest = new Forest();
  private final EmptyForest empties;
  private final int emptyNodes;
  private final int emptyAlternatives;
  private final Lookaheads lookaheads;
  final GraphStack stack;
  private final NodeAgenda agenda = new NodeAgenda();

  final NodeDetails nodes = new NodeDetails();
  final RuleSignatures.Fit fit = new RuleSignatures.Fit();
  private final PairMap phrasesByEndAndSymbol = new PairMap();
  private final PairMap tailByStartAndItem = new PairMap();
  private final PendingPops pops = new PendingPops();
  private final IntList reducedItems = new IntList();
  private final long[] maskByItem;

  Budget budget = new Budget(Limits.DEFAULT);
  private Lattice.SpanFilter phrases = Lattice.SpanFilter.ALL;
  RuleSignatures rules;
  private Lattice.@Nullable ProductionFilter productions;
  private int level;
  private int furthest;

  private @Nullable OpenEnd finishing;

  public GlrParser(ParseTable table, RuleSignatures rules) {
    this.table = table;
    backbone = table.backbone();
    this.rules = rules;
    strictRules = rules;
    bareRules = new RuleSignatures(table.grammar(), 0);
    forgivingRules = rules.forgivingDisagreement(table.grammar().encoded().signatures());

    empties = new EmptyForest(table, rules, forest);
    emptyNodes = forest.nodeCount();
    emptyAlternatives = forest.alternativeCount();
    for (int node = 0; node < emptyNodes; node++) {
      int symbol = forest.symbol(node);
      Signature signature =
          symbol == Forest.TAIL ? Signature.OPEN : table.empties().signature(symbol);
      nodes.set(node, Forest.NONE, fit.set(0, signature.ones(), signature.zeros()), Lookaheads.ALL);
    }
    lookaheads = new Lookaheads(table);
    stack = new GraphStack(table, lookaheads);
    maskByItem = new long[backbone.itemCount()];
  }

  /** Returns the forest of the last sentence. Its alternatives are labelled with productions. */
  public Forest forest() {
    return forest;
  }

  /** Returns how many alternatives the last sentence has added to the forest. */
  public int size() {
    return forest.alternativeCount() - emptyAlternatives;
  }

  /** Returns how many words of the last sentence some stack could shift. */
  public int furthest() {
    return furthest;
  }

  /** Parses a sentence and returns the root of its forest, or {@link Forest#NONE}. */
  public int parse(Lattice lattice, Budget sentenceBudget) {
    return parse(lattice, START, false, strictRules, sentenceBudget);
  }

  /** Parses without testing any feature, or else only without making daughters agree. */
  public int parseLeniently(Lattice lattice, boolean testsNothing, Budget sentenceBudget) {
    return parse(lattice, START, false, testsNothing ? bareRules : forgivingRules, sentenceBudget);
  }

  /**
   * Parses words that anything may follow, and returns their root if they are a sentence too.
   *
   * @param anywhere whether they may also stand anywhere, so that they form phrases of any category
   */
  public int parseOpen(Lattice lattice, boolean anywhere, Budget sentenceBudget) {
    return parse(
        lattice, anywhere ? table.predictingStates() : START, true, strictRules, sentenceBudget);
  }

  /** Returns the end of the words that {@link #parseOpen} has read last. */
  public OpenEnd openEnd() {
    return new OpenEnd(this, level - 1);
  }

  /** Ends the phrases that have begun, on one more level. */
  void finish(OpenEnd end) {
    phrases = Lattice.SpanFilter.ALL;
    tailByStartAndItem.clear();
    finishing = end;
    end.popKernels();
    if (agenda.isEmpty()) {
      runPops();
    }
    while (!agenda.isEmpty()) {
      reduceFrom(agenda.nextStart());
    }
  }

  private int parse(
      Lattice lattice,
      int[] starts,
      boolean openEnded,
      RuleSignatures tested,
      Budget sentenceBudget) {
    reset(lattice, sentenceBudget);
    rules = tested;
    List<Lattice.Edge> shifted = new ArrayList<>();
    for (level = 0; level <= lattice.length(); level++) {

      if (openEnded && level == lattice.length()) {
        lookaheads.admitAll();
      } else {
        lookaheads.moveTo(lattice, level);
      }
      tailByStartAndItem.clear();
      int firstNode = forest.nodeCount();
      int firstAlternative = forest.alternativeCount();
      for (int i = 0; level == 0 && i < starts.length; i++) {
        stack.push(starts[i], Lookaheads.ALL);
      }
      arrive(shifted);
      while (!agenda.isEmpty()) {
        reduceFrom(agenda.nextStart());
      }
      forest.group(firstNode, firstAlternative);
      budget.allocate(stack.closeLevel());
      shift(lattice.startingAt(level), shifted);
    }
    if (lattice.length() == 0) {
      return empties.phrase(Backbone.TOP);
    }
    return stack.latestPhrase(stack.bundle(0, Backbone.TOP, Lookaheads.ALL, budget));
  }

  private void reset(Lattice lattice, Budget sentenceBudget) {
    phrases = lattice.phrases();
    productions = lattice.productions();
    budget = sentenceBudget;
    furthest = 0;
    finishing = null;
    forest.truncate(emptyNodes, emptyAlternatives);

    phrasesByEndAndSymbol.clear();
    pops.clear();
    stack.clear();
    agenda.reset(lattice.length());
    // A limit may have cut the last sentence short.
    while (!reducedItems.isEmpty()) {
      maskByItem[reducedItems.pop()] = 0;
    }
  }

  private void shift(List<Lattice.Edge> edges, List<Lattice.Edge> shifted) {
    long shiftable = stack.lookaheadsOf(level);
    for (int i = 0; i < edges.size(); i++) {
      if ((shiftable & (1L << i)) == 0) {
        continue;
      }
      EntryGroup group = edges.get(i).group();
      // If rules can build this symbol too, its bundle also serves phrases that start with other
      // lookaheads, and so it must be made from all the states.
      long mask = backbone.productionsOf(group.symbol()).length > 0 ? Lookaheads.ALL : 1L << i;
      int bundle = stack.bundle(level, group.symbol(), mask, budget);
      rules.word(group.signature(), fit);
      if (stack.firstTarget(bundle) < stack.endTarget(bundle)
          && !stack.rejects(bundle, fit.ones, fit.zeros)) {
        shifted.add(edges.get(i));
      }
    }
  }

  /** Makes the phrases for the shifted edges that end here, and keeps the longer edges. */
  private void arrive(List<Lattice.Edge> shifted) {
    for (int i = shifted.size() - 1; i >= 0; i--) {
      Lattice.Edge edge = shifted.get(i);
      if (edge.end() != level) {
        continue;
      }
      shifted.remove(i);
      furthest = level;
      EntryGroup group = edge.group();
      int bundle = stack.bundle(edge.start(), group.symbol(), Lookaheads.ALL, budget);
      rules.word(group.signature(), fit);
      int node = phrase(bundle, group.symbol(), edge.start(), Lookaheads.ALL);
      budget.allocate(group.entries().size());
      for (int entry = group.entries().size() - 1; entry >= 0; entry--) {
        forest.addAlternative(node, group.entries().get(entry), Forest.WORDS, Forest.NONE);
      }
      if (group.entries().isEmpty()) {
        forest.addAlternative(node, Forest.NONE, Forest.WORDS, Forest.NONE);
      }
    }
  }

  /**
   * Finishes all nodes from a start to the current position. Only then do their reductions pop
   * earlier daughters, so that each pop sees a final signature.
   */
  private void reduceFrom(int start) {
    for (int node = agenda.poll(start); node != Forest.NONE; node = agenda.poll(start)) {
      nodes.visit(node);
      if (forest.symbol(node) == Forest.TAIL) {
        fit.set(nodes.variants(node), nodes.ones(node), nodes.zeros(node));
        pop(nodes.place(node), node, nodes.lookaheads(node));
      } else if (finishing != null) {
        finishing.finishAbove(node);
      } else {
        enterTargets(node);
        startReductions(node);
      }
    }
    runPops();
  }

  private void runPops() {
    for (int pop = 0; pop < pops.size(); pop++) {
      if (pops.visit(pop) == nodes.visits(pops.rest(pop))) {
        popPhrases(pop);
      }
    }
    pops.clear();
  }

  /** Goes to the states behind a phrase, and collects their reductions with the lookaheads left. */
  private void enterTargets(int node) {
    int bundle = nodes.place(node);
    long ones = nodes.ones(node);
    long zeros = nodes.zeros(node);
    long mask = nodes.lookaheads(node);
    IntRows reductions = table.actions().reductions();
    boolean goesOn = false;
    for (int index = stack.firstTarget(bundle); index < stack.endTarget(bundle); index++) {
      int state = stack.target(index);
      if (Signature.clash(ones, zeros, table.symbolOnes(state), table.symbolZeros(state))) {
        continue;
      }
      goesOn |= stack.push(state, mask);
      for (int at = reductions.start(state); at < reductions.end(state); at += 2) {
        int item = reductions.value(at);
        long allowed = mask & lookaheads.within(reductions.value(at + 1));
        if (allowed != 0 && maskByItem[item] == 0) {
          reducedItems.add(item);
        }
        maskByItem[item] |= allowed;
      }
    }
    if (goesOn && nodes.neighbour(node) == NodeDetails.UNLISTED) {
      nodes.setNeighbour(
          node, Math.max(Forest.NONE, phrasesByEndAndSymbol.get(level, forest.symbol(node))));
      phrasesByEndAndSymbol.put(level, forest.symbol(node), node);
    }
  }

  private void startReductions(int node) {
    while (!reducedItems.isEmpty()) {
      int item = reducedItems.pop();
      long mask = maskByItem[item];
      maskByItem[item] = 0;
      if (productions != null && !productions.mayEnd(backbone.production(item), level)) {
        continue;
      }
      int rest = empties.rest(item);
      if (rest == Forest.NONE) {
        rules.start(item, fit);
      } else {
        empties.fitOfRest(item, fit);
      }
      if (rest != Forest.NONE || backbone.dot(item) == 1) {
        attach(item - 1, node, rest, forest.start(node), mask, nodes.visits(node) > 1);
      } else if (rules.extend(item - 1, nodes.ones(node), nodes.zeros(node), fit)) {
        pop(item - 1, node, mask);
      }
    }
  }

  /**
   * Pops the daughter before an item's dot: now if it is empty, and later if it is not. Here and
   * below, {@code fit} holds what the daughters to the right have left of the production.
   */
  void pop(int item, int rest, long mask) {
    int symbol = backbone.symbolAfter(item - 1);
    int start = forest.start(rest);
    int daughters = phrasesByEndAndSymbol.get(start, symbol);
    if (daughters != PairMap.ABSENT) {
      pops.add(item, rest, nodes.visits(rest), daughters, fit, mask);
    }
    int empty = empties.phrase(symbol);
    if (empty != Forest.NONE
        && stack.leadsTo(
            stack.bundle(start, symbol, Lookaheads.ALL, budget), table.kernelBit(item))) {
      attach(item - 1, empty, rest, start, mask, nodes.visits(rest) > 1);
    }
  }

  private void popPhrases(int pop) {
    int item = pops.item(pop);
    int kernelBit = table.kernelBit(item);
    for (int left = pops.phrases(pop); left != Forest.NONE; left = nodes.neighbour(left)) {
      if (stack.leadsTo(nodes.place(left), kernelBit)) {
        pops.restoreFit(pop, fit);
        attach(item - 1, left, pops.rest(pop), forest.start(left), pops.mask(pop), false);
      }
    }
  }

  /**
   * Puts the daughter after an item's dot before the rest of its rule, if it fits and agrees with
   * what the rest has bound. That makes a longer tail, or the mother.
   */
  void attach(int item, int left, int rest, int start, long mask, boolean mayBeKnown) {
    budget.allocate(1);
    int production = backbone.production(item);
    boolean completes = item == backbone.firstItem(production);
    if ((completes && !admits(production, start))
        || !rules.extend(item, nodes.ones(left), nodes.zeros(left), fit)) {
      return;
    }
    assert rest == Forest.NONE
            || forest.end(left) == Forest.ANYWHERE
            || forest.start(rest) == Forest.ANYWHERE
            || forest.end(left) == forest.start(rest)
        : "daughters are adjacent";
    int node =
        completes ? mother(backbone.leftSide(production), start, mask) : tail(item, start, mask);
    if (node != Forest.NONE
        && !(mayBeKnown && forest.hasAlternative(node, production, left, rest))) {
      forest.addAlternative(node, production, left, rest);
    }
  }

  private boolean admits(int production, int start) {
    return phrases.admits(start, level)
        && (productions == null || productions.mayStart(production, start));
  }

  private int mother(int symbol, int start, long mask) {

    int bundle = stack.bundle(start, symbol, Lookaheads.ALL, budget);
    fit.variants = 0;
    return stack.rejects(bundle, fit.ones, fit.zeros)
        ? Forest.NONE
        : phrase(bundle, symbol, start, mask);
  }

  private int phrase(int bundle, int symbol, int start, long mask) {
    int node = stack.latestPhrase(bundle);
    if (node != Forest.NONE && forest.end(node) == level) {
      return pack(node, mask);
    }
    node = addNode(symbol, start, bundle, mask);
    stack.setLatestPhrase(bundle, node);
    return node;
  }

  private int tail(int item, int start, long mask) {
    int node = tailByStartAndItem.get(start, item);
    if (node != PairMap.ABSENT) {
      return pack(node, mask);
    }
    node = addNode(Forest.TAIL, start, item, mask);
    tailByStartAndItem.put(start, item, node);
    return node;
  }

  private int pack(int node, long mask) {
    assert forest.end(node) == level : "only nodes that end here can gain alternatives";
    if (nodes.generalize(node, fit, mask)) {
      agenda.add(node, forest.start(node));
    }
    return node;
  }

  private int addNode(int symbol, int start, int place, long mask) {
    budget.allocate(4);
    int node = forest.addNode(symbol, start, level);
    nodes.set(node, place, fit, mask);
    agenda.add(node, start);
    return node;
  }
}
