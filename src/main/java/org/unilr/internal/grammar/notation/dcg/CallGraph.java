package org.unilr.internal.grammar.notation.dcg;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.unilr.internal.grammar.goal.Clause;
import org.unilr.internal.grammar.goal.Program;
import org.unilr.internal.grammar.goal.PrologTerm;
import org.unilr.internal.grammar.goal.PrologTerm.Struct;
import org.unilr.internal.support.text.Words;

/** Follows goals through a program's clauses, without running them. */
final class CallGraph {
  /**
   * For each argument of a built-in, how many arguments it is called with, or a dash if it is not
   * called.
   */
  private static final Map<String, String> CALLED = new HashMap<>();

  static {
    declare("00", ",/2 ;/2 |/2 ->/2 *->/2 forall/2");
    declare(
        "0", "\\+/1 not/1 once/1 ignore/1 $distinct/1 initialization/1 initialization/2 time/1");
    declare("-0", "findall/3 findall/4 bagof/3 setof/3 aggregate_all/3 ^/2 :/2");
    declare("1", "include/3 exclude/3");
    declare("3", "foldl/4");
    declare("0-0", "catch/3");
    for (int arity = 1; arity <= 9; arity++) {
      declare(String.valueOf(arity - 1), "call/" + arity + " maplist/" + arity);
    }
  }

  private final Program program;

  /** The program's own predicates that have been reached. */
  final Set<String> reached = new HashSet<>();

  CallGraph(Program program) {
    this.program = program;
  }

  private static void declare(String arguments, String indicators) {
    Words.split(indicators).forEach(indicator -> CALLED.put(indicator, arguments));
  }

  /**
   * Returns the calls of other predicates than the program's own that a goal leads to, and no
   * earlier one has.
   */
  List<Struct> outsideCalls(PrologTerm goal) {
    List<Struct> found = new ArrayList<>();
    Deque<PrologTerm> open = new ArrayDeque<>(List.of(goal));
    while (!open.isEmpty()) {
      if (open.poll() instanceof Struct call) {
        List<Clause> clauses = program.clausesOf(call.indicator());
        if (clauses == null) {
          found.add(call);
          open.addAll(inner(call));
        } else if (reached.add(call.indicator())) {
          clauses.forEach(clause -> open.add(clause.body()));
        }
      }
    }
    return found;
  }

  private static List<PrologTerm> inner(Struct call) {
    if (call.is("phrase", 2) || call.is("phrase", 3)) {
      return Body.of(call.argument(0), Set.of(), new int[1])
          .steps()
          .filter(step -> step instanceof Body.Phrase || step instanceof Body.Goal)
          .map(step -> withMore(step.term(), step instanceof Body.Phrase ? 2 : 0))
          .toList();
    }
    String called = CALLED.getOrDefault(call.indicator(), "");
    return IntStream.range(0, called.length())
        .filter(at -> called.charAt(at) != '-')
        .mapToObj(at -> withMore(call.argument(at), called.charAt(at) - '0'))
        .toList();
  }

  private static PrologTerm withMore(PrologTerm goal, int count) {
    return goal instanceof Struct struct && count > 0
        ? struct.extended(
            struct.name(), Collections.nCopies(count, Struct.NIL).toArray(PrologTerm[]::new))
        : goal;
  }
}
