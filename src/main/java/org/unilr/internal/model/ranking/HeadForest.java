package org.unilr.internal.model.ranking;

import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Origin;
import org.unilr.internal.parser.forest.Forest;
import org.unilr.internal.parser.forest.ParseGraph;
import org.unilr.internal.support.collect.IntList;
import org.unilr.internal.support.collect.IntRecords;
import org.unilr.internal.support.limit.Budget;

/**
 * A sentence's parses with each phrase split by its head word, so that every alternative knows the
 * words that it attaches. Each alternative has its rule's own weight and a list of factors.
 */
public final class HeadForest {
  // The daughters that are chosen for the alternative at hand.
  private static final int NODE = 0;
  private static final int HEAD = 1;
  private static final int START = 2;
  private static final int END = 3;

  // The alternatives of the phrase at hand, until they are grouped by head.
  private static final int RULE = 0;
  private static final int LEFT = 2;
  private static final int RIGHT = 3;
  private static final int FIRST_FACTOR = 4;
  private static final int END_FACTOR = 5;

  private final ParseGraph parses;
  private final RuleNames names;
  private final Factors scoring;
  private final Budget budget;
  private final int[] starts;
  private final ParseGraph.Builder split;

  /**
   * A version of a phrase is a pair of a head and the node for that head. Those of one phrase start
   * at this index of {@code versions}.
   */
  private final int[] firstVersions;

  private final IntList versions = new IntList();
  private final IntRecords daughters = new IntRecords(4);
  private final IntRecords pending = new IntRecords(6);
  private final IntList factors = new IntList(1024);

  /** For each alternative, where its factors start and end. */
  private final IntList factorRanges = new IntList(512);

  private final ParseGraph graph;

  // How far the replay of a learned rule has got.
  private int nextLeaf;
  private int position;

  /**
   * Whether the node at hand adds the same to the weight of every parse, and so needs no factors.
   */
  private boolean isConstant;

  public HeadForest(ParseGraph parses, RuleNames names, Factors scoring, Budget budget) {
    this(parses, names, scoring, new BitSet(), budget);
  }

  /**
   * Splits a forest for which only the differences between the parses' weights matter.
   *
   * @param certain the nodes that are in every parse, which may go unscored
   */
  HeadForest(ParseGraph parses, RuleNames names, Factors scoring, BitSet certain, Budget budget) {
    this.parses = parses;
    this.names = names;
    this.scoring = scoring;
    this.budget = budget;
    starts = parses.starts();
    split = new ParseGraph.Builder(4 * parses.nodeCount());
    firstVersions = new int[parses.nodeCount() + 1];
    for (int node = 0; node < parses.nodeCount(); node++) {
      if (!parses.isTail(node)) {
        pending.truncate(0);
        isConstant = certain.get(node) && hasOneWay(node);
        for (int at = parses.firstAlternative(node); at < parses.firstAlternative(node + 1); at++) {
          expand(node, at);
        }
        addVersions(node);
      }
      firstVersions[node + 1] = versions.size();
    }
    graph = split.build();
  }

  public ParseGraph graph() {
    return graph;
  }

  public int firstFactor(int alternative) {
    return factorRanges.get(2 * alternative);
  }

  public int endFactor(int alternative) {
    return factorRanges.get(2 * alternative + 1);
  }

  public int factor(int index) {
    return factors.get(index);
  }

  /** Returns each alternative's weight. */
  public double[] weights(IntToDoubleFunction scoreByFactor) {
    double[] weights = new double[graph.alternativeCount()];
    for (int at = 0; at < weights.length; at++) {
      double weight = graph.rule(at) == Forest.NONE ? 0 : names.of(graph.rule(at)).rule().weight();
      for (int index = firstFactor(at); index < endFactor(at); index++) {
        weight += scoreByFactor.applyAsDouble(factors.get(index));
      }
      weights[at] = weight;
    }
    return weights;
  }

  private boolean hasOneWay(int node) {
    int first = parses.firstAlternative(node);
    return parses.firstAlternative(node + 1) == first + 1
        && hasOneHead(parses.left(first))
        && hasOneHead(parses.right(first));
  }

  private boolean hasOneHead(int node) {
    return node < 0
        || (parses.isTail(node)
            ? hasOneWay(node)
            : firstVersions[node + 1] == firstVersions[node] + 2);
  }

  private void expand(int node, int alternative) {
    int rule = parses.rule(alternative);
    int left = parses.left(alternative);
    int start = starts[node];
    int first = factors.size();
    if (left >= 0) {
      choose(node, rule, left, parses.right(alternative), start);
    } else if (rule == Forest.NONE) {
      addPending(rule, scoring.looseWord(start), left, Forest.NONE, first);
    } else if (left == Forest.WORDS) {
      RuleNames.Names entry = names.of(rule);
      int head = scoring.head(start + entry.rule().headOffset(parses.length(node)), entry.kind());
      if (!isConstant) {
        scoring.action(entry, start, start + parses.length(node), head, factors);
        scoring.insideEntry(entry, start, start + parses.length(node), factors);
      }
      addPending(rule, head, left, Forest.NONE, first);
    } else {
      addPending(rule, scoring.gap(), left, Forest.NONE, first);
    }
  }

  /** Tries each version of the next daughter, and goes on with the rest of the rule. */
  private void choose(int mother, int rule, int next, int rest, int start) {
    int daughter = daughters.add();
    int end = start + parses.length(next);
    daughters.set(daughter, START, start);
    daughters.set(daughter, END, end);
    for (int version = firstVersions[next]; version < firstVersions[next + 1]; version += 2) {
      daughters.set(daughter, NODE, versions.get(version));
      daughters.set(daughter, HEAD, versions.get(version + 1));
      if (rest < 0) {
        complete(mother, rule);
      } else if (!parses.isTail(rest)) {
        choose(mother, rule, rest, Forest.NONE, end);
      } else {
        for (int at = parses.firstAlternative(rest); at < parses.firstAlternative(rest + 1); at++) {
          choose(mother, rule, parses.left(at), parses.right(at), end);
        }
      }
    }
    daughters.truncate(daughter);
  }

  private void complete(int mother, int rule) {
    budget.allocate(2 + 2 * daughters.size());
    int first = factors.size();
    Origin origin = names.of(rule).rule().origin();
    nextLeaf = 0;
    position = starts[mother];
    int head =
        origin == null
            ? reduce(rule, 0, daughters.size(), position, position + parses.length(mother))
            : replay(origin);
    int last = daughters.size() - 1;
    int rest = last == 0 ? Forest.NONE : daughters.get(last, NODE);
    for (int i = last - 1; i > 0; i--) {
      addAlternative(Forest.NONE, daughters.get(i, NODE), rest, 0, 0);
      rest = split.endNode(daughters.get(last, END) - daughters.get(i, START), true);
    }
    addPending(rule, head, daughters.get(0, NODE), rest, first);
  }

  /** Adds the factors of one rule over some of the chosen daughters, and returns its head. */
  private int reduce(int rule, int first, int count, int start, int end) {
    RuleNames.Names named = names.of(rule);
    int head =
        rule == Grammar.TOP
            ? scoring.root()
            : count == 0 ? scoring.gap() : daughters.get(first + named.head(), HEAD);
    if (end > start && !isConstant) {
      scoring.action(named, start, end, head, factors);
    }
    for (int i = 0; i < count && !isConstant; i++) {
      int dependent = daughters.get(first + i, HEAD);
      if (i != named.head() || rule == Grammar.TOP) {
        scoring.attach(named, i, head, dependent, daughters.get(first + i, START), factors);
      }
    }
    return scoring.shown(named, head);
  }

  /** Scores a learned rule as the derivation that it stands for, and returns its head. */
  private int replay(Origin origin) {
    if (origin.isLeaf()) {
      position = daughters.get(nextLeaf, END);
      return daughters.get(nextLeaf++, HEAD);
    }
    int start = position;
    int first = daughters.size();
    for (int i = 0; i < origin.parts().size(); i++) {
      int from = position;
      int head = replay(origin.parts().get(i));
      daughters.set(daughters.add(), HEAD, head);
      daughters.set(first + i, START, from);
    }
    int head = reduce(origin.rule(), first, origin.parts().size(), start, position);
    daughters.truncate(first);
    return head;
  }

  private void addPending(int rule, int head, int left, int right, int firstFactor) {
    int at = pending.add();
    pending.set(at, RULE, rule);
    pending.set(at, HEAD, head);
    pending.set(at, LEFT, left);
    pending.set(at, RIGHT, right);
    pending.set(at, FIRST_FACTOR, firstFactor);
    pending.set(at, END_FACTOR, factors.size());
  }

  private void addVersions(int node) {
    for (int first = 0; first < pending.size(); first++) {
      int head = pending.get(first, HEAD);
      for (int at = first; head >= 0 && at < pending.size(); at++) {
        budget.tick();
        if (pending.get(at, HEAD) == head) {
          pending.set(at, HEAD, -1);
          addAlternative(
              pending.get(at, RULE),
              pending.get(at, LEFT),
              pending.get(at, RIGHT),
              pending.get(at, FIRST_FACTOR),
              pending.get(at, END_FACTOR));
        }
      }
      if (head >= 0) {
        versions.add(split.endNode(parses.length(node), false));
        versions.add(head);
      }
    }
  }

  private void addAlternative(int rule, int left, int right, int firstFactor, int endFactor) {
    split.addAlternative(rule, left, right);
    factorRanges.add(firstFactor);
    factorRanges.add(endFactor);
  }
}
