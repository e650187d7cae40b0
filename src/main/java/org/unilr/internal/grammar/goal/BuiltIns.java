package org.unilr.internal.grammar.goal;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.goal.PrologTerm.Num;
import org.unilr.internal.grammar.goal.PrologTerm.Struct;
import org.unilr.internal.grammar.goal.PrologTerm.Text;
import org.unilr.internal.grammar.goal.PrologTerm.Var;

/** The built-in predicates that have one solution at most. The others are written in Prolog. */
final class BuiltIns {
  /** Runs a goal, and tells whether it succeeds. */
  interface BuiltIn {
    boolean run(Struct goal, Bindings bindings);
  }

  private static final Map<String, BuiltIn> BY_INDICATOR = new HashMap<>();

  static {
    BY_INDICATOR.put("fail/0", (goal, bindings) -> false);
    BY_INDICATOR.put("=/2", (goal, bindings) -> bindings.unify(goal.argument(0), goal.argument(1)));
    BY_INDICATOR.put("dif/2", (goal, bindings) -> bindings.keepApart(goal));
    type("var", term -> term instanceof Var);
    type("nonvar", term -> !(term instanceof Var));
    type("atom", term -> term instanceof Struct struct && struct.arity() == 0 && !term.isNil());
    type("compound", term -> term instanceof Struct struct && struct.arity() > 0);
    type("callable", term -> term instanceof Struct && !term.isNil());
    type("atomic", PrologTerm::isAtomic);
    type("number", term -> term instanceof Num);
    type("integer", term -> term instanceof Num number && number.value() instanceof BigInteger);
    type("float", term -> term instanceof Num number && number.value() instanceof Double);
    type("string", term -> term instanceof Text);
    BY_INDICATOR.put("is_list/1", (goal, bindings) -> bindings.elements(goal.argument(0)) != null);
    comparison("==", "=:=", order -> order == 0);
    comparison("\\==", "=\\=", order -> order != 0);
    comparison("@<", "<", order -> order < 0);
    comparison("@>", ">", order -> order > 0);
    comparison("@=<", "=<", order -> order <= 0);
    comparison("@>=", ">=", order -> order >= 0);
    function(
        "is/2", 0, (goal, bindings) -> new Num(Evaluator.evaluate(goal.argument(1), bindings, 0)));
    function("copy_term/2", 1, (goal, bindings) -> bindings.copy(goal.argument(0)));
    function(
        "term_variables/2",
        1,
        (goal, bindings) -> Struct.list(bindings.variablesOf(goal.argument(0)), Struct.NIL));
    function("msort/2", 1, (goal, bindings) -> sorted(goal, bindings, term -> term));
    function("keysort/2", 1, (goal, bindings) -> sorted(goal, bindings, BuiltIns::key));
    BY_INDICATOR.put("=../2", BuiltIns::univ);
    BY_INDICATOR.put(
        "$error/1",
        (goal, bindings) -> {
          throw new GoalError(Texts.of(goal.argument(0), bindings));
        });
    BY_INDICATOR.putAll(Texts.BUILT_INS);
  }

  private BuiltIns() {}

  static @Nullable BuiltIn named(String indicator) {
    return BY_INDICATOR.get(indicator);
  }

  private static void type(String name, Predicate<PrologTerm> test) {
    BY_INDICATOR.put(name + "/1", (goal, bindings) -> test.test(goal.argument(0)));
  }

  private static void comparison(String ofTerms, String ofNumbers, IntPredicate test) {
    BY_INDICATOR.put(
        ofTerms + "/2",
        (goal, bindings) -> test.test(bindings.compare(goal.argument(0), goal.argument(1), 0)));
    BY_INDICATOR.put(
        ofNumbers + "/2",
        (goal, bindings) ->
            test.test(
                Evaluator.compare(
                    Evaluator.evaluate(goal.argument(0), bindings, 0),
                    Evaluator.evaluate(goal.argument(1), bindings, 0))));
  }

  private static void function(
      String indicator, int result, BiFunction<Struct, Bindings, PrologTerm> function) {
    BY_INDICATOR.put(
        indicator,
        (goal, bindings) -> bindings.unify(goal.argument(result), function.apply(goal, bindings)));
  }

  private static PrologTerm key(PrologTerm pair) {
    if (pair instanceof Struct struct && struct.is("-", 2)) {
      return struct.argument(0);
    }
    throw GoalError.expected("a pair", pair);
  }

  private static PrologTerm sorted(Struct goal, Bindings bindings, UnaryOperator<PrologTerm> key) {
    List<PrologTerm> elements = bindings.requireElements(goal.argument(0));
    elements.sort(Comparator.comparing(key, (a, b) -> bindings.compare(a, b, 0)));
    return Struct.list(elements, Struct.NIL);
  }

  private static boolean univ(Struct goal, Bindings bindings) {
    PrologTerm term = goal.argument(0);
    if (!(term instanceof Var)) {
      PrologTerm[] parts = term instanceof Struct struct ? struct.arguments : new PrologTerm[0];
      PrologTerm name = term instanceof Struct struct ? new Struct(struct.name) : term;
      bindings.hold(2L * parts.length);
      return bindings.unify(
          goal.argument(1), new Struct(Struct.CONS, name, Struct.list(List.of(parts), Struct.NIL)));
    }
    List<PrologTerm> parts = bindings.requireElements(goal.argument(1));
    PrologTerm first = parts.isEmpty() ? term : parts.remove(0);
    if (first instanceof Struct name && name.arity() == 0) {
      return bindings.unify(term, new Struct(name.name, parts.toArray(PrologTerm[]::new)));
    }
    if (!parts.isEmpty() || first instanceof Var || first instanceof Struct) {
      throw GoalError.expected("an atom", first);
    }
    return bindings.unify(term, first);
  }
}
