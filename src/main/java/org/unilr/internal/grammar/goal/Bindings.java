package org.unilr.internal.grammar.goal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.goal.PrologTerm.Num;
import org.unilr.internal.grammar.goal.PrologTerm.Struct;
import org.unilr.internal.grammar.goal.PrologTerm.Text;
import org.unilr.internal.grammar.goal.PrologTerm.Var;
import org.unilr.internal.grammar.value.Functors;
import org.unilr.internal.grammar.value.Numerals;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.LimitException;

/** Unifies, compares and copies terms within the limits, and undoes bindings by a trail. */
public final class Bindings {
  /** Above the numbers of a stored clause's variables. */
  private static final long FIRST_FRESH = 1L << 32;

  private final Budget budget;
  private final int mostDepth;
  private final List<Var> trail = new ArrayList<>();

  /** The goals of {@code dif/2} that could not be decided when they ran. */
  private final List<Struct> waiting = new ArrayList<>();

  private long stepsLeft;
  private long nextVariable = FIRST_FRESH;

  /** The memory that the current branch of the search holds, in forest entries. */
  private long held;

  /** A point to go back to. */
  public record Mark(int trailSize, int waiting, long held) {}

  public Bindings(Budget budget) {
    this(budget, Long.MAX_VALUE);
  }

  /** Also limits the steps, for work whose result must not depend on the clock. */
  public Bindings(Budget budget, long mostSteps) {
    this.budget = budget;
    stepsLeft = mostSteps;
    mostDepth = budget.limits().termDepth();
  }

  public Var newVariable() {
    return new Var(nextVariable++, "");
  }

  public Mark mark() {
    return new Mark(trail.size(), waiting.size(), held);
  }

  public void undoTo(Mark mark) {
    while (trail.size() > mark.trailSize) {
      trail.remove(trail.size() - 1).value = null;
    }
    while (waiting.size() > mark.waiting) {
      waiting.remove(waiting.size() - 1);
    }
    held = mark.held;
  }

  /** Notes a step of work that holds on to some memory until it is undone. */
  void hold(long entries) {
    held += entries;
    tick();
    budget.require(held);
  }

  long held() {
    return held;
  }

  private void tick() {
    budget.tick();
    if (--stepsLeft < 0) {
      throw new LimitException("a goal takes too many steps");
    }
  }

  void checkDepth(int depth) {
    tick();
    if (depth > mostDepth) {
      throw new LimitException("a term grew deeper than " + mostDepth + " levels (maxTermDepth)");
    }
  }

  /** After a failure some bindings remain, to be undone. */
  public boolean unify(PrologTerm first, PrologTerm second) {
    int bound = trail.size();
    return unify(first, second, 0) && (trail.size() == bound || violated() == null);
  }

  // Here and below, a loop takes the last argument, so that a long list needs no stack.
  @SuppressWarnings("ReferenceEquality")
  private boolean unify(PrologTerm first, PrologTerm second, int depth) {
    PrologTerm a = first.resolved();
    PrologTerm b = second.resolved();
    while (a != b && a instanceof Struct left && b instanceof Struct right) {
      checkDepth(depth);
      int last = left.arity() - 1;
      if (last != right.arity() - 1 || !left.name.equals(right.name)) {
        return false;
      }
      if (last < 0) {
        return true;
      }
      for (int i = 0; i < last; i++) {
        if (!unify(left.arguments[i], right.arguments[i], depth + 1)) {
          return false;
        }
      }
      a = left.argument(last);
      b = right.argument(last);
    }
    if (a == b) {
      return true;
    }
    if (a instanceof Var variable && !(b instanceof Var other && other.number > variable.number)) {
      return bind(variable, b);
    }
    return b instanceof Var variable ? bind(variable, a) : a.equals(b);
  }

  private boolean bind(Var variable, PrologTerm value) {
    assert variable.number >= FIRST_FRESH : "the variables of a stored clause are never bound";
    variable.value = value;
    return trail.add(variable);
  }

  /** Runs a goal of {@code dif/2}. If its sides may yet become the same, it waits for that. */
  public boolean keepApart(Struct goal) {
    if (isOpen(goal)) {
      hold(1);
      waiting.add(goal);
    }
    return !isViolated(goal);
  }

  private boolean isOpen(Struct goal) {
    Mark mark = mark();
    boolean unifies = unify(goal.arguments[0], goal.arguments[1], 0);
    undoTo(mark);
    return unifies;
  }

  private boolean isViolated(Struct goal) {
    tick();
    return compare(goal.arguments[0], goal.arguments[1], 0) == 0;
  }

  /** Returns a waiting goal whose sides have become the same, or null. */
  public @Nullable Struct violated() {
    for (int at = 0; at < waiting.size(); at++) {
      if (isViolated(waiting.get(at))) {
        return waiting.get(at);
      }
    }
    return null;
  }

  /** Returns the goals that wait for a term's variables, without those from before a mark. */
  public List<Struct> waitingFor(PrologTerm term, @Nullable Mark since) {
    int from = since == null ? 0 : since.waiting;
    if (from == waiting.size()) {
      return List.of();
    }
    Set<Var> variables = Set.copyOf(variablesOf(term));
    return List.copyOf(waiting.subList(from, waiting.size())).stream()
        .filter(goal -> variablesOf(goal).stream().anyMatch(variables::contains) && isOpen(goal))
        .toList();
  }

  /** Compares by the standard order of terms. */
  int compare(PrologTerm first, PrologTerm second, int depth) {
    PrologTerm a = first.resolved();
    PrologTerm b = second.resolved();
    while (a instanceof Struct left
        && b instanceof Struct right
        && left.arity() > 0
        && right.is(left.name, left.arity())) {
      checkDepth(depth);
      int last = left.arity() - 1;
      for (int i = 0; i < last; i++) {
        int order = compare(left.arguments[i], right.arguments[i], depth + 1);
        if (order != 0) {
          return order;
        }
      }
      a = left.argument(last);
      b = right.argument(last);
    }
    return rank(a) != rank(b) ? Integer.compare(rank(a), rank(b)) : compareAlike(a, b);
  }

  private static int rank(PrologTerm term) {
    return term instanceof Struct struct
        ? (struct.isNil() ? 3 : 4) + struct.arity()
        : term instanceof Text ? 2 : term instanceof Num ? 1 : 0;
  }

  private static int compareAlike(PrologTerm a, PrologTerm b) {
    if (a instanceof Num left && b instanceof Num right) {
      int order = Evaluator.compare(left.value(), right.value());
      return order != 0
          ? order
          : Boolean.compare(right.value() instanceof Double, left.value() instanceof Double);
    }
    return a instanceof Var left && b instanceof Var right
        ? Long.compare(left.number, right.number)
        : Arrays.compare(nameOf(a).codePoints().toArray(), nameOf(b).codePoints().toArray());
  }

  private static String nameOf(PrologTerm term) {
    return term instanceof Struct struct ? struct.name : ((Text) term).value();
  }

  /**
   * Returns a part of a stored clause with fresh variables, which the array keeps for the other
   * parts.
   */
  public PrologTerm instance(PrologTerm stored, @Nullable PrologTerm[] variables) {
    return copy(
        stored,
        variable -> {
          PrologTerm fresh = variables[(int) variable.number];
          if (fresh == null) {
            fresh = new Var(nextVariable++, variable.name);
            variables[(int) variable.number] = fresh;
          }
          return fresh;
        },
        0);
  }

  /** Returns a copy that later bindings, and their undoing, leave alone. */
  public Clause store(PrologTerm head, PrologTerm body) {
    Map<Var, Var> numbered = new HashMap<>();
    Function<Var, PrologTerm> numbering =
        variable -> numbered.computeIfAbsent(variable, key -> new Var(numbered.size(), key.name));
    return new Clause(copy(head, numbering, 0), copy(body, numbering, 0), numbered.size());
  }

  /** Returns a copy with fresh variables. */
  public PrologTerm copy(PrologTerm term) {
    if (!waitingFor(term, null).isEmpty()) {
      throw new GoalError("a term cannot be copied while dif/2 waits for its variables");
    }
    Map<Var, Var> fresh = new HashMap<>();
    return copy(term, variable -> fresh.computeIfAbsent(variable, key -> newVariable()), 0);
  }

  /** Returns the unbound variables, in the order of their first use. */
  public List<Var> variablesOf(PrologTerm term) {
    Set<Var> found = new LinkedHashSet<>();
    copy(
        term,
        variable -> {
          found.add(variable);
          return variable;
        },
        0);
    return List.copyOf(found);
  }

  private PrologTerm copy(PrologTerm term, Function<Var, PrologTerm> replacement, int depth) {
    PrologTerm[] whole = new PrologTerm[1];
    PrologTerm[] target = whole;
    PrologTerm rest = term.resolved();
    while (rest instanceof Struct struct && !struct.isGround) {
      checkDepth(depth);
      hold(2 + struct.arity() / 2);
      PrologTerm[] arguments = new PrologTerm[struct.arity()];
      for (int i = 0; i < arguments.length - 1; i++) {
        arguments[i] = copy(struct.arguments[i], replacement, depth + 1);
      }
      target[target.length - 1] = new Struct(struct.name, arguments, struct.place, false);
      target = arguments;
      rest = struct.argument(arguments.length - 1);
    }
    target[target.length - 1] = rest instanceof Var variable ? replacement.apply(variable) : rest;
    return whole[0];
  }

  /** Returns the elements of a list, or null if the term is not a whole one. */
  public @Nullable List<PrologTerm> elements(PrologTerm list) {
    List<PrologTerm> elements = new ArrayList<>();
    PrologTerm rest = list.resolved();
    while (rest instanceof Struct cell && cell.is(Struct.CONS, 2)) {
      hold(1);
      elements.add(cell.argument(0));
      rest = cell.argument(1);
    }
    return rest.isNil() ? elements : null;
  }

  List<PrologTerm> requireElements(PrologTerm list) {
    List<PrologTerm> elements = elements(list);
    if (elements == null) {
      throw GoalError.expected("a list", list);
    }
    return elements;
  }

  /** Returns a term as a value. Terms that differ only in their variables give equal values. */
  public Value value(PrologTerm term) {
    Map<Var, Value> named = new HashMap<>();
    return value(
        term,
        variable ->
            named.computeIfAbsent(
                variable, key -> new Variable(Variable.INSTANCE + "v" + named.size())),
        0);
  }

  /** Returns a term as a value, whose variables have the names that the file gave them. */
  public Value written(PrologTerm term, boolean namesAreUnique) {
    return value(
        term,
        variable ->
            new Variable(
                namesAreUnique && variable.name.matches("[^_].*")
                    ? variable.name
                    : variable.name + Variable.INSTANCE + "v" + variable.number),
        0);
  }

  private Value value(PrologTerm term, Function<Var, Value> variables, int depth) {
    checkDepth(depth);
    hold(1);
    PrologTerm known = term.resolved();
    if (known instanceof Var variable) {
      return variables.apply(variable);
    }
    if (known instanceof Num number) {
      return new Atom(Value.Kind.NUMBER, Numerals.text(number.value()));
    }
    if (!(known instanceof Struct struct)) {
      return new Atom(Value.Kind.STRING, ((Text) known).value());
    }
    if (struct.arity() == 0) {
      return struct.isNil() ? Atom.EMPTY_LIST : Atom.symbol(struct.name);
    }
    if (Functors.isReserved(struct.name) && !struct.is(Functors.APPLY, 2)) {
      throw new LimitException("the functor " + struct.name + " is reserved");
    }
    List<Value> arguments = new ArrayList<>(struct.arity());
    for (PrologTerm argument : struct.arguments) {
      arguments.add(value(argument, variables, depth + 1));
    }
    return new Compound(struct.is(Struct.CONS, 2) ? Functors.CONS : struct.name, arguments);
  }
}
