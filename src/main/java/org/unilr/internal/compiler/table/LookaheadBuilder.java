package org.unilr.internal.compiler.table;

import java.util.BitSet;
import org.unilr.internal.support.collect.IntKey;
import org.unilr.internal.support.collect.IntList;
import org.unilr.internal.support.collect.Numbering;

/**
 * Finds the lookahead sets, by DeRemer and Pennello's relations over bit sets. The relations are
 * read off the kernels, so they follow only the items that the closure check let in. They are not
 * stored, which would take a set for each of millions of transitions: a state works out its follow
 * sets afresh whenever the lookaheads of its kernel have grown.
 */
final class LookaheadBuilder {
  private final Backbone backbone;
  private final EmptyPhrases empties;
  private final Automaton automaton;
  private final TableBudget budget;
  private final int stateCount;

  // Kernel items with one left side and one dot have one lookahead set. They form a group.
  private final IntList firstGroups = new IntList();
  private final IntList groupSides = new IntList();
  private final IntList groupDots = new IntList();
  private final BitSet groupReduces = new BitSet();

  private final BitRows readByState;
  private final BitRows lookaheadByGroup;
  private final BitRows followBySymbol;
  private final IntList inclusions = new IntList();

  LookaheadBuilder(
      Backbone backbone, EmptyPhrases empties, Automaton automaton, TableBudget budget) {
    this.backbone = backbone;
    this.empties = empties;
    this.automaton = automaton;
    this.budget = budget;
    stateCount = automaton.stateCount();
    for (int state = 0; state < stateCount; state++) {
      addGroups(state);
    }
    firstGroups.add(groupSides.size());
    int bits = backbone.lookaheadCount();
    budget.spend((long) BitRows.width(bits) * (stateCount + groupSides.size()) / 2);
    readByState = new BitRows(stateCount, bits);
    lookaheadByGroup = new BitRows(groupSides.size(), bits);
    followBySymbol = new BitRows(backbone.symbolCount(), bits);
    followBySymbol.set(Backbone.TOP, backbone.lookaheadOf(Backbone.END));
  }

  private void addGroups(int state) {
    int first = groupSides.size();
    firstGroups.add(first);
    for (int item : automaton.kernels().row(state)) {
      int group = findGroup(first, groupSides.size(), sideOf(item), backbone.dot(item));
      if (group < 0) {
        group = groupSides.add(sideOf(item));
        groupDots.add(backbone.dot(item));
      }
      if (empties.restCanBeEmpty(item)) {
        groupReduces.set(group);
      }
    }
  }

  private int sideOf(int item) {
    return backbone.leftSide(backbone.production(item));
  }

  private int findGroup(int from, int to, int side, int dot) {
    for (int group = from; group < to; group++) {
      if (groupSides.get(group) == side && groupDots.get(group) == dot) {
        return group;
      }
    }
    return -1;
  }

  private int groupIn(int state, int side, int dot) {
    return findGroup(firstGroups.get(state), firstGroups.get(state + 1), side, dot);
  }

  Actions build(TableKind kind) {
    computeReads();
    if (kind == TableKind.LALR) {
      propagate();
    } else {
      computeGlobalFollows();
    }
    Numbering<IntKey> sets = new Numbering<>();
    int[] shiftSets = new int[stateCount];
    IntRows.Builder reductions = new IntRows.Builder();
    IntRows.Builder emptyReductions = new IntRows.Builder();
    for (int state = 0; state < stateCount; state++) {
      shiftSets[state] = sets.number(readByState.key(state));
      for (int item : automaton.kernels().row(state)) {
        if (empties.restCanBeEmpty(item)) {
          reductions.add(item);
          reductions.add(
              sets.number(
                  kind == TableKind.LALR && state != Automaton.START
                      ? lookaheadByGroup.key(groupIn(state, sideOf(item), backbone.dot(item)))
                      : followBySymbol.key(sideOf(item))));
        }
      }
      reductions.endRow();
      int[] emptyProductions = automaton.emptyProductions(state);
      if (kind == TableKind.LALR && emptyProductions.length > 0) {
        computeFollows(state, automaton.transitions(state));
      }
      for (int production : emptyProductions) {
        emptyReductions.add(backbone.firstItem(production));
        emptyReductions.add(sets.number(followBySymbol.key(backbone.leftSide(production))));
      }
      emptyReductions.endRow();
    }
    return Actions.of(shiftSets, reductions.build(), emptyReductions.build(), sets.values());
  }

  /** Finds what each state can shift, at once or after empty phrases. */
  private void computeReads() {
    inclusions.clear();
    for (int state = stateCount - 1; state >= 0; state--) {
      int[] transitions = automaton.transitions(state);
      for (int at = 0; at < transitions.length; at += 2) {
        if (backbone.lookaheadOf(transitions[at]) >= 0) {
          readByState.set(state, backbone.lookaheadOf(transitions[at]));
        }
        if (empties.canBeEmpty(transitions[at])) {
          inclusions.add(state);
          inclusions.add(transitions[at + 1]);
        }
      }
    }
    closeUnderInclusions(readByState);
  }

  private void closeUnderInclusions(BitRows sets) {
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int at = 0; at < inclusions.size(); at += 2) {
        changed |= sets.unite(inclusions.get(at), sets, inclusions.get(at + 1));
      }
    }
  }

  private void computeGlobalFollows() {
    inclusions.clear();
    for (int state = Automaton.START + 1; state < stateCount; state++) {
      int symbol =
          backbone.symbolAfter(automaton.kernels().value(automaton.kernels().start(state)) - 1);
      followBySymbol.unite(symbol, readByState, state);
      for (int group = firstGroups.get(state); group < firstGroups.get(state + 1); group++) {
        if (groupReduces.get(group)) {
          inclusions.add(symbol);
          inclusions.add(groupSides.get(group));
        }
      }
    }
    closeUnderInclusions(followBySymbol);
  }

  private void propagate() {
    BitSet stale = new BitSet();
    stale.set(0, stateCount);
    long done = 0;
    while (!stale.isEmpty()) {
      long total = done + stale.cardinality();
      for (int state = stale.nextSetBit(0); state >= 0; state = stale.nextSetBit(state + 1)) {
        stale.clear(state);
        int[] transitions = automaton.transitions(state);
        computeFollows(state, transitions);
        for (int at = 1; at < transitions.length; at += 2) {
          if (passOn(state, transitions[at])) {
            stale.set(transitions[at]);
          }
        }
        budget.report("lookaheads", ++done, Math.max(done, total));
      }
    }
  }

  /** Finds what can follow each nonterminal that a state predicts. */
  private void computeFollows(int state, int[] transitions) {
    inclusions.clear();
    for (int at = 0; at < transitions.length; at += 2) {
      int symbol = transitions[at];
      int target = transitions[at + 1];
      if (backbone.productionsOf(symbol).length == 0) {
        continue;
      }
      followBySymbol.copy(symbol, readByState, target);
      for (int group = firstGroups.get(target); group < firstGroups.get(target + 1); group++) {
        if (groupReduces.get(group) && groupDots.get(group) == 1) {
          inclusions.add(symbol);
          inclusions.add(groupSides.get(group));
        } else if (groupReduces.get(group)) {
          followBySymbol.unite(symbol, lookaheadByGroup, predecessor(state, group));
        }
      }
    }
    closeUnderInclusions(followBySymbol);
  }

  private boolean passOn(int state, int target) {
    boolean grew = false;
    for (int group = firstGroups.get(target); group < firstGroups.get(target + 1); group++) {
      grew |=
          groupDots.get(group) == 1
              ? lookaheadByGroup.unite(group, followBySymbol, groupSides.get(group))
              : lookaheadByGroup.unite(group, lookaheadByGroup, predecessor(state, group));
    }
    return grew;
  }

  private int predecessor(int state, int group) {
    return groupIn(state, groupSides.get(group), groupDots.get(group) - 1);
  }
}
