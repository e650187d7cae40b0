package org.unilr.internal.interpret.facts;

import static java.util.Objects.requireNonNull;
import static org.unilr.internal.grammar.rule.FunctorKind.CALENDAR;
import static org.unilr.internal.grammar.rule.FunctorKind.COMPOUNDS;
import static org.unilr.internal.grammar.rule.FunctorKind.COUNTS;
import static org.unilr.internal.grammar.rule.FunctorKind.EQUATES;
import static org.unilr.internal.grammar.rule.FunctorKind.FORETELLS;
import static org.unilr.internal.grammar.rule.FunctorKind.PROPORTIONAL;
import static org.unilr.internal.grammar.rule.FunctorKind.UNIT;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.FunctorKind;
import org.unilr.internal.grammar.rule.FunctorTable;
import org.unilr.internal.grammar.value.Arithmetic;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.interpret.form.Factuality;
import org.unilr.internal.interpret.form.Heads;
import org.unilr.internal.interpret.form.Node;
import org.unilr.internal.interpret.form.Phrase;
import org.unilr.internal.interpret.form.Phrase.Coordinated;
import org.unilr.internal.interpret.form.Phrase.Quantified;
import org.unilr.internal.interpret.form.Proposition;
import org.unilr.internal.interpret.form.Proposition.Predication;
import org.unilr.internal.interpret.form.Referent;
import org.unilr.internal.interpret.form.Statement;
import org.unilr.internal.interpret.values.Amount;

/** Gives a role the value that a grammar of values reads in its words, unless that is in doubt. */
public final class RoleValues {
  /** A reading this close behind the best one puts it in doubt, as weight does "5 pounds". */
  private static final double RIVAL = 0.6;

  /** No value has more words, and trying costs time. */
  private static final int MOST_WORDS = 12;

  /**
   * A value, with its kind if a grammar of values has named that.
   *
   * @param value null if only its kind is certain
   */
  public record Kinded(@Nullable String kind, @Nullable Object value) {}

  private final Map<List<?>, Optional<Kinded>> known = new ConcurrentHashMap<>();
  private final Syntax syntax;
  private final FunctorTable functors;

  RoleValues(Syntax syntax) {
    this.syntax = syntax;
    functors = syntax.semantics().functors();
  }

  @Nullable Object of(Statement statement, Statement.Role role, Span words) {
    Node filler = role.filler();
    if (!(filler instanceof Phrase phrase) || filler instanceof Referent) {
      return null;
    }
    Factuality.Direction direction = statement.factuality().direction();
    // What "was put off until Friday" lies ahead.
    if (functors.is(FORETELLS, statement.predicate() + "_" + role.name())) {
      direction = Factuality.Direction.FUTURE;
    }
    Span marker = role.marker();
    boolean isBehind =
        marker != null && marker.start() == words.end() && functors.is(CALENDAR, role.name());
    Kinded found =
        of(
            phrase,
            isBehind ? new Span(words.start(), requireNonNull(marker).end()) : words,
            direction);
    return found == null ? null : found.value;
  }

  /** Returns the value of a phrase with some words. A role and its mention share the work. */
  public @Nullable Kinded of(Phrase phrase, Span words, Factuality.Direction direction) {
    return known
        .computeIfAbsent(
            List.of(words, direction), key -> Optional.ofNullable(find(phrase, words, direction)))
        .orElse(null);
  }

  private @Nullable Kinded find(Phrase phrase, Span words, Factuality.Direction direction) {
    if (Arithmetic.isCode(phrase.source())) {
      return null;
    }
    if (syntax.semantics().facts().values() == null) {
      Object value = syntax.value(phrase.source(), direction);
      return value == null ? null : new Kinded(null, value);
    }
    boolean isTime = has(phrase, CALENDAR);
    if (!(isTime || has(phrase, UNIT) || hasNumber(phrase, words))
        || (phrase instanceof Quantified it && it.isGeneral())) {
      return null;
    }
    Kinded whole = read(words, isTime, direction);
    boolean hasDigit = syntax.excerpt(words).text().chars().anyMatch(Character::isDigit);
    // "The three" are no day, and "a yard" is seldom a length.
    if (whole != null
        && !isTime
        && !hasDigit
        && (whole.value instanceof LocalDate
            || (whole.value instanceof Amount
                && words.end() - words.start() == 2
                && !hasNumber(phrase, words)))) {
      return null;
    }
    return whole == null && phrase instanceof Quantified noun
        ? amountIn(noun, words, direction)
        : whole;
  }

  /** Looks only at the noun and its own modifiers, so "the rent for May" is no time. */
  private boolean has(Phrase phrase, FunctorKind kind) {
    if (phrase instanceof Quantified noun) {
      return noun.restriction().stream()
          .anyMatch(
              it ->
                  it instanceof Predication said
                      && (said.functor().is(kind)
                          || (said.functor().is(EQUATES)
                              && said.filler() instanceof Phrase other
                              && has(other, kind))));
    }
    return phrase instanceof Coordinated joined
        && joined.parts().stream().allMatch(it -> has(it, kind));
  }

  private boolean hasNumber(Phrase phrase, Span words) {
    return Values.contains(
            phrase.source(),
            part -> part instanceof Value.Atom && Arithmetic.evaluate(part) != null)
        ? !(phrase instanceof Quantified noun
            && noun.restriction().stream()
                .allMatch(it -> it instanceof Predication said && said.functor().is(PROPORTIONAL)))
        : syntax.excerpt(words).text().chars().anyMatch(Character::isDigit);
  }

  /**
   * Reads the "$5" of "a further $5 in cash". With a bound, as in "about $5", it has only its kind.
   */
  private @Nullable Kinded amountIn(Quantified phrase, Span words, Factuality.Direction direction) {
    Span noun = Heads.span(phrase);
    Value number =
        Proposition.relations(phrase.restriction()).stream()
            .filter(it -> it.functor().is(COUNTS))
            .map(it -> it.filler().source())
            .findFirst()
            .orElse(null);
    boolean isBounded = number instanceof Value.Compound bound && bound.arguments().size() == 1;
    Span count =
        number == null
            ? null
            : Span.around(isBounded ? Values.parts(number).iterator().next() : number);
    if (count == null || noun == null || hasCompound(phrase)) {
      return null;
    }
    Span amount =
        new Span(Math.min(count.start(), noun.start()), Math.max(count.end(), noun.end()));
    boolean isCutOff =
        amount.end() < words.end() && !syntax.word(amount.end()).matches("\\p{L}.*|[,(]");
    Kinded part = isCutOff || amount.equals(words) ? null : read(amount, false, direction);
    if (part == null || !(part.value instanceof Amount)) {
      return null;
    }
    return isBounded ? new Kinded(part.kind, null) : part;
  }

  /** The "NT" of "NT$5" may change the unit. */
  private static boolean hasCompound(Quantified phrase) {
    return Proposition.relations(phrase.restriction()).stream()
        .anyMatch(it -> it.functor().is(COMPOUNDS));
  }

  private @Nullable Kinded read(Span words, boolean isTime, Factuality.Direction direction) {
    if (words.end() - words.start() > MOST_WORDS) {
      return null;
    }
    Kinded best = null;
    double bestScore = 0;
    for (ValueReader.Meaning meaning : requireNonNull(syntax.valueMeanings(words))) {
      Object value = syntax.value(meaning.term(), direction);
      // The sentence says whether "1981" is a year.
      if (isTime && (value instanceof BigDecimal || value instanceof Amount)) {
        continue;
      }
      if (value == null
          || (best != null && !value.equals(best.value) && meaning.score() > bestScore - RIVAL)) {
        return best != null && meaning.score() <= bestScore - RIVAL ? best : null;
      }
      if (best == null) {
        best = new Kinded(meaning.kind(), value);
        bestScore = meaning.score();
      }
    }
    return best;
  }
}
