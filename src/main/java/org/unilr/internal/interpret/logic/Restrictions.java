package org.unilr.internal.interpret.logic;

import static org.unilr.internal.interpret.logic.Forms.arguments;
import static org.unilr.internal.interpret.logic.Forms.conjunction;
import static org.unilr.internal.interpret.logic.Forms.word;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.FunctorKind;
import org.unilr.internal.grammar.rule.LogicKind;
import org.unilr.internal.grammar.value.Arithmetic;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Values;

/**
 * Brings a quantifier into its simplest shape. "Most of the pilots" ranges over pilots, and "at
 * most three" denies "more than three".
 */
record Restrictions(Forms forms) {
  /** Takes a determiner that stands apart from its phrase, and what arranges clauses. */
  Value arrange(Compound written, @Nullable Value floating, UnaryOperator<Value> clauses) {
    Compound quantifier = merged(written);
    Value limit =
        Values.conjuncts(quantifier.argument(2)).stream()
            .filter(this::isExactCount)
            .findFirst()
            .orElse(null);
    if (limit != null && forms.is(quantifier.argument(0), LogicKind.BARE)) {
      return new Compound(
          forms.semantics().all(FunctorKind.JOINS).iterator().next(),
          arrange(recounted(quantifier, limit, number -> number), floating, clauses),
          arrange(
              recounted(quantifier, limit, number -> new Compound(Forms.AT_MOST, number)),
              floating,
              clauses));
    }
    Value determiner = floating == null ? quantifier.argument(0) : floating;
    List<Value> given = new ArrayList<>(Values.conjuncts(quantifier.argument(2)));
    Value amount = given.stream().skip(1).filter(this::isAmount).findFirst().orElse(null);
    if (amount != null && forms.is(determiner, LogicKind.BARE)) {
      given.remove(amount);
      determiner = Atom.symbol(Phrases.text(amount));
    }
    // "Every man and woman" is no claim about those who are both.
    if (forms.is(determiner, LogicKind.UNIVERSAL) && forms.is(given.get(0), FunctorKind.JOINS)) {
      given.set(0, forms.rejoined(given.get(0), FunctorKind.OFFERS));
    }
    String opposite = forms.logic().opposites().get(word(determiner));
    boolean denied = opposite != null;
    List<Value> conjuncts = new ArrayList<>();
    for (Value conjunct : given) {
      Count count = countIn(conjunct);
      if (count == null) {
        conjuncts.add(conjunct);
      } else {
        denied ^= count.denied;
        conjuncts.add(
            new Compound(
                Forms.COUNT,
                Atom.symbol(count.bound.name()),
                quantifier.argument(1),
                Atom.symbol(count.number.stripTrailingZeros().toPlainString())));
      }
    }
    Value phrase =
        new Compound(
            quantifier.functor(),
            opposite == null ? determiner : Atom.symbol(opposite),
            quantifier.argument(1),
            clauses.apply(conjunction(conjuncts)));
    return denied ? new Compound(Forms.NOT, phrase) : phrase;
  }

  /** "Exactly two" is two, and at most two. */
  private boolean isExactCount(Value conjunct) {
    return forms.is(conjunct, LogicKind.COUNTS)
        && arguments(conjunct).size() == 2
        && forms.is(arguments(conjunct).get(1), LogicKind.FOCUSES)
        && arguments(arguments(conjunct).get(1)).size() == 1
        && forms.semantics().declares(FunctorKind.JOINS);
  }

  private static Compound recounted(Compound quantifier, Value count, UnaryOperator<Value> bound) {
    Value number = arguments(arguments(count).get(1)).get(0);
    List<Value> conjuncts = new ArrayList<>(Values.conjuncts(quantifier.argument(2)));
    conjuncts.set(
        conjuncts.indexOf(count),
        new Compound(word(count), quantifier.argument(1), bound.apply(number)));
    return new Compound(
        quantifier.functor(),
        quantifier.argument(0),
        quantifier.argument(1),
        conjunction(conjuncts));
  }

  private boolean isAmount(Value conjunct) {
    Map<String, String> opposites = forms.logic().opposites();
    return arguments(conjunct).size() == 1
        && (opposites.containsKey(word(conjunct))
            || opposites.containsValue(word(conjunct))
            || isAmount(arguments(conjunct).get(0)));
  }

  private record Count(Bound bound, BigDecimal number, boolean denied) {}

  private @Nullable Count countIn(Value conjunct) {
    if (!forms.is(conjunct, LogicKind.COUNTS) || arguments(conjunct).size() != 2) {
      return null;
    }
    Value amount = arguments(conjunct).get(1);
    boolean weak = forms.is(amount, LogicKind.AT_LEAST, LogicKind.LESS_THAN);
    boolean atMost = forms.is(amount, LogicKind.AT_MOST) || word(amount).equals(Forms.AT_MOST);
    boolean strict = atMost || forms.is(amount, LogicKind.MORE_THAN);
    boolean bounded = (weak || strict) && arguments(amount).size() == 1;
    BigDecimal number = Arithmetic.evaluate(bounded ? arguments(amount).get(0) : amount);
    if (number == null) {
      return null;
    }
    if (!bounded) {
      boolean none = number.signum() == 0;
      return new Count(none ? Bound.AT_LEAST : Bound.COUNT, none ? BigDecimal.ONE : number, none);
    }
    return new Count(
        weak ? Bound.AT_LEAST : Bound.MORE_THAN,
        number,
        atMost || forms.is(amount, LogicKind.LESS_THAN));
  }

  /** Merges a quantifier with one in its restriction that ranges over the same things. */
  private Compound merged(Compound quantifier) {
    Value variable = quantifier.argument(1);
    List<Value> conjuncts = Values.conjuncts(quantifier.argument(2));
    for (int at = 0; at < conjuncts.size(); at++) {
      List<Value> parts = arguments(conjuncts.get(at));
      Compound inner =
          parts.size() == 2 && parts.get(0).equals(variable)
              ? forms.semantics().asQuantifier(parts.get(1))
              : null;
      if (inner == null) {
        continue;
      }
      boolean same =
          at == 0
              && forms.is(conjuncts.get(0), FunctorKind.EQUATES)
              && forms.is(quantifier.argument(0), FunctorKind.IDENTIFIES);
      if (same || isPartOf(conjuncts.subList(0, at), conjuncts.get(at), inner)) {
        List<Value> own =
            Values.conjuncts(
                Values.substitute(
                    inner.argument(2), v -> v.equals(inner.argument(1)) ? variable : v));
        List<Value> all = new ArrayList<>(own);
        boolean collection = forms.is(conjuncts.get(0), LogicKind.COLLECTION);
        if (!same && !collection) {
          all.removeIf(
              whole -> forms.is(whole, LogicKind.COUNTS) || forms.is(whole, LogicKind.PLURAL));
        }
        all.addAll(conjuncts.subList(0, at));
        all.addAll(conjuncts.subList(at + 1, conjuncts.size()));
        return merged(
            new Compound(
                quantifier.functor(),
                (same ? inner : quantifier).argument(0),
                variable,
                conjunction(all)));
      }
    }
    return quantifier;
  }

  /** Tells whether a relation picks members of a whole, for want of a noun of its own before it. */
  private boolean isPartOf(List<Value> before, Value relation, Compound whole) {
    if (!forms.is(relation, LogicKind.PARTITIVE)) {
      return false;
    }
    if (!before.isEmpty() && forms.is(before.get(0), LogicKind.COLLECTION)) {
      return forms.is(whole.argument(0), LogicKind.EXISTENTIAL);
    }
    return forms.is(whole.argument(0), FunctorKind.IDENTIFIES)
        && Values.conjuncts(whole.argument(2)).stream()
            .anyMatch(it -> forms.is(it, LogicKind.PLURAL))
        && before.stream()
            .allMatch(it -> forms.is(it, LogicKind.EMPTY, LogicKind.COUNTS, LogicKind.PLURAL));
  }
}
