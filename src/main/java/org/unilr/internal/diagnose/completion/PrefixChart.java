package org.unilr.internal.diagnose.completion;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.unilr.internal.compiler.encoding.RuleTerms;
import org.unilr.internal.compiler.encoding.WordAtoms;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Daughter;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.grammar.term.AntiUnifier;
import org.unilr.internal.grammar.term.Heap;
import org.unilr.internal.grammar.term.Term;
import org.unilr.internal.input.lexicon.KnownWords;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.text.InputWord;

/**
 * Earley's algorithm over the full rules, for the start of a sentence. Terms are cut at a depth, so
 * that it ends; that can only admit more.
 */
final class PrefixChart {
  /** A phrase that is wanted at a position. */
  private static final class Goal {
    final Term phrase;
    final List<Item> waiting = new ArrayList<>();
    final Set<Answer> answers = new LinkedHashSet<>();

    final int position;

    /** The fewest words that must follow the phrase, and how unlikely it is here. */
    int wordsAfter = RuleCosts.ENDLESS;

    double cost = Double.MAX_VALUE;

    Goal(Term phrase, int position) {
      this.phrase = phrase;
      this.position = position;
    }
  }

  private record Answer(Term phrase, int end) {}

  /** A rule, as a tuple of its mother and its remaining daughters, on its way to a goal. */
  private record Item(int rule, int dot, Term rest, Goal goal, int position) {}

  /** A daughter of a rule that is a word, and could come next. */
  private record Candidate(int rule, int dot) {}

  private final int mostGoals;
  private final Completer.Index index;
  private final Grammar grammar;
  private final Lattice lattice;
  private final WordAtoms atoms;
  private final int depth;
  private final Budget budget;
  private final Heap heap = new Heap();
  private final Map<List<Object>, List<Goal>> goals = new HashMap<>();
  private final Set<Item> items = new HashSet<>();
  private final Deque<Item> agenda = new ArrayDeque<>();
  private final List<Goal> allGoals = new ArrayList<>();
  private final Map<Candidate, List<Goal>> goalsByNext = new LinkedHashMap<>();

  PrefixChart(Completer.Index index, Lattice lattice, int depth, int mostGoals, Budget budget) {
    this.mostGoals = mostGoals;
    this.index = index;
    grammar = index.grammar();
    this.lattice = lattice;
    this.depth = depth;
    this.budget = budget;
    atoms = new WordAtoms(index.encoded().vocabulary(), lattice.words());
  }

  /** Returns the words, and the patterns of words, that can come next. */
  List<Completer.Option> nextWords() {
    Goal top = goal(grammar.rule(Grammar.TOP).mother().name(), Term.ANYTHING, 0);
    while (!agenda.isEmpty()) {
      process(agenda.pop());
    }
    weigh(top);
    List<Completer.Option> options = new ArrayList<>();
    goalsByNext.forEach((next, served) -> options.add(option(next.rule, next.dot, served)));
    return options;
  }

  /** A word that serves several goals is as likely as the best of them makes it. */
  private Completer.Option option(int rule, int dot, List<Goal> served) {
    double cost = Double.MAX_VALUE;
    int after = RuleCosts.ENDLESS;
    for (Goal goal : served) {
      cost = Math.min(cost, costOf(rule, goal));
      after = Math.min(after, goal.wordsAfter + index.costs().shortestFrom(rule, dot + 1));
    }
    Terminal word = (Terminal) grammar.rule(rule).daughters().get(dot).element();
    String kind = WordKinds.of(grammar, rule, word);
    return new Completer.Option(
        word, rule, dot, kind, cost, after, sequel(grammar.rule(rule), dot));
  }

  private void expect(int rule, int dot, Goal goal) {
    goalsByNext.computeIfAbsent(new Candidate(rule, dot), key -> new ArrayList<>(1)).add(goal);
  }

  private static List<String> sequel(Rule rule, int dot) {
    return !rule.isLexical()
        ? List.of()
        : rule.daughters().stream()
            .skip(dot + 1L)
            .map(daughter -> Objects.requireNonNullElse(((Terminal) daughter.element()).word(), ""))
            .takeWhile(word -> !word.isEmpty() && !word.equals(InputWord.JOIN))
            .toList();
  }

  /** Only the rules that begin at the end count, since the words so far are given. */
  private double costOf(int rule, Goal goal) {
    return goal.position < lattice.length() ? 0 : goal.cost + index.costs().cost(rule);
  }

  private void weigh(Goal top) {
    top.wordsAfter = 0;
    top.cost = 0;
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Goal goal : allGoals) {
        for (Item item : goal.waiting) {
          budget.tick();
          int after = item.goal.wordsAfter + index.costs().shortestFrom(item.rule, item.dot + 1);
          double cost = costOf(item.rule, item.goal);
          changed |= after < goal.wordsAfter || cost < goal.cost;
          goal.wordsAfter = Math.min(goal.wordsAfter, after);
          goal.cost = Math.min(goal.cost, cost);
        }
      }
    }
  }

  /**
   * Past a few goals at one place, each new one is generalized with the last, so that they run out.
   */
  private Goal goal(String category, Term phrase, int position) {
    List<Goal> known = goals.computeIfAbsent(List.of(category, position), key -> new ArrayList<>());
    Term wanted = phrase;
    if (known.size() > mostGoals && known.stream().noneMatch(goal -> goal.phrase.equals(phrase))) {
      wanted = AntiUnifier.generalize(phrase, known.get(known.size() - 1).phrase);
    }
    for (Goal goal : known) {
      if (goal.phrase.equals(wanted)) {
        return goal;
      }
    }
    Goal goal = new Goal(wanted, position);
    allGoals.add(goal);
    known.add(goal);
    for (int rule : index.rulesOf(category)) {
      int address = start(rule, goal);
      if (address >= 0) {
        add(rule, 0, address, RuleTerms.FIRST_DAUGHTER, goal, position);
      }
    }
    readEntries(category, goal, position);
    return goal;
  }

  private int start(int rule, Goal goal) {
    budget.tick();
    heap.clear();
    int address = heap.load(index.encoded().tested().term(rule));
    return depth < 0 || heap.unify(heap.argument(address, RuleTerms.MOTHER), heap.load(goal.phrase))
        ? address
        : -1;
  }

  private void readEntries(String category, Goal goal, int position) {
    for (Lattice.Edge edge : lattice.startingAt(position)) {
      for (int entry : edge.group().entries()) {
        int address =
            grammar.rule(entry).mother().name().equals(category) ? start(entry, goal) : -1;
        if (address >= 0) {
          add(
              entry,
              grammar.rule(entry).daughters().size(),
              address,
              RuleTerms.FIRST_DAUGHTER,
              goal,
              edge.end());
        }
      }
    }
    // An entry may begin at the end, or begin earlier and run past it.
    int known = lattice.length() - position;
    Map<Term, Boolean> fitByTerm = new HashMap<>();
    for (int entry : index.entriesLongerThan(category, known)) {
      if (startsWith(entry, lattice.words().subList(position, lattice.length()))
          && fitByTerm.computeIfAbsent(
              index.encoded().tested().term(entry), term -> start(entry, goal) >= 0)) {
        expect(entry, known, goal);
      }
    }
  }

  private boolean startsWith(int entry, List<InputWord> words) {
    List<Daughter> own = grammar.rule(entry).daughters();
    KnownWords known = index.lexicon().known();
    return IntStream.range(0, words.size())
        .allMatch(i -> known.mayMatch((Terminal) own.get(i).element(), words.get(i), budget));
  }

  private void add(int rule, int dot, int address, int firstLeft, Goal goal, int position) {
    int left = heap.arity(address) - firstLeft;
    int rest = heap.newStructure(Term.TUPLE, RuleTerms.FIRST_DAUGHTER + left);
    for (int part = 0; depth >= 0 && part < heap.arity(rest); part++) {
      if (part != RuleTerms.EXTRAS) {
        heap.setArgument(
            rest,
            part,
            heap.argument(
                address,
                part == RuleTerms.MOTHER ? part : firstLeft + part - RuleTerms.FIRST_DAUGHTER));
      }
    }
    Item item = new Item(rule, dot, heap.extractCut(rest, Math.max(0, depth + 1)), goal, position);
    if (items.add(item)) {
      budget.allocate(8 + item.rest.size() / 4);
      agenda.add(item);
    }
  }

  private void process(Item item) {
    List<Daughter> daughters = grammar.rule(item.rule).daughters();
    if (item.dot == daughters.size()) {
      Answer answer = new Answer(heap.argumentOf(item.rest, RuleTerms.MOTHER), item.position);
      if (item.goal.answers.add(answer)) {
        item.goal.waiting.forEach(waiting -> advance(waiting, answer));
      }
    } else if (daughters.get(item.dot).element() instanceof Category category) {
      Goal wanted =
          goal(
              category.name(), heap.argumentOf(item.rest, RuleTerms.FIRST_DAUGHTER), item.position);
      wanted.waiting.add(item);
      wanted.answers.forEach(answer -> advance(item, answer));
    } else {
      readWord(item, (Terminal) daughters.get(item.dot).element());
    }
  }

  private void readWord(Item item, Terminal word) {
    if (item.position == lattice.length()) {
      expect(item.rule, item.dot, item.goal);
    }
    for (Lattice.Edge edge : lattice.startingAt(item.position)) {
      Terminal matched = index.backbone().terminals().get(edge.group().symbol());
      if (matched != null && matched.describe().equals(word.describe())) {
        heap.clear();
        advance(
            item,
            new Answer(
                word.capture() == null
                    ? Term.ANYTHING
                    : heap.extract(heap.newAtom(atoms.functorOf(edge.start(), edge.end()))),
                edge.end()));
      }
    }
  }

  private void advance(Item item, Answer answer) {
    budget.tick();
    heap.clear();
    int address = heap.load(item.rest);
    if (heap.unify(heap.argument(address, RuleTerms.FIRST_DAUGHTER), heap.load(answer.phrase))) {
      add(item.rule, item.dot + 1, address, RuleTerms.FIRST_DAUGHTER + 1, item.goal, answer.end);
    }
  }
}
