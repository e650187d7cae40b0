package org.unilr.internal.compiler.encoding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Element;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.term.Heap;
import org.unilr.internal.grammar.term.Term;
import org.unilr.internal.grammar.value.NltkEvaluator;
import org.unilr.internal.grammar.value.Reducer;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Structure;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.support.collect.IntList;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.limit.Limits;

/**
 * The rules and entries as phase two applies them. A rule's term is a tuple of its mother, its
 * extras and its daughters. The extras, where a rule has any, are a tuple too: first its variables,
 * if it has lookalikes; then, for each computed value of the mother, the variable that stands in
 * for it and the expression, which is evaluated when all daughters are known.
 */
public final class RuleTerms {
  public static final int MOTHER = 0;
  public static final int EXTRAS = 1;
  public static final int FIRST_DAUGHTER = 2;

  private final Term[] terms;
  private final Map<Integer, List<String>> computedFeaturesByRule = new HashMap<>();

  RuleTerms(Grammar grammar, Vocabulary vocabulary, LookalikeRules lookalikes, Deferral deferral) {
    terms = new Term[grammar.rules().size()];
    Heap heap = new Heap();
    Map<Term, Term> shared = new HashMap<>();
    for (int index = 0; index < terms.length; index++) {
      Rule rule = grammar.rule(index);
      heap.clear();
      try {
        Term term =
            heap.extract(
                encode(index, rule, vocabulary, heap, lookalikes.of(index).length > 0, deferral));
        terms[index] = shared.computeIfAbsent(term, Function.identity());
      } catch (LimitException e) {
        throw new InvalidInputException(rule.place(), e.getMessage(), "simplify this rule");
      }
    }
  }

  private int encode(
      int index, Rule rule, Vocabulary vocabulary, Heap heap, boolean hasTwins, Deferral deferral) {
    Map<Variable, Integer> variables = new LinkedHashMap<>();
    Encoder plain = new Encoder(vocabulary, heap, variables);
    IntList extras = new IntList();
    extras.add(heap.newVariable());
    Encoder postponing =
        new Encoder(vocabulary, heap, variables) {
          @Override
          protected int computed(Compound value, String feature) {
            int result = heap.newVariable();
            extras.add(result);
            extras.add(plain.value(value, feature));
            computedFeaturesByRule.computeIfAbsent(index, key -> new ArrayList<>()).add(feature);
            return result;
          }
        };
    int[] parts = new int[FIRST_DAUGHTER + (rule.isLexical() ? 0 : rule.daughters().size())];
    parts[MOTHER] = postponing.category(deferral.strip(rule.mother()));
    for (int i = FIRST_DAUGHTER; i < parts.length; i++) {
      Element element = rule.daughters().get(i - FIRST_DAUGHTER).element();
      parts[i] =
          plain.element(
              element instanceof Category category ? evaluated(deferral.strip(category)) : element);
    }
    if (hasTwins) {
      extras.set(0, plain.tuple(variables.values().stream().mapToInt(Integer::intValue).toArray()));
    }
    parts[EXTRAS] = hasTwins || extras.size() > 1 ? plain.tuple(extras.toArray()) : extras.get(0);
    return plain.tuple(parts);
  }

  private static Category evaluated(Category category) {
    return Values.contains(category.asValue(), Values::isComputed)
        ? category.withFeatures(((Structure) evaluated(category.asValue())).features())
        : category;
  }

  static Value evaluated(Value value) {
    return NltkEvaluator.forComparison(
        value, new Reducer(Budget.uninterruptible(Limits.DEFAULT), Limits.DEFAULT_TERM_DEPTH));
  }

  public Term term(int rule) {
    return terms[rule];
  }

  /** Returns the feature of each computed value in a rule's extras. */
  public List<String> computedFeatures(int rule) {
    return computedFeaturesByRule.isEmpty()
        ? List.of()
        : computedFeaturesByRule.getOrDefault(rule, List.of());
  }
}
