package org.unilr.internal.interpret.logic;

import static org.unilr.internal.grammar.rule.FunctorKind.AT_LEAST;
import static org.unilr.internal.grammar.rule.FunctorKind.AT_MOST;
import static org.unilr.internal.grammar.rule.FunctorKind.BARE;
import static org.unilr.internal.grammar.rule.FunctorKind.COLLECTIVE;
import static org.unilr.internal.grammar.rule.FunctorKind.COUNTS;
import static org.unilr.internal.grammar.rule.FunctorKind.EMPTY;
import static org.unilr.internal.grammar.rule.FunctorKind.EQUATES;
import static org.unilr.internal.grammar.rule.FunctorKind.EXISTENTIAL;
import static org.unilr.internal.grammar.rule.FunctorKind.FOCUSES;
import static org.unilr.internal.grammar.rule.FunctorKind.IDENTIFIES;
import static org.unilr.internal.grammar.rule.FunctorKind.JOINS;
import static org.unilr.internal.grammar.rule.FunctorKind.LESS_THAN;
import static org.unilr.internal.grammar.rule.FunctorKind.MORE_THAN;
import static org.unilr.internal.grammar.rule.FunctorKind.OFFERS;
import static org.unilr.internal.grammar.rule.FunctorKind.PARTITIVE;
import static org.unilr.internal.grammar.rule.FunctorKind.UNIVERSAL;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Declarations;
import org.unilr.internal.grammar.rule.FunctorKind;
import org.unilr.internal.grammar.rule.FunctorTable;
import org.unilr.internal.grammar.value.Arithmetic;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.interpret.form.Functor;
import org.unilr.internal.interpret.form.Phrase.Quantified;
import org.unilr.internal.interpret.form.Proposition;
import org.unilr.internal.interpret.form.Proposition.Coordination;
import org.unilr.internal.interpret.form.Proposition.Predication;
import org.unilr.internal.interpret.form.Referent;

/**
 * A quantifier in its simplest shape. "Most of the pilots" ranges over pilots, and "at most three"
 * denies "more than three".
 *
 * @param variables its own, and those of the phrases that range over the same things
 * @param restriction without its count
 * @param isDenied whether the opposite is meant, as "few" is "not many"
 */
record Quantification(
    Functor determiner,
    List<Referent> variables,
    List<Proposition> restriction,
    @Nullable Count count,
    boolean isDenied) {
  record Count(Bound bound, BigDecimal number) {}

  /** Returns what a phrase says. "Exactly two" says two things: two, and not more than two. */
  static List<Quantification> of(Quantified phrase, Declarations declared) {
    FunctorTable functors = declared.semantics().functors();
    Quantification plain =
        new Quantification(
                phrase.determiner(), List.of(phrase.referent()), phrase.restriction(), null, false)
            .merged()
            .withDeterminer(phrase.floating(), declared);
    for (Proposition member : plain.restriction) {
      if (member instanceof Predication counts
          && counts.functor().is(COUNTS)
          && counts.parts().size() == 2) {
        return plain.counted(counts, functors);
      }
    }
    return List.of(plain);
  }

  static boolean isPlural(Proposition member) {
    return is(member, COUNTS) && member.parts().size() == 1;
  }

  static boolean is(Proposition member, FunctorKind... kinds) {
    return member instanceof Predication predicate && predicate.functor().isAny(kinds);
  }

  /** Tells whether its determiner is one like "a", or one like "every", and not both like "any". */
  boolean isPlainly(FunctorKind kind) {
    return determiner.is(kind) && !isDependent();
  }

  boolean isDependent() {
    return determiner.is(UNIVERSAL) && determiner.is(EXISTENTIAL);
  }

  private Quantification withDeterminer(@Nullable Functor floating, Declarations declared) {
    FunctorTable functors = declared.semantics().functors();
    Map<String, String> opposites = declared.logic().opposites();
    Functor word = Objects.requireNonNullElse(floating, determiner);
    List<Proposition> members = new ArrayList<>(restriction);
    Proposition amount =
        members.stream().skip(1).filter(it -> isAmount(it, opposites)).findFirst().orElse(null);
    if (amount != null && word.is(BARE)) {
      members.removeIf(it -> it.source().equals(amount.source()));
      word = named(Values.spelling(amount.source()), functors);
    }
    // "Every man and woman" is no claim about those who are both.
    if (word.is(UNIVERSAL)
        && members.get(0) instanceof Coordination nouns
        && nouns.connective().is(JOINS)) {
      members.set(0, new Coordination(nouns.source(), Functor.of("or", OFFERS), nouns.parts()));
    }
    String opposite = opposites.get(word.name());
    return new Quantification(
        opposite == null ? word : named(opposite, functors),
        variables,
        members,
        null,
        opposite != null);
  }

  private static Functor named(String name, FunctorTable functors) {
    return new Functor(name, null, functors.kindsOf(name));
  }

  private static boolean isAmount(Proposition member, Map<String, String> opposites) {
    return member.core() instanceof Predication word
        && word.parts().size() == 1
        && (opposites.containsKey(word.functor().name())
            || opposites.containsValue(word.functor().name()));
  }

  private List<Quantification> counted(Predication counts, FunctorTable functors) {
    Value amount = counts.filler().source();
    Set<FunctorKind> bound =
        amount instanceof Compound term && term.arguments().size() == 1
            ? functors.kindsOf(term.functor())
            : Set.of();
    boolean isExact = bound.contains(FOCUSES) && determiner.is(BARE);
    boolean isWeak = bound.contains(AT_LEAST) || bound.contains(LESS_THAN);
    boolean isStrict = bound.contains(AT_MOST) || bound.contains(MORE_THAN);
    BigDecimal number =
        Arithmetic.evaluate(
            isExact || isWeak || isStrict ? ((Compound) amount).argument(0) : amount);
    if (number == null || Arithmetic.isCode(amount)) {
      return List.of(this);
    }
    if (isWeak || isStrict) {
      boolean denies = bound.contains(AT_MOST) || bound.contains(LESS_THAN);
      return List.of(
          with(counts, new Count(isWeak ? Bound.AT_LEAST : Bound.MORE_THAN, number), denies));
    }
    Quantification plain =
        number.signum() == 0
            ? with(counts, new Count(Bound.AT_LEAST, BigDecimal.ONE), true)
            : with(counts, new Count(Bound.COUNT, number), false);
    return isExact
        ? List.of(plain, with(counts, new Count(Bound.MORE_THAN, number), true))
        : List.of(plain);
  }

  private Quantification with(Predication counts, Count number, boolean denies) {
    List<Proposition> others =
        restriction.stream().filter(it -> !it.source().equals(counts.source())).toList();
    return new Quantification(determiner, variables, others, number, isDenied ^ denies);
  }

  /** Merges it with a quantifier in its restriction that ranges over the same things. */
  private Quantification merged() {
    for (int at = 0; at < restriction.size(); at++) {
      if (!(restriction.get(at) instanceof Predication relation
          && relation.parts().size() == 2
          && relation.subject() instanceof Referent own
          && variables.contains(own)
          && relation.filler() instanceof Quantified inner)) {
        continue;
      }
      boolean isSame = at == 0 && relation.functor().is(EQUATES) && determiner.is(IDENTIFIES);
      if (isSame
          || (relation.functor().is(PARTITIVE) && isPartOf(restriction.subList(0, at), inner))) {
        List<Proposition> all = new ArrayList<>(inner.restriction());
        if (!isSame && !is(restriction.get(0), COLLECTIVE)) {
          all.removeIf(whole -> is(whole, COUNTS));
        }
        all.addAll(restriction.subList(0, at));
        all.addAll(restriction.subList(at + 1, restriction.size()));
        List<Referent> both =
            Stream.concat(variables.stream(), Stream.of(inner.referent())).toList();
        return new Quantification(isSame ? inner.determiner() : determiner, both, all, null, false)
            .merged();
      }
    }
    return this;
  }

  /**
   * Tells whether a partitive picks members of a whole, for want of a noun of its own before it.
   */
  private static boolean isPartOf(List<Proposition> before, Quantified whole) {
    if (!before.isEmpty() && is(before.get(0), COLLECTIVE)) {
      return whole.determiner().is(EXISTENTIAL) && !whole.determiner().is(UNIVERSAL);
    }
    return whole.determiner().is(IDENTIFIES)
        && whole.restriction().stream().anyMatch(Quantification::isPlural)
        && before.stream().allMatch(it -> is(it, EMPTY, COUNTS));
  }
}
