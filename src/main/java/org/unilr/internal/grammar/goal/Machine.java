package org.unilr.internal.grammar.goal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.goal.PrologTerm.Struct;
import org.unilr.internal.grammar.value.Functors;
import org.unilr.internal.grammar.value.Operators;
import org.unilr.internal.grammar.value.StandardPrinter;
import org.unilr.internal.support.diagnostic.Place;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.limit.Limits;

/** Solves goals depth first, in Prolog's order. Recursion in a goal takes no Java stack. */
public final class Machine {
  /** What the machine runs itself, and no file can define. */
  public static final Set<String> CONTROL =
      Set.of("true/0", "!/0", ",/2", ";/2", "|/2", "->/2", "*->/2", "\\+/1", ":/2", "findall/3");

  private static final Set<String> BRANCHING = Set.of(",/2", ";/2", "|/2", "->/2", "*->/2");
  private static final int LONGEST_GOAL_SHOWN = 120;

  /**
   * A goal, and what follows it.
   *
   * @param barrier how many choices a cut leaves
   * @param caller the innermost goal that a file spells out, for messages
   * @param inLibrary whether a name means the library's predicate before the grammar's own
   */
  private record Frame(
      PrologTerm goal,
      int barrier,
      @Nullable Struct caller,
      boolean inLibrary,
      @Nullable Frame next) {
    Frame then(PrologTerm other, int cutsTo, @Nullable Frame after) {
      return new Frame(other, cutsTo, caller, inLibrary, after);
    }
  }

  /** A way to go on after a failure: a frame, or further clauses for its goal. */
  private record Choice(Bindings.Mark mark, Frame frame, @Nullable Call call, int clause) {}

  private record Call(Struct goal, List<Clause> clauses, boolean inLibrary) {}

  private static final Frame FAILED = new Frame(Struct.FAIL, 0, null, true, null);
  private static final Frame SOLVED = new Frame(Struct.TRUE, 0, null, true, null);
  private static final Struct CUT = new Struct("!");

  private final Program program;
  private final Program library;
  private final Operators operators;
  private final Bindings bindings;
  private final boolean logicOnly;
  private int nesting;

  /**
   * Makes a machine for one thread.
   *
   * @param logicOnly whether to refuse every step whose result could change if the goal had more of
   *     its arguments, such as a cut or {@code var/1}
   */
  public Machine(
      Program program, Program library, Operators operators, Bindings bindings, boolean logicOnly) {
    this.program = program;
    this.library = library;
    this.operators = operators;
    this.bindings = bindings;
    this.logicOnly = logicOnly;
  }

  public static boolean isBuiltIn(String indicator) {
    return CONTROL.contains(indicator)
        || indicator.matches("call/[1-9]")
        || BuiltIns.named(indicator) != null;
  }

  /**
   * Runs an action under the bindings of each solution in turn, and then undoes them all.
   *
   * @throws LimitException at a limit, or where Prolog raises an error
   */
  public void solve(PrologTerm goal, Runnable action) {
    solve(new Frame(goal, 0, null, false, SOLVED), action);
  }

  @SuppressWarnings("ReferenceEquality")
  private void solve(Frame first, Runnable action) {
    Bindings.Mark start = bindings.mark();
    List<Choice> choices = new ArrayList<>();
    Frame frame = first;
    while (frame != FAILED || !choices.isEmpty()) {
      if (frame == SOLVED) {
        action.run();
        frame = FAILED;
        continue;
      }
      Choice choice = frame == FAILED ? choices.remove(choices.size() - 1) : null;
      try {
        frame = choice == null ? step(frame, choices) : retry(choice, choices);
      } catch (GoalError e) {
        throw blamed(
            new LimitException(e.getMessage() + ""), choice == null ? frame : choice.frame, true);
      } catch (LimitException e) {
        throw blamed(e, choice == null ? frame : choice.frame, false);
      }
    }
    bindings.undoTo(start);
  }

  private LimitException blamed(LimitException error, Frame frame, boolean withValues) {
    Struct goal =
        frame.goal.resolved() instanceof Struct own && own.place != null ? own : frame.caller;
    return goal == null ? error : error.inRule(describe(goal, withValues, operators));
  }

  /**
   * Names a goal and its place for a message, with the values that its variables have or as it is
   * written.
   */
  public static String describe(Struct goal, boolean withValues, Operators operators) {
    Place place = requireNonNull(goal.place);
    String text = place.text().replaceAll("\\s+", " ");
    try {
      if (withValues && !Functors.isReserved(goal.name)) {
        Budget small =
            new Budget(new Limits(0, Limits.NONE, LONGEST_GOAL_SHOWN, LONGEST_GOAL_SHOWN));
        text = new StandardPrinter(operators).text(new Bindings(small).written(goal, false));
      }
    } catch (LimitException tooLarge) {
      return describe(goal, false, operators);
    }
    return "the goal "
        + (text.length() > LONGEST_GOAL_SHOWN
            ? text.substring(0, LONGEST_GOAL_SHOWN) + "..."
            : text)
        + " at "
        + place;
  }

  private Frame retry(Choice choice, List<Choice> choices) {
    bindings.undoTo(choice.mark);
    return choice.call == null
        ? choice.frame
        : resolve(choice.call, choice.clause, choice.frame, choices);
  }

  private Frame step(Frame frame, List<Choice> choices) {
    bindings.hold(2);
    Frame next = requireNonNull(frame.next);
    if (!(frame.goal instanceof Struct goal)) {
      return call(frame.goal.resolved(), new PrologTerm[0], frame, choices);
    }
    PrologTerm[] parts = goal.arguments;
    return switch (goal.indicator()) {
      case "true/0" -> next;
      case "fail/0" -> FAILED;
      case "=/2" -> bindings.unify(parts[0], parts[1]) ? next : FAILED;
      case ",/2" -> frame.then(parts[0], frame.barrier, frame.then(parts[1], frame.barrier, next));
      case ":/2" -> frame.then(parts[1], frame.barrier, next);
      case ";/2", "|/2" -> either(parts[0], parts[1], frame, choices);
      case "->/2", "*->/2" -> either(goal, Struct.FAIL, frame, choices);
      case "\\+/1" -> either(new Struct("->", parts[0], Struct.FAIL), Struct.TRUE, frame, choices);
      case "!/0" -> {
        requireMoreThanLogic();
        choices.subList(Math.min(frame.barrier, choices.size()), choices.size()).clear();
        yield next;
      }
      case "$drop/0" -> {
        if (goal.place != null) {
          throw GoalError.expected("a goal", goal);
        }
        // The condition of *-> has held, so its else branch goes, and its own choices stay.
        choices.set(frame.barrier, new Choice(choices.get(frame.barrier).mark, FAILED, null, 0));
        yield next;
      }
      case "findall/3" -> findAll(goal, frame) ? next : FAILED;
      default ->
          goal.name.equals("call") && parts.length > 0
              ? call(goal.argument(0), Arrays.copyOfRange(parts, 1, parts.length), frame, choices)
              : predicate(goal, frame, choices);
    };
  }

  private void requireMoreThanLogic() {
    if (logicOnly) {
      throw new GoalError("the result depends on when the goal runs");
    }
  }

  private Frame either(PrologTerm first, PrologTerm second, Frame frame, List<Choice> choices) {
    int before = choices.size();
    choices.add(
        new Choice(bindings.mark(), frame.then(second, frame.barrier, frame.next), null, 0));
    if (!(first instanceof Struct branch) || !(branch.is("->", 2) || branch.is("*->", 2))) {
      return frame.then(first, frame.barrier, frame.next);
    }
    requireMoreThanLogic();
    Frame then = frame.then(branch.arguments[1], frame.barrier, frame.next);
    return frame.then(
        branch.arguments[0],
        before + 1,
        frame.then(branch.is("->", 2) ? CUT : new Struct("$drop"), before, then));
  }

  private Frame call(PrologTerm target, PrologTerm[] more, Frame frame, List<Choice> choices) {
    PrologTerm plain =
        target instanceof Struct qualified && qualified.is(":", 2) ? qualified.argument(1) : target;
    if (!(plain instanceof Struct goal) || goal.is("$drop", 0) || goal.isNil()) {
      throw GoalError.expected("a goal", plain);
    }
    return new Frame(
        spelt(goal.extended(goal.name, more), 0),
        choices.size(),
        callerOf(frame),
        false,
        frame.next);
  }

  /**
   * Fills in the parts of a control construct that are known when it is called. A cut or a
   * condition among them then counts as if it were written there.
   */
  private PrologTerm spelt(PrologTerm goal, int depth) {
    if (!(goal.resolved() instanceof Struct control) || !BRANCHING.contains(control.indicator())) {
      return goal.resolved();
    }
    bindings.checkDepth(depth);
    bindings.hold(2);
    PrologTerm[] parts = {
      spelt(control.arguments[0], depth + 1), spelt(control.arguments[1], depth + 1)
    };
    return new Struct(control.name, parts, control.place);
  }

  private static @Nullable Struct callerOf(Frame frame) {
    return frame.goal instanceof Struct goal && goal.place != null ? goal : frame.caller;
  }

  private boolean findAll(Struct goal, Frame frame) {
    requireMoreThanLogic();
    bindings.checkDepth(4 * ++nesting);
    List<PrologTerm> found = new ArrayList<>();
    long[] size = {0};
    solve(
        new Frame(spelt(goal.arguments[1], 0), 0, callerOf(frame), false, SOLVED),
        () -> {
          long before = bindings.held();
          found.add(bindings.copy(goal.arguments[0]));
          size[0] += 2 + bindings.held() - before;
          bindings.hold(size[0]);
        });
    nesting--;
    bindings.hold(size[0]);
    return bindings.unify(goal.arguments[2], Struct.list(found, Struct.NIL));
  }

  private Frame predicate(Struct goal, Frame frame, List<Choice> choices) {
    List<Clause> own = frame.inLibrary ? null : program.candidates(goal);
    List<Clause> clauses = own != null ? own : library.candidates(goal);
    if (clauses != null) {
      return resolve(new Call(goal, clauses, own == null), 0, frame, choices);
    }
    BuiltIns.BuiltIn builtIn = BuiltIns.named(goal.indicator());
    if (builtIn == null) {
      throw new GoalError(SideEffects.whyMissing(goal.name, goal.arity()));
    }
    requireMoreThanLogic();
    return builtIn.run(goal, bindings) ? requireNonNull(frame.next) : FAILED;
  }

  private Frame resolve(Call call, int from, Frame frame, List<Choice> choices) {
    int barrier = choices.size();
    Bindings.Mark mark = bindings.mark();
    for (int at = from; at < call.clauses.size(); at++) {
      Clause clause = call.clauses.get(at);
      @Nullable PrologTerm[] variables = new PrologTerm[clause.variables()];
      if (bindings.unify(bindings.instance(clause.head(), variables), call.goal)) {
        if (at + 1 < call.clauses.size()) {
          choices.add(new Choice(mark, frame, call, at + 1));
        }
        return new Frame(
            bindings.instance(clause.body(), variables),
            barrier,
            callerOf(frame),
            call.inLibrary,
            frame.next);
      }
      bindings.undoTo(mark);
    }
    return FAILED;
  }
}
