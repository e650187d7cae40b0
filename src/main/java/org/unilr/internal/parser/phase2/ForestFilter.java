package org.unilr.internal.parser.phase2;

import java.util.BitSet;
import org.unilr.internal.compiler.encoding.WordAtoms;
import org.unilr.internal.compiler.table.Backbone;
import org.unilr.internal.parser.forest.Forest;
import org.unilr.internal.support.collect.IntList;
import org.unilr.internal.support.collect.IntRecords;
import org.unilr.internal.support.collect.PairMap;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.Limits;

/**
 * Turns phase one's forest into the exact one, by tabled resolution along its alternatives.
 *
 * <p>A <em>table</em> asks a question of a node: for a phrase, which of its categories meet a goal;
 * for a tail, how it completes a match. Its <em>answers</em> are nodes of the exact forest, one for
 * each category or result. A <em>listener</em> is a rule that waits for a table's answers. Goals
 * flow down and to the right, answers flow up, and an agenda replaces recursion, so cycles and long
 * lists are safe.
 *
 * <p>A phrase's category comes from its daughters alone. Any table whose goal it meets finds all
 * its derivations, so the first table to find it owns it, and the others only share it.
 */
final class ForestFilter {
  /** What {@link #run} returns when phrases or goals keep growing over one span. */
  static final int OVERGROWN = -2;

  private static final int NONE = Forest.NONE;

  // The fields of a table.
  private static final int NODE = 0;
  private static final int QUESTION = 1;
  private static final int ANSWERS = 2;
  private static final int LISTENERS = 3;
  private static final int DEPTH = 4;

  // The fields of a listener. If it waits for a first daughter, OTHER is the node of the daughters
  // after that one. If it waits for a later daughter, OTHER is the answer for the first.
  private static final int TABLE = 0;
  private static final int STEP = 1;
  private static final int OTHER = 2;
  private static final int IS_FIRST = 3;
  private static final int OLDER_LISTENER = 4;

  // The fields of an answer, and of an entry in the linked list of a table's answers.
  private static final int CONTENT = 0;
  private static final int OWNER = 1;
  private static final int HEIGHT = 2;
  private static final int ANSWER = 0;
  private static final int OLDER_ENTRY = 1;

  private final Forest exact = new Forest();
  private final IntRecords tables = new IntRecords(5);
  private final IntRecords listeners = new IntRecords(5);
  private final IntRecords answers = new IntRecords(3);
  private final IntRecords entries = new IntRecords(2);
  private final PairMap tableByNodeAndQuestion = new PairMap();
  private final PairMap answerByPlaceAndContent = new PairMap();
  private final PairMap sharedAnswers = new PairMap();

  /** Pairs of a table and its new answer, or {@link #NONE} if the table is still to be opened. */
  private final IntList agenda = new IntList();

  private final Forest candidates;
  private final BitSet captured = new BitSet();
  private MatchingStrategy matcher;
  private WordAtoms words;
  private Budget budget = new Budget(Limits.DEFAULT);
  private int tallest;
  private int tallestRule;

  @SuppressWarnings("NullAway.Init") // Each run sets the matcher and the words first.
  ForestFilter(Forest candidates, Backbone backbone) {
    this.candidates = candidates;
    backbone
        .terminals()
        .forEach((symbol, terminal) -> captured.set(symbol, terminal.capture() != null));
  }

  /** Returns the last run's forest. Its alternatives are labelled with rules. */
  Forest exact() {
    return exact;
  }

  /** Returns how many rules the last run stacked over one span at most. */
  int tallest() {
    return tallest;
  }

  /** Returns the rule on top of the highest such stack. */
  int tallestRule() {
    return tallestRule;
  }

  /** Returns the exact root, {@link Forest#NONE}, or {@link #OVERGROWN} past {@code mostHeight}. */
  int run(
      int root,
      MatchingStrategy rules,
      WordAtoms sentence,
      int mostHeight,
      boolean stopsAtFirst,
      Budget sentenceBudget) {
    matcher = rules;
    words = sentence;
    budget = sentenceBudget;
    clear();
    int top = table(root, RuleMatcher.ANYTHING, NONE);
    while (!agenda.isEmpty()) {
      int answer = agenda.pop();
      int table = agenda.pop();
      if (answer == NONE) {
        open(table);
      } else {
        publish(table, answer);
      }
      if (stopsAtFirst && tables.get(top, ANSWERS) != NONE) {
        break;
      }
      if (tallest > mostHeight) {
        return OVERGROWN;
      }
    }
    int entry = tables.get(top, ANSWERS);
    while (entry != NONE && !matcher.isWanted(answers.get(entries.get(entry, ANSWER), CONTENT))) {
      entry = entries.get(entry, OLDER_ENTRY);
    }
    return entry == NONE ? NONE : entries.get(entry, ANSWER);
  }

  private void clear() {
    exact.truncate(0, 0);
    tables.truncate(0);
    listeners.truncate(0);
    answers.truncate(0);
    entries.truncate(0);
    tableByNodeAndQuestion.clear();
    answerByPlaceAndContent.clear();
    sharedAnswers.clear();
    agenda.clear();
    tallest = 0;
    tallestRule = NONE;
  }

  private int table(int node, int question, int asker) {
    int table = tableByNodeAndQuestion.get(node, question);
    if (table != PairMap.ABSENT) {
      return table;
    }
    budget.allocate(3);
    boolean stacked = asker != NONE && candidates.sameSpan(node, tables.get(asker, NODE));
    int depth = stacked ? tables.get(asker, DEPTH) + 1 : 0;
    tallest = Math.max(tallest, depth);
    table = tables.add();
    tables.set(table, NODE, node);
    tables.set(table, QUESTION, question);
    tables.set(table, ANSWERS, NONE);
    tables.set(table, LISTENERS, NONE);
    tables.set(table, DEPTH, depth);
    tableByNodeAndQuestion.put(node, question, table);
    agenda.add(table);
    agenda.add(NONE);
    return table;
  }

  private void open(int table) {
    int node = tables.get(table, NODE);
    int question = tables.get(table, QUESTION);
    boolean isTail = candidates.symbol(node) == Forest.TAIL;
    for (int at = candidates.newest(node); at != NONE; at = candidates.older(at)) {
      int left = candidates.left(at);
      int label = candidates.label(at);
      if (left == Forest.WORDS && label == NONE) {
        addPhrase(table, wordCategory(node), NONE, Forest.WORDS, NONE);
      } else if (left == Forest.WORDS) {
        addResults(table, matcher.entry(label, question), Forest.WORDS, NONE);
      } else if (left == NONE) {
        addResults(table, matcher.start(label, question), NONE, NONE);
      } else {
        await(
            table,
            isTail ? question : matcher.start(label, question),
            left,
            candidates.right(at),
            1);
      }
    }
  }

  private int wordCategory(int node) {
    return captured.get(candidates.symbol(node))
        ? matcher.atom(words.functorOf(candidates.start(node), candidates.end(node)))
        : RuleMatcher.ANYTHING;
  }

  /** Makes a match wait for a phrase, under each of its goals. */
  private void await(int table, int match, int phrase, int other, int isFirst) {
    for (int i = 0; i < matcher.size(match); i++) {
      int step = matcher.element(match, i);
      listen(table(phrase, matcher.goalOf(step), table), table, step, other, isFirst);
    }
  }

  private void listen(int source, int table, int step, int other, int isFirst) {
    budget.allocate(1);
    int listener = listeners.add();
    listeners.set(listener, TABLE, table);
    listeners.set(listener, STEP, step);
    listeners.set(listener, OTHER, other);
    listeners.set(listener, IS_FIRST, isFirst);
    listeners.set(listener, OLDER_LISTENER, tables.get(source, LISTENERS));
    tables.set(source, LISTENERS, listener);
    for (int entry = tables.get(source, ANSWERS);
        entry != NONE;
        entry = entries.get(entry, OLDER_ENTRY)) {
      deliver(listener, entries.get(entry, ANSWER));
    }
  }

  /** Tells the listeners so far about a new answer. Later listeners get it in {@link #listen}. */
  private void publish(int table, int answer) {
    int entry = entries.add();
    entries.set(entry, ANSWER, answer);
    entries.set(entry, OLDER_ENTRY, tables.get(table, ANSWERS));
    tables.set(table, ANSWERS, entry);
    for (int at = tables.get(table, LISTENERS);
        at != NONE;
        at = listeners.get(at, OLDER_LISTENER)) {
      deliver(at, answer);
    }
  }

  private void deliver(int listener, int answer) {
    budget.tick();
    int table = listeners.get(listener, TABLE);
    int step = listeners.get(listener, STEP);
    int other = listeners.get(listener, OTHER);
    if (step == NONE) {
      addResult(table, answers.get(answer, CONTENT), other, answer);
      return;
    }
    int match = matcher.advance(step, answers.get(answer, CONTENT));
    if (match == RuleMatcher.FAILED) {
      return;
    }
    if (listeners.get(listener, IS_FIRST) == 0) {
      addResults(table, match, other, answer);
    } else if (other == NONE) {
      addResults(table, match, answer, NONE);
    } else if (candidates.symbol(other) == Forest.MISSING) {
      addResults(table, matcher.abandon(match), answer, NONE);
    } else if (candidates.symbol(other) == Forest.TAIL) {
      listen(table(other, match, table), table, NONE, answer, 0);
    } else {
      await(table, match, other, answer, 0);
    }
  }

  private void addResults(int table, int match, int left, int right) {
    for (int i = 0; i < matcher.size(match); i++) {
      addResult(table, matcher.element(match, i), left, right);
    }
  }

  private void addResult(int table, int result, int left, int right) {
    if (candidates.symbol(tables.get(table, NODE)) == Forest.TAIL) {
      addAlternative(table, ~table, result, matcher.ruleOf(result), left, right);
    } else {
      addPhrase(table, matcher.motherOf(result), matcher.ruleOf(result), left, right);
    }
  }

  private void addPhrase(int table, int category, int rule, int left, int right) {
    addAlternative(table, tables.get(table, NODE), category, rule, left, right);
  }

  /**
   * Adds a derivation to the answer with this content, which is made if it is new. Answers are told
   * apart within a place: the node for a phrase, and the table for a tail.
   */
  private void addAlternative(int table, int place, int content, int rule, int left, int right) {
    int answer = answerByPlaceAndContent.get(place, content);
    if (answer == PairMap.ABSENT) {
      answer = addAnswer(table, content, rule, left, right);
      answerByPlaceAndContent.put(place, content, answer);
    }
    if (answers.get(answer, OWNER) == table) {
      budget.allocate(1);
      exact.addAlternative(answer, rule, left, right);
    } else if (sharedAnswers.get(table, answer) == PairMap.ABSENT) {
      budget.allocate(2);
      sharedAnswers.put(table, answer, 0);
      agenda.add(table);
      agenda.add(answer);
    }
  }

  private int addAnswer(int table, int content, int rule, int left, int right) {
    budget.allocate(4);
    int node = tables.get(table, NODE);
    int answer =
        exact.addNode(candidates.symbol(node), candidates.start(node), candidates.end(node));
    answers.add();
    assert answers.size() == exact.nodeCount() : "an answer has the number of its exact node";
    int height = Math.max(heightAbove(left, answer), heightAbove(right, answer));
    answers.set(answer, CONTENT, content);
    answers.set(answer, OWNER, table);
    answers.set(answer, HEIGHT, height);
    if (height > tallest) {
      tallest = height;
      tallestRule = rule;
    }
    agenda.add(table);
    agenda.add(answer);
    return answer;
  }

  private int heightAbove(int daughter, int answer) {
    return daughter >= 0 && exact.sameSpan(daughter, answer)
        ? answers.get(daughter, HEIGHT) + 1
        : 0;
  }
}
