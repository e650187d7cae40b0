package org.unilr.internal.interpret.form;

import static org.unilr.internal.grammar.rule.FunctorKind.COMPARES;
import static org.unilr.internal.grammar.rule.FunctorKind.COUNTS;
import static org.unilr.internal.grammar.rule.FunctorKind.DATES;
import static org.unilr.internal.grammar.rule.FunctorKind.EMPTY;
import static org.unilr.internal.grammar.rule.FunctorKind.FOCUSES;
import static org.unilr.internal.grammar.rule.FunctorKind.LINKS;
import static org.unilr.internal.grammar.rule.FunctorKind.MARKS;
import static org.unilr.internal.grammar.rule.FunctorKind.NEGATES;
import static org.unilr.internal.grammar.rule.FunctorKind.PROPORTIONAL;
import static org.unilr.internal.grammar.rule.FunctorKind.UNIVERSAL;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.interpret.form.Phrase.Quantified;
import org.unilr.internal.interpret.form.Proposition.Clause;
import org.unilr.internal.interpret.form.Proposition.Conjunction;
import org.unilr.internal.interpret.form.Proposition.Coordination;
import org.unilr.internal.interpret.form.Proposition.Operation;
import org.unilr.internal.interpret.form.Proposition.Predication;

/** Makes roles of the adverbs, degrees and denied phrases that limit what a predicate says. */
final class Limiters {

  private static final String DEGREE = "degree";

  private static final String DENIED = "not_";

  private Limiters() {}

  /** Returns the roles for all among the modifiers of an event that is no plain relation. */
  static List<Statement.Role> ofEvent(List<Proposition> modifiers) {
    List<Statement.Role> found = new ArrayList<>();
    modifiers.forEach(modifier -> add(modifier, Statement.ADVERB, found));
    return found;
  }

  /** Returns those for the adjectives of a noun: "is no good pilot" denies no pilot. */
  static List<Statement.Role> ofNoun(Quantified phrase) {
    List<Statement.Role> found = new ArrayList<>();
    phrase.restriction().stream()
        .skip(1)
        .filter(modifier -> !(modifier.core() instanceof Clause))
        .forEach(modifier -> add(modifier, Statement.MODIFIER, found));
    Span noun = phrase.noun() == null ? null : phrase.noun().span();
    found.removeIf(role -> noun != null && role.words() != null && role.words().overlaps(noun));
    return found;
  }

  /** The "all" of "they are not all asleep" says nothing of its own, but limits the sleeping. */
  static Statement.@Nullable Role ofFloating(Proposition member) {
    Span words =
        member instanceof Predication word
                && word.parts().size() == 1
                && word.functor().is(UNIVERSAL)
            ? word.functor().span()
            : null;
    return words == null ? null : Statement.Role.ofWords(Statement.ADVERB, words);
  }

  /** Returns that for a determiner that stands apart: "the pilots did not all leave". */
  static List<Statement.Role> ofSubject(@Nullable Node subject) {
    Functor floating = subject instanceof Quantified phrase ? phrase.floating() : null;
    Span words = floating == null ? null : floating.span();
    return words == null ? List.of() : List.of(Statement.Role.ofWords(Statement.ADVERB, words));
  }

  /** Returns the role for an operator that leaves its clause as true as it was, if it has words. */
  static List<Statement.Role> ofOperator(Operation operation) {
    Functor operator = operation.operator();
    // The "more" of "taller" has no word of its own.
    Span words =
        operator.span() == null && !operation.isAdverb() && operator.isAny(COMPARES, PROPORTIONAL)
            ? Heads.span(operation.body())
            : operator.span();
    boolean isDegree = !operation.isAdverb() && operation.core() instanceof Predication;
    // "Too" adds nothing to "left too", but is all the point of "too hot".
    return words == null
            || words.isEmpty()
            || (isSilent(operator) && !(isDegree && operator.is(EMPTY)))
            || (!isDegree && operator.span() == null)
        ? List.of()
        : List.of(Statement.Role.ofWords(isDegree ? DEGREE : Statement.ADVERB, words));
  }

  private static void add(Proposition modifier, String name, List<Statement.Role> found) {
    if (isAdverbial(modifier) && !(modifier instanceof Conjunction)) {
      Span words = wordsOf(modifier);
      if (words != null && !(modifier instanceof Predication it && isSilent(it.functor()))) {
        found.add(new Statement.Role(name, modifier, null, words));
      }
    } else if (modifier instanceof Operation operation && operation.operator().is(NEGATES)) {
      addDenied(operation.body(), found);
    } else if (modifier instanceof Operation operation) {
      Span words = operation.operator().span();
      if (words != null && !words.isEmpty()) {
        found.add(Statement.Role.ofWords(name, words));
      }
      add(operation.body(), name, found);
    } else if (modifier instanceof Coordination joined) {
      for (int part = 0; part < joined.parts().size(); part++) {
        if (Coordination.denies(joined.connective(), part)) {
          addDenied(joined.parts().get(part), found);
        } else {
          add(joined.parts().get(part), name, found);
        }
      }
    } else if (modifier instanceof Conjunction all) {
      all.parts().forEach(part -> add(part, name, found));
    }
  }

  private static void addDenied(Proposition modifier, List<Statement.Role> found) {
    // "Not only by bus" is by bus.
    boolean isFocused =
        modifier.contains(
            it ->
                it instanceof Predication word
                    && word.functor().is(FOCUSES)
                    && word.filler() instanceof Referent event
                    && event.isEvent());
    for (Predication relation : Proposition.relations(List.of(modifier))) {
      found.add(
          Statement.Role.of(relation).named((isFocused ? "" : DENIED) + relation.functor().name()));
    }
  }

  private static boolean isSilent(Functor word) {
    return word.isAny(LINKS, EMPTY, MARKS, COUNTS, DATES);
  }

  /** Tells whether a modifier has nothing but adverbs or adjectives. */
  private static boolean isAdverbial(Proposition modifier) {
    if (modifier instanceof Predication predicate) {
      return predicate.parts().size() == 1 && predicate.filler() instanceof Referent;
    }
    return !(modifier instanceof Clause)
        && !modifier.parts().isEmpty()
        && modifier.parts().stream()
            .allMatch(it -> it instanceof Proposition part && isAdverbial(part));
  }

  /** The "not" of "not often" is put there by a rule, so it has no span, and stands just before. */
  private static @Nullable Span wordsOf(Proposition adverb) {
    Span words = Span.around(adverb.source());
    if (words == null || words.isEmpty()) {
      return null;
    }
    boolean isDenied =
        adverb instanceof Operation it && it.operator().is(NEGATES) && it.operator().span() == null;
    return isDenied && words.start() > 0 ? new Span(words.start() - 1, words.end()) : words;
  }
}
