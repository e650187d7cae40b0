package org.unilr.internal.parser.phase2;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.compiler.table.Backbone;
import org.unilr.internal.grammar.goal.Bindings;
import org.unilr.internal.grammar.goal.Clause;
import org.unilr.internal.grammar.goal.Machine;
import org.unilr.internal.grammar.goal.PrologTerm;
import org.unilr.internal.grammar.goal.PrologTerm.Num;
import org.unilr.internal.grammar.goal.PrologTerm.Struct;
import org.unilr.internal.grammar.goal.PrologTerm.Var;
import org.unilr.internal.grammar.goal.RuleGoals;
import org.unilr.internal.grammar.goal.Texts;
import org.unilr.internal.grammar.rule.Daughter;
import org.unilr.internal.grammar.rule.FragmentGrammar;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.grammar.value.Operators;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.parser.forest.Forest;
import org.unilr.internal.parser.forest.ParseGraph;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.limit.Limits;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Words;

/**
 * Phase two for a DCG with goals. It walks phase one's forest from the top down and from left to
 * right, so each goal sees the bindings that it would see in Prolog. The forest makes left
 * recursion end, and each call of a phrase is solved once. One instance serves one sentence.
 */
final class GoalSolver {
  /** The levels of calls that each word adds to the limit on depth. */
  private static final int DEPTH_PER_WORD = 4;

  private static final int ENTRIES_PER_STEP = 4;
  private static final int FRAMES_PER_CALL = 4;

  /**
   * The key of the memo: a nonterminal over a node, with its arguments and delayed goals. One that
   * must run in Prolog's order has its symbol, complemented, in place of the node.
   */
  private record Call(int node, int start, Value term) {}

  /** A solution of a call. The clause's body lists the goals that are still delayed. */
  private record Result(Clause term, SolvedPhrase solved) {}

  /** The application of a rule to one alternative, while it is in progress. */
  private record Use(
      int rule,
      PrologTerm head,
      Struct steps,
      List<SolvedPhrase> daughters,
      int start,
      Bindings.Mark before,
      Map<Value, Result> results) {}

  private final Grammar grammar;
  private final RuleGoals goals;
  private final Operators operators;
  private final Backbone backbone;
  private final Forest forest;
  private final List<PrologTerm> words;
  private final Budget budget;
  private final Bindings bindings;
  private final Machine machine;
  private final Map<Call, List<Result>> resultsByCall = new HashMap<>();
  private final Set<Call> open = new HashSet<>();
  private int furthestFailure = -1;
  private String failure = "";

  GoalSolver(
      Grammar grammar, Backbone backbone, Forest forest, List<InputWord> words, Budget budget) {
    this.grammar = grammar;
    this.backbone = backbone;
    this.forest = forest;
    this.words = words.stream().map(word -> Texts.word(word.text())).toList();
    this.budget = budget;
    goals = requireNonNull(grammar.declarations().goals());
    operators = requireNonNull(grammar.declarations().dcg()).operators();
    bindings = new Bindings(budget);
    machine = new Machine(goals.program(), goals.library(), operators, bindings, false);
  }

  /** Returns how many levels of stack a sentence may need. */
  static long depthFor(int words, Limits limits) {
    return FRAMES_PER_CALL * (limits.termDepth() + (long) DEPTH_PER_WORD * words);
  }

  @Nullable ParseGraph solve(int root) {
    SolvedPhrase all = new SolvedPhrase(Atom.TRUE, words.size());
    results(root, 0, bindings.newVariable()).forEach(result -> all.ways.addAll(result.solved.ways));
    return all.ways.isEmpty() ? null : all.graph(budget);
  }

  /** Says what has failed furthest to the right, or nothing if no goal has. */
  String failure() {
    return failure;
  }

  private void noteFailure(int position, Supplier<String> cause) {
    if (position > furthestFailure) {
      furthestFailure = position;
      failure = cause.get();
    }
  }

  private int[] rulesOf(int alternative) {
    return forest.left(alternative) == Forest.WORDS
        ? new int[] {forest.label(alternative)}
        : backbone.rulesOf(forest.label(alternative));
  }

  private int length(int node) {
    return forest.end(node) - forest.start(node);
  }

  private List<Result> results(int node, int start, PrologTerm term) {
    int first = rulesOf(forest.newest(node))[0];
    boolean isOrdered = goals.ordered().contains(grammar.rule(first).mother().name());
    Call call =
        new Call(
            isOrdered ? ~forest.symbol(node) : node,
            start,
            key(term, bindings.waitingFor(term, null)));
    List<Result> results = resultsByCall.get(call);
    if (results == null) {
      if (!open.add(call)
          || open.size() > budget.limits().termDepth() + DEPTH_PER_WORD * words.size()) {
        throw new LimitException("a phrase calls itself over the same words without end")
            .inRule(grammar.rule(first).describe());
      }
      results = isOrdered ? inOrder(first, start, term) : byRules(node, start, term);
      open.remove(call);
      resultsByCall.put(call, results);
    }
    if (!isOrdered) {
      return results;
    }
    List<Result> fitting =
        results.stream().filter(result -> result.solved.length == length(node)).toList();
    if (fitting.isEmpty()) {
      noteFailure(
          start,
          () ->
              "a goal, a cut or a negation in the rules for "
                  + Words.quoted(grammar.rule(first).mother().name())
                  + " at "
                  + grammar.rule(first).place().fileAndLine()
                  + " rules out the words from position "
                  + (start + 1));
    }
    return fitting;
  }

  private Value key(PrologTerm term, List<Struct> waiting) {
    return bindings.value(
        waiting.isEmpty() ? term : new Struct("", term, Struct.list(waiting, Struct.NIL)));
  }

  private Clause stored(PrologTerm term, List<Struct> waiting) {
    return bindings.store(term, new Struct("", waiting.toArray(PrologTerm[]::new)));
  }

  private boolean unify(PrologTerm first, PrologTerm second, int position) {
    if (bindings.unify(first, second)) {
      return true;
    }
    Struct violated = bindings.violated();
    if (violated != null && violated.place() != null) {
      noteFailure(position, () -> Machine.describe(violated, true, operators) + " fails");
    }
    return false;
  }

  /** Gives a phrase the bindings and the waiting goals of a result. */
  private boolean take(Result result, PrologTerm phrase, int position) {
    @Nullable PrologTerm[] variables = new PrologTerm[result.term.variables()];
    PrologTerm head = bindings.instance(result.term.head(), variables);
    Struct waiting = (Struct) bindings.instance(result.term.body(), variables);
    for (int at = 0; at < waiting.arity(); at++) {
      bindings.keepApart((Struct) waiting.argument(at));
    }
    return unify(head, phrase, position);
  }

  private List<Result> byRules(int node, int start, PrologTerm term) {
    List<int[]> uses = new ArrayList<>();
    for (int at = forest.newest(node); at != Forest.NONE; at = forest.older(at)) {
      for (int rule : rulesOf(at)) {
        uses.add(new int[] {rule, at});
      }
    }
    uses.sort(Comparator.comparingInt(use -> use[0]));
    Map<Value, Result> results = new LinkedHashMap<>();
    for (int[] use : uses) {
      Bindings.Mark mark = bindings.mark();
      Clause script = scriptOf(use[0]);
      @Nullable PrologTerm[] variables = new PrologTerm[script.variables()];
      if (unify(bindings.instance(script.head(), variables), term, start)) {
        proceed(
            new Use(
                use[0],
                term,
                (Struct) bindings.instance(script.body(), variables),
                new ArrayList<>(),
                start,
                mark,
                results),
            0,
            forest.left(use[1]),
            forest.right(use[1]),
            start);
      }
      bindings.undoTo(mark);
    }
    return List.copyOf(results.values());
  }

  /** The rules that make a cover of fragments have no arguments and no goals. */
  private Clause scriptOf(int rule) {
    if (rule < goals.scripts().size()
        && (rule != Grammar.TOP || !FragmentGrammar.isCover(grammar))) {
      return goals.scripts().get(rule);
    }
    List<Daughter> daughters = grammar.rule(rule).daughters();
    return new Clause(
        Struct.TRUE,
        new Struct(
            "",
            IntStream.range(0, daughters.size())
                .mapToObj(
                    at ->
                        new Struct(
                            daughters.get(at).element() instanceof Terminal
                                ? RuleGoals.WORD
                                : RuleGoals.PHRASE,
                            new Var(at, "")))
                .toArray(PrologTerm[]::new)),
        daughters.size());
  }

  /**
   * Runs a rule's steps from an index on. The next daughter is a node, and the rest a node or a
   * tail.
   */
  private void proceed(Use use, int index, int next, int rest, int position) {
    budget.allocate(1);
    if (index == use.steps.arity()) {
      record(use, position - use.start)
          .ways
          .add(
              new SolvedPhrase.Way(
                  use.rule,
                  grammar.rule(use.rule).isLexical() ? List.of() : List.copyOf(use.daughters)));
      return;
    }
    Struct step = (Struct) use.steps.argument(index);
    if (step.name().equals(RuleGoals.GOAL)) {
      boolean[] held = {false};
      machine.solve(
          step.argument(0),
          () -> {
            held[0] = true;
            proceed(use, index + 1, next, rest, position);
          });
      if (!held[0] && step.argument(0) instanceof Struct goal && goal.place() != null) {
        noteFailure(position, () -> Machine.describe(goal, true, operators) + " fails");
      }
    } else if (next == Forest.WORDS) {
      proceed(use, index + 1, next, rest, position + 1);
    } else if (step.name().equals(RuleGoals.WORD)) {
      Bindings.Mark mark = bindings.mark();
      if (step.arity() == 0 || unify(step.argument(0), words.get(position), position)) {
        goOn(use, index, SolvedPhrase.WORD, rest, position);
      }
      bindings.undoTo(mark);
    } else {
      for (Result result : results(next, position, step.argument(0))) {
        Bindings.Mark mark = bindings.mark();
        if (take(result, step.argument(0), position)) {
          goOn(use, index, result.solved, rest, position);
        }
        bindings.undoTo(mark);
      }
    }
  }

  private void goOn(Use use, int index, SolvedPhrase daughter, int rest, int position) {
    use.daughters.add(daughter);
    if (rest != Forest.NONE && forest.symbol(rest) == Forest.TAIL) {
      for (int at = forest.newest(rest); at != Forest.NONE; at = forest.older(at)) {
        proceed(use, index + 1, forest.left(at), forest.right(at), position + daughter.length);
      }
    } else {
      proceed(use, index + 1, rest, Forest.NONE, position + daughter.length);
    }
    use.daughters.remove(use.daughters.size() - 1);
  }

  private SolvedPhrase record(Use use, int length) {
    Value value = bindings.value(use.head);
    List<Struct> waiting = bindings.waitingFor(use.head, use.before);
    return use.results.computeIfAbsent(
            waiting.isEmpty() ? value : key(use.head, waiting),
            key -> {
              budget.allocate(ENTRIES_PER_STEP * sizeOf(key));
              return new Result(stored(use.head, waiting), new SolvedPhrase(value, length));
            })
        .solved;
  }

  private static int sizeOf(Value value) {
    int size = 1;
    for (Value part : Values.parts(value)) {
      size += sizeOf(part);
    }
    return size;
  }

  /**
   * Runs a nonterminal as Prolog does, over the words from a position, and returns each solution.
   */
  private List<Result> inOrder(int rule, int start, PrologTerm term) {
    Bindings.Mark mark = bindings.mark();
    Struct head = (Struct) goals.scripts().get(rule).head();
    bindings.unify(
        term,
        new Struct(
            head.name(),
            Stream.generate(bindings::newVariable).limit(head.arity()).toArray(PrologTerm[]::new)));
    Var tree = bindings.newVariable();
    List<Result> results = new ArrayList<>();
    machine.solve(
        RuleGoals.traced(
            (Struct) term.resolved(),
            tree,
            Struct.list(words.subList(start, words.size()), Struct.NIL),
            bindings.newVariable()),
        () ->
            results.add(
                new Result(
                    stored(term, bindings.waitingFor(term, mark)),
                    phraseOf((Struct) tree.resolved(), 0))));
    bindings.undoTo(mark);
    return results;
  }

  private SolvedPhrase phraseOf(Struct tree, int depth) {
    if (tree.arity() == 0) {
      return SolvedPhrase.WORD;
    }
    if (depth > budget.limits().termDepth() + DEPTH_PER_WORD * words.size()) {
      throw new LimitException("a tree grew deeper than " + depth + " levels (maxTermDepth)");
    }
    List<Integer> path = new ArrayList<>(List.of(((Num) tree.argument(0)).value().intValue()));
    List<SolvedPhrase> daughters = new ArrayList<>();
    for (PrologTerm leaf : requireNonNull(bindings.elements(tree.argument(2)))) {
      path.add(((Num) ((Struct) leaf).argument(0)).value().intValue());
      daughters.add(phraseOf((Struct) ((Struct) leaf).argument(1), depth + 1));
    }
    Integer rule = goals.ruleByPath().get(path);
    if (rule == null) {
      throw new LimitException("a rule that the start category does not reach has an error");
    }
    SolvedPhrase solved =
        new SolvedPhrase(
            bindings.value(tree.argument(1)),
            daughters.stream().mapToInt(daughter -> daughter.length).sum());
    budget.allocate(ENTRIES_PER_STEP * sizeOf(requireNonNull(solved.term)));
    solved.ways.add(
        new SolvedPhrase.Way(rule, grammar.rule(rule).isLexical() ? List.of() : daughters));
    return solved;
  }
}
