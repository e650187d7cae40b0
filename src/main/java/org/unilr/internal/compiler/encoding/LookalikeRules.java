package org.unilr.internal.compiler.encoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Daughter;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.SemanticRule;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.grammar.value.Functors;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Structure;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.support.limit.LimitException;

/**
 * Finds lookalikes: rules that differ as they are written, but can become the same rule once their
 * daughters fill in their variables. {@code s => [np:[num=N]]} and {@code s => [np:[num=sg]]} are
 * lookalikes, and over a singular noun phrase they give one parse between them.
 */
final class LookalikeRules {
  private static final int[] NONE = new int[0];

  private final int[][] lookalikesByRule;

  LookalikeRules(Grammar grammar) {
    lookalikesByRule = new int[grammar.rules().size()][];
    Arrays.fill(lookalikesByRule, NONE);
    Map<List<Object>, List<Integer>> rulesByLook = new HashMap<>();
    for (int index = 0; index < lookalikesByRule.length; index++) {
      Rule rule = grammar.rule(index);
      // Without daughters nothing is filled in, and exact duplicates are gone already.
      if (!grammar.isDormant(index)
          && !grammar.declarations().countsRepeats()
          && !rule.isLexical()
          && !rule.daughters().isEmpty()
          && !meaningUsesFeatures(rule)) {
        List<Object> look = List.of(look(rule), Values.canonical(meanings(rule)));
        rulesByLook.computeIfAbsent(look, key -> new ArrayList<>()).add(index);
      }
    }
    for (List<Integer> group : rulesByLook.values()) {
      for (int index : group.size() > 1 ? group : List.<Integer>of()) {
        Value sides = sides(grammar.rule(index));
        lookalikesByRule[index] =
            group.stream()
                .filter(other -> other != index && mayBeEqual(sides, sides(grammar.rule(other))))
                .mapToInt(Integer::intValue)
                .toArray();
      }
    }
  }

  /** Returns a rule's lookalikes, in ascending order. */
  int[] of(int rule) {
    return lookalikesByRule[rule];
  }

  /** Returns all that filling in variables cannot change. */
  static List<Object> look(Rule rule) {
    List<Object> look =
        new ArrayList<>(List.of(rule.mother().name(), rule.mother().features().keySet()));
    // Learned rules that stand for different derivations give different trees.
    if (rule.origin() != null) {
      look.add(rule.origin());
    }
    for (Daughter daughter : rule.daughters()) {
      look.add(daughter.relations());
      if (daughter.element() instanceof Category category) {
        look.add(category.name());
        look.add(category.features().keySet());
      } else if (daughter.element() instanceof Terminal word) {
        look.add(word.mapCapture(capture -> Atom.TRUE));
      }
    }
    return look;
  }

  static Value sides(Rule rule) {
    List<Value> sides = new ArrayList<>(List.of(rule.mother().asValue()));
    for (Daughter daughter : rule.daughters()) {
      if (daughter.element() instanceof Category category) {
        sides.add(category.asValue());
      } else if (daughter.element() instanceof Terminal word && word.capture() != null) {
        sides.add(word.capture());
      }
    }
    return new Compound("", sides);
  }

  static Value meanings(Rule rule) {
    return new Compound("", rule.meanings().stream().map(SemanticRule::asValue).toList());
  }

  private static boolean meaningUsesFeatures(Rule rule) {
    Set<Value> inMeanings = new HashSet<>();
    Values.forEachVariable(meanings(rule), inMeanings::add);
    return !inMeanings.isEmpty() && Values.contains(sides(rule), inMeanings::contains);
  }

  /** Returns the value evaluated and with its features sorted. */
  static Value comparable(Value value) {
    Value sorted = sorted(value);
    try {
      return Values.contains(sorted, Values::isComputed) ? RuleTerms.evaluated(sorted) : sorted;
    } catch (LimitException e) {
      return sorted;
    }
  }

  private static Value sorted(Value value) {
    return Values.mapParts(
        value instanceof Structure structure
            ? new Structure(structure.type(), new TreeMap<>(structure.features()))
            : value,
        LookalikeRules::sorted);
  }

  private static boolean mayBeEqual(@Nullable Value a, @Nullable Value b) {
    if (isFlexible(a) || isFlexible(b)) {
      return true;
    }
    if (a instanceof Structure left && b instanceof Structure right) {
      return left.features().keySet().equals(right.features().keySet())
          && mayBeEqual(left.type(), right.type())
          && left.features().keySet().stream()
              .allMatch(
                  feature ->
                      mayBeEqual(left.features().get(feature), right.features().get(feature)));
    }
    if (a instanceof Compound left && b instanceof Compound right) {
      return left.matches(right, LookalikeRules::mayBeEqual);
    }
    return Objects.equals(a, b);
  }

  /** Tells whether filling in and evaluating could turn the value into anything. */
  private static boolean isFlexible(@Nullable Value value) {
    if (value instanceof Compound compound) {
      return switch (compound.functor()) {
        case Functors.APPLY ->
            isFlexible(compound.argument(0))
                || (compound.argument(0) instanceof Compound head && head.is(Functors.LAMBDA, 2));
        case Functors.NAMED, Functors.CONCATENATION, Functors.UNION, Functors.SET -> true;
        default -> false;
      };
    }
    return value instanceof Variable
        || (value instanceof Atom atom && atom.kind() == Value.Kind.BOUND);
  }
}
