package org.unilr.internal.interpret.intents;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Declarations;
import org.unilr.internal.grammar.value.Functors;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Structure;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.support.collect.Numbering;
import org.unilr.internal.support.limit.Budget;

/** A slot's pattern, compiled to a backtracking matcher. Immutable. */
final class SlotPattern {
  /** The distance of a match whose pattern has no {@code $within}. */
  static final int DIRECT = -1;

  /** The terms of one meaning, and the state of a search through them. */
  static final class Search {
    private final List<Value> terms = new ArrayList<>();
    private final Map<String, List<Value>> termsByFunctor = new HashMap<>();
    private final @Nullable Value[] bindings;
    private final Budget budget;

    /** What a conjunction in the pattern has matched of a longer one. */
    private @Nullable Value matchedMembers;

    @Nullable Value marked;

    /**
     * The term in which the marked part was found: all of a conjunction that it is some members of.
     */
    @Nullable Value markedWhole;

    int distance = DIRECT;

    Search(Value meaning, int variables, Budget budget) {
      this.budget = budget;
      bindings = new Value[variables];
      index(meaning, false);
    }

    Set<String> functors() {
      return termsByFunctor.keySet();
    }

    private void index(Value term, boolean inConjunction) {
      boolean isConjunction = term instanceof Compound compound && compound.is(Functors.AND, 2);
      if (term instanceof Compound compound && !(isConjunction && inConjunction)) {
        terms.add(term);

        termsByFunctor.computeIfAbsent(compound.functor(), name -> new ArrayList<>(2)).add(term);
      }
      if (term instanceof Compound || term instanceof Structure) {
        for (Value part : Values.parts(term)) {
          index(part, isConjunction);
        }
      }
    }
  }

  /** Runs a continuation for each way in which a term matches. */
  private interface Test {
    void match(Value term, Search search, Runnable next);
  }

  /** A conjunct, with the functors that its terms can have: none if they can have any. */
  private record Conjunct(Test test, List<String> functors, boolean negated) {}

  final String name;
  private final Numbering<Variable> variables = new Numbering<>();
  private final List<Conjunct> conjuncts = new ArrayList<>();

  /** A meaning that has no functor of one of these sets cannot match. */
  final Set<List<String>> needs = new LinkedHashSet<>();

  SlotPattern(String name, Value pattern) {
    this.name = name;
    Values.conjuncts(pattern).forEach(this::addConjunct);
  }

  int variableCount() {
    return variables.size();
  }

  /** Returns what each variable is bound to, during a match. */
  Map<Variable, Value> bindings(Search search) {
    Map<Variable, Value> bound = new LinkedHashMap<>();
    for (int number = 0; number < variables.size(); number++) {
      Value value = search.bindings[number];
      if (value != null) {
        bound.put(variables.get(number), value);
      }
    }
    return bound;
  }

  private void addConjunct(Value pattern) {
    if (pattern instanceof Compound no && no.is(Declarations.Slot.NO, 1)) {
      conjuncts.add(new Conjunct(compile(no.argument(0)), functors(no.argument(0), false), true));
    } else {
      conjuncts.add(new Conjunct(compile(pattern), functors(pattern, false), false));
      addNeeds(pattern);
    }
  }

  /** Returns functors of which a match has one somewhere: of alternatives, each one's innermost. */
  private static List<String> inside(Value pattern) {
    if (!(pattern instanceof Compound either) || !either.is(Declarations.Slot.EITHER, 2)) {
      return functors(pattern, false);
    }
    return eitherOf(innermost(either.argument(0)), innermost(either.argument(1)));
  }

  /** An alternative that can have any functor lets the whole have any. */
  private static List<String> eitherOf(List<String> left, List<String> right) {
    return left.isEmpty() || right.isEmpty()
        ? List.of()
        : Stream.concat(left.stream(), right.stream()).distinct().toList();
  }

  private static List<String> innermost(Value pattern) {
    List<String> found = inside(pattern);
    if (pattern instanceof Compound compound && !compound.is(Declarations.Slot.EITHER, 2)) {
      for (Value argument : compound.arguments()) {
        List<String> deeper = innermost(argument);
        found = deeper.isEmpty() ? found : deeper;
      }
    }
    return found;
  }

  private void addNeeds(Value pattern) {
    List<String> inside = inside(pattern);
    if (!inside.isEmpty()) {
      needs.add(inside);
    }
    if (pattern instanceof Compound compound && !compound.is(Declarations.Slot.EITHER, 2)) {
      compound.arguments().forEach(this::addNeeds);
    }
  }

  private static List<String> functors(Value pattern, boolean applied) {
    if (!(pattern instanceof Compound compound)) {
      return applied && pattern instanceof Atom atom ? List.of(atom.name()) : List.of();
    }
    return switch (compound.functor()) {
      case Declarations.Slot.MARK -> functors(compound.argument(0), applied);
      case Functors.APPLY -> functors(compound.argument(0), true);
      case Declarations.Slot.WITHIN -> List.of();
      case Declarations.Slot.EITHER ->
          eitherOf(
              functors(compound.argument(0), applied), functors(compound.argument(1), applied));
      default -> List.of(compound.functor());
    };
  }

  /** Runs an action for each match, with the marked part and the distance in the search. */
  void forEachMatch(Search search, Runnable found) {
    matchFrom(0, search, found);
  }

  private void matchFrom(int index, Search search, Runnable found) {
    if (index == conjuncts.size()) {
      found.run();
      return;
    }
    search.budget.tick();
    Conjunct conjunct = conjuncts.get(index);
    boolean[] matched = {false};
    Runnable next =
        conjunct.negated ? () -> matched[0] = true : () -> matchFrom(index + 1, search, found);
    if (conjunct.functors.isEmpty()) {
      search.terms.forEach(term -> conjunct.test.match(term, search, next));
    }
    for (String functor : conjunct.functors) {
      for (Value term : search.termsByFunctor.getOrDefault(functor, List.of())) {
        conjunct.test.match(term, search, next);
      }
    }
    if (conjunct.negated && !matched[0]) {
      matchFrom(index + 1, search, found);
    }
  }

  private Test compile(Value pattern) {
    if (pattern instanceof Variable variable) {
      return variable(variables.number(variable));
    }
    if (!(pattern instanceof Compound compound)) {
      return (term, search, next) -> {
        if (pattern.equals(term)) {
          next.run();
        }
      };
    }
    return switch (compound.functor()) {
      case Declarations.Slot.MARK -> mark(compile(compound.argument(0)));
      case Functors.AND ->
          conjunction(Values.conjuncts(compound).stream().map(this::compile).toList());
      case Declarations.Slot.EITHER ->
          either(compound.arguments().stream().map(this::compile).toList());
      case Declarations.Slot.WITHIN -> {
        Test inner = compile(compound.argument(0));
        yield (term, search, next) ->
            within(inner, term, Math.max(0, search.distance), search, next);
      }
      default -> application(compound);
    };
  }

  private static Test variable(int number) {
    return (term, search, next) -> {
      if (search.bindings[number] == null) {
        search.bindings[number] = term;
        next.run();
        search.bindings[number] = null;
      } else if (term.equals(search.bindings[number])) {
        next.run();
      }
    };
  }

  private static Test mark(Test inner) {
    return (term, search, next) -> {
      inner.match(
          term,
          search,
          () -> {
            search.markedWhole = term;
            search.marked =
                search.matchedMembers != null && Values.conjuncts(term).size() > 1
                    ? search.matchedMembers
                    : term;
            next.run();
          });
    };
  }

  /** Each test must match a member of a conjunction, in any order. */
  private static Test conjunction(List<Test> tests) {
    return (term, search, next) ->
        matchMembers(tests, Values.conjuncts(term), new Value[tests.size()], 0, search, next);
  }

  private static void matchMembers(
      List<Test> tests,
      List<Value> members,
      Value[] matched,
      int index,
      Search search,
      Runnable next) {
    if (index == tests.size()) {
      search.matchedMembers = new Compound(Functors.AND, matched);
      next.run();
      search.matchedMembers = null;
      return;
    }
    for (Value member : members) {
      search.budget.tick();
      matched[index] = member;
      tests
          .get(index)
          .match(
              member, search, () -> matchMembers(tests, members, matched, index + 1, search, next));
    }
  }

  private static Test either(List<Test> options) {
    return (term, search, next) -> options.forEach(option -> option.match(term, search, next));
  }

  private static void within(Test inner, Value term, int distance, Search search, Runnable next) {
    search.budget.tick();
    int before = search.distance;
    search.distance = distance;
    inner.match(term, search, next);
    search.distance = before;
    for (Value part : Values.parts(term)) {
      within(inner, part, distance + 1, search, next);
    }
  }

  private Test application(Compound pattern) {
    List<Test> arguments = new ArrayList<>();
    Value head = pattern;
    while (head instanceof Compound applied && applied.is(Functors.APPLY, 2)) {
      arguments.add(0, compile(applied.argument(1)));
      head = applied.argument(0);
    }
    if (arguments.isEmpty()) {
      pattern.arguments().forEach(argument -> arguments.add(compile(argument)));
      return (term, search, next) -> {
        if (term instanceof Compound found && found.is(pattern.functor(), arguments.size())) {
          matchArguments(arguments, found, 0, search, next);
        }
      };
    }
    Test functor = compile(head);
    return (term, search, next) -> {
      if (term instanceof Compound found && found.arguments().size() == arguments.size()) {
        functor.match(
            new Atom(Value.Kind.SYMBOL, found.functor(), found.span()),
            search,
            () -> matchArguments(arguments, found, 0, search, next));
      }
    };
  }

  private static void matchArguments(
      List<Test> tests, Compound term, int index, Search search, Runnable next) {
    tests
        .get(index)
        .match(
            term.argument(index),
            search,
            index + 1 == tests.size()
                ? next
                : () -> matchArguments(tests, term, index + 1, search, next));
  }
}
