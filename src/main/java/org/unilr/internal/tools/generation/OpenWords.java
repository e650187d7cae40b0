package org.unilr.internal.tools.generation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unilr.internal.engine.compiled.CompiledGrammar;
import org.unilr.internal.grammar.goal.Bindings;
import org.unilr.internal.grammar.goal.Clause;
import org.unilr.internal.grammar.goal.Machine;
import org.unilr.internal.grammar.goal.PrologTerm;
import org.unilr.internal.grammar.goal.PrologTerm.Struct;
import org.unilr.internal.grammar.goal.RuleGoals;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.grammar.value.Operators;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.input.lexicon.WordExamples;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.limit.Limits;
import org.unilr.internal.support.text.InputWord;

/** Finds words for a terminal that does not spell one out. */
final class OpenWords {
  private static final int MOST_STEPS = 200_000;
  private static final List<String> ANY = List.of(WordExamples.ANY_WORD, "1", "2");

  private final CompiledGrammar compiled;
  private final Grammar grammar;
  private final Map<List<Integer>, List<String>> wordsByPlace = new HashMap<>();
  private final Lazy<List<String>> atoms = new Lazy<>(this::collectAtoms);

  OpenWords(CompiledGrammar compiled) {
    this.compiled = compiled;
    grammar = compiled.grammar();
  }

  List<String> of(Terminal word, int rule, int dot) {
    if (word.word() != null || word.capture() == null) {
      return compiled.examples().of(word);
    }
    return wordsByPlace.computeIfAbsent(
        List.of(rule, dot),
        key -> {
          List<String> lookedUp = lookedUp(rule, dot);
          if (!lookedUp.isEmpty()) {
            return lookedUp;
          }
          // A captured word is a value, which features elsewhere may have to equal.
          Budget budget = Budget.uninterruptible(Limits.DEFAULT);
          return Stream.of(
                  compiled.examples().of(word),
                  atoms.get(),
                  grammar.declarations().goals() == null ? List.<String>of() : ANY)
              .flatMap(List::stream)
              .distinct()
              .filter(
                  text -> compiled.lexicon().known().mayMatch(word, new InputWord(text), budget))
              .toList();
        });
  }

  private List<String> collectAtoms() {
    Set<String> found = new LinkedHashSet<>();
    Deque<Value> open =
        grammar.rules().stream()
            .flatMap(rule -> rule.categories().stream())
            .flatMap(category -> category.features().values().stream())
            .collect(Collectors.toCollection(ArrayDeque::new));
    while (!open.isEmpty()) {
      Value value = open.remove();
      if (value instanceof Atom atom && atom.kind() != Value.Kind.RESERVED) {
        found.add(atom.name());
      }
      open.addAll(Values.parts(value));
    }
    return List.copyOf(found);
  }

  /**
   * Returns what the goals of a DCG's rule make of one of its words, if they are run without it.
   */
  private List<String> lookedUp(int rule, int dot) {
    RuleGoals goals = grammar.declarations().goals();
    if (goals == null) {
      return List.of();
    }
    Clause script = goals.scripts().get(rule);
    Set<String> found = new LinkedHashSet<>();
    for (int at = 0; at < ((Struct) script.body()).arity(); at++) {
      Bindings bindings = new Bindings(Budget.uninterruptible(Limits.DEFAULT), MOST_STEPS);
      Struct body = (Struct) bindings.instance(script.body(), new PrologTerm[script.variables()]);
      List<PrologTerm> daughters =
          body.arguments().stream().filter(step -> !step.is(RuleGoals.GOAL, 1)).toList();
      PrologTerm word = ((Struct) daughters.get(dot)).argument(0);
      if (body.argument(at) instanceof Struct step && step.is(RuleGoals.GOAL, 1)) {
        found.addAll(solutions(goals, bindings, step.argument(0), word));
      }
    }
    return List.copyOf(found);
  }

  /** A goal that needs the word, or has solutions without end, gives none. */
  private static List<String> solutions(
      RuleGoals goals, Bindings bindings, PrologTerm goal, PrologTerm word) {
    List<String> found = new ArrayList<>();
    try {
      new Machine(goals.program(), goals.library(), Operators.NONE, bindings, false)
          .solve(
              goal,
              () -> {
                if (bindings.value(word) instanceof Atom atom) {
                  found.add(atom.name());
                }
              });
      return found;
    } catch (LimitException e) {
      return List.of();
    }
  }
}
