package org.unilr.internal.interpret.form;

import static org.unilr.internal.grammar.rule.FunctorKind.ALLOWS;
import static org.unilr.internal.grammar.rule.FunctorKind.COUNTS;
import static org.unilr.internal.grammar.rule.FunctorKind.DATES;
import static org.unilr.internal.grammar.rule.FunctorKind.FORBIDS;
import static org.unilr.internal.grammar.rule.FunctorKind.FORETELLS;
import static org.unilr.internal.grammar.rule.FunctorKind.MARKS;
import static org.unilr.internal.grammar.rule.FunctorKind.MODAL;
import static org.unilr.internal.grammar.rule.FunctorKind.NEGATES;
import static org.unilr.internal.grammar.rule.FunctorKind.PERMITS;
import static org.unilr.internal.grammar.rule.FunctorKind.POSSIBLE;
import static org.unilr.internal.grammar.rule.FunctorKind.REQUIRES;
import static org.unilr.internal.grammar.rule.FunctorKind.SUSPENDS;
import static org.unilr.internal.grammar.rule.FunctorKind.WAIVES;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.FunctorKind;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;

/**
 * The name of a predicate, an operator, a determiner or a pronoun, with what its grammar declares
 * of it in this place.
 *
 * @param span its words; null if a rule has put it there
 */
public record Functor(String name, @Nullable Span span, Set<FunctorKind> kinds) {
  /** What a verb, a noun or an adjective is not, even if it is spelled like such a functor. */
  private static final Set<FunctorKind> GRAMMATICAL =
      EnumSet.of(MARKS, DATES, COUNTS, FORETELLS, NEGATES, SUSPENDS, MODAL, PERMITS, POSSIBLE);

  /** Returns a functor that no word stands for. */
  public static Functor of(String name, FunctorKind... kinds) {
    return new Functor(name, null, Set.of(kinds));
  }

  public boolean is(FunctorKind kind) {
    return kinds.contains(kind);
  }

  public boolean isAny(FunctorKind... some) {
    for (FunctorKind kind : some) {
      if (kinds.contains(kind)) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether it denies, or leaves open, what it applies to. */
  public boolean isNonVeridical() {
    return isAny(NEGATES, SUSPENDS, MODAL, POSSIBLE);
  }

  Functor with(FunctorKind... more) {
    Set<FunctorKind> all = new HashSet<>(kinds);
    all.addAll(List.of(more));
    return new Functor(name, span, all);
  }

  /** Returns it as a plain word: the verb "order" gives no order, and "perfect" marks no tense. */
  Functor asWord() {
    if (kinds.isEmpty()) {
      return this;
    }
    Set<FunctorKind> lexical = EnumSet.copyOf(kinds);
    lexical.removeAll(GRAMMATICAL);
    return new Functor(name, span, lexical);
  }

  /** Returns it for a place where it lays down no rule. */
  public Functor withoutForce() {
    return without(REQUIRES, ALLOWS, FORBIDS, WAIVES);
  }

  Functor without(FunctorKind... dropped) {
    if (!isAny(dropped)) {
      return this;
    }
    Set<FunctorKind> rest = EnumSet.copyOf(kinds);
    List.of(dropped).forEach(rest::remove);
    return new Functor(name, span, rest);
  }

  /** Tells whether its words come before those of a part of the meaning. */
  public boolean precedes(Value later) {
    Span words = Span.around(later);
    return words != null && span != null && words.start() > span.start();
  }
}
