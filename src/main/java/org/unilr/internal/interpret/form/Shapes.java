package org.unilr.internal.interpret.form;

import static org.unilr.internal.grammar.rule.FunctorKind.CONDITIONS;
import static org.unilr.internal.grammar.rule.FunctorKind.COUNTS;
import static org.unilr.internal.grammar.rule.FunctorKind.DATES;
import static org.unilr.internal.grammar.rule.FunctorKind.EXISTENTIAL;
import static org.unilr.internal.grammar.rule.FunctorKind.GROUPS;
import static org.unilr.internal.grammar.rule.FunctorKind.JOINS;
import static org.unilr.internal.grammar.rule.FunctorKind.MARKS;
import static org.unilr.internal.grammar.rule.FunctorKind.NAME;
import static org.unilr.internal.grammar.rule.FunctorKind.NEGATES;
import static org.unilr.internal.grammar.rule.FunctorKind.OFFERS;
import static org.unilr.internal.grammar.rule.FunctorKind.PREDICATES;
import static org.unilr.internal.grammar.rule.FunctorKind.PRONOUN;
import static org.unilr.internal.grammar.rule.FunctorKind.SUBJECT;
import static org.unilr.internal.grammar.rule.FunctorKind.UNIVERSAL;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.FunctorKind;
import org.unilr.internal.grammar.rule.FunctorTable;
import org.unilr.internal.grammar.value.Arithmetic;
import org.unilr.internal.grammar.value.Functors;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;

/** Tells what a term of a meaning is, by its functor's kinds and by what it is applied to. */
final class Shapes {
  private final FunctorTable functors;
  private final Words words;
  private final Set<Value> quantified = new HashSet<>();
  private final Map<Value, Compound> floatingByVariable = new HashMap<>();

  Shapes(Value meaning, FunctorTable functors, Words words) {
    this.functors = functors;
    this.words = words;
    noteQuantifiers(meaning);
  }

  private void noteQuantifiers(Value value) {
    Compound quantifier = functors.asQuantifier(value);
    if (quantifier != null) {
      quantified.add(quantifier.argument(1));
    } else if (isFloating(value)) {
      floatingByVariable.put(argument(argument(value, 0), 1), (Compound) value);
    }
    Values.parts(value).forEach(this::noteQuantifiers);
  }

  static int arity(Value value) {
    return value instanceof Compound term ? term.arguments().size() : 0;
  }

  static Value argument(Value compound, int index) {
    return ((Compound) compound).argument(index);
  }

  boolean is(FunctorKind kind, Value value) {
    return functors.is(kind, value);
  }

  Functor functor(Value value) {
    if (value instanceof Compound term) {
      return functor(term.functor(), term.span());
    }
    return value instanceof Atom atom ? functor(atom.name(), atom.span()) : Functor.of("");
  }

  Functor functor(String name, @Nullable Span span) {
    return new Functor(name, span, functors.kindsOf(name));
  }

  Collection<String> subjectRoles() {
    return functors.declared(SUBJECT);
  }

  @Nullable Compound asQuantifier(Value value) {
    return functors.asQuantifier(value);
  }

  /** Tells whether a conjunct is a determiner that stands apart, as in "the pilots all left". */
  boolean isFloating(Value conjunct) {
    return arity(conjunct) == 1
        && is(UNIVERSAL, conjunct)
        && !is(EXISTENTIAL, conjunct)
        && asQuantifier(argument(conjunct, 0)) != null;
  }

  @Nullable Functor floatingDeterminer(Value variable) {
    Compound floating = floatingByVariable.get(variable);
    return floating == null ? null : functor(floating);
  }

  /** Tells whether a value is a variable that no quantifier binds, and so may be an event. */
  boolean isFree(Value value) {
    return value instanceof Variable && !quantified.contains(value);
  }

  /**
   * Tells a mark of tense, aspect or number from a word that is spelled like one: "perfected" gives
   * {@code perfect(E) & past(E)}, and only the first is its lemma.
   */
  boolean isMark(Value term) {
    if (!is(MARKS, term) && !is(DATES, term) && !is(COUNTS, term)) {
      return false;
    }
    Functor functor = functor(term);
    Span span = functor.span();
    return span == null
        || span.isEmpty()
        || !functor.name().equalsIgnoreCase(words.lemma(span.start()));
  }

  /** Tells whether a term wraps formulas, and adds nothing to them. */
  boolean isTransparent(Value term) {
    return is(MARKS, term)
        && Values.parts(term).stream().anyMatch(part -> !(part instanceof Variable))
        && (isMark(term) || Values.parts(term).stream().anyMatch(this::isFormula));
  }

  /** Tells whether a term can say what an event is: a verb, a state, or a group of events. */
  boolean isHead(Value term) {
    if (!(term instanceof Compound head) || arity(head) == 0 || !isFree(head.argument(0))) {
      return false;
    }
    return arity(head) == 1
        ? (Functors.isPredicate(head.functor()) || head.span() != null) && !isMark(head)
        : arity(head) == 2 && (is(PREDICATES, head) || is(GROUPS, head));
  }

  /** Returns what a term is first about, as E in {@code very(fast(E))}. */
  Value topic(Value term) {
    Value at = term;
    while (arity(at) > 0 && !isThing(at)) {
      at = argument(at, 0);
    }
    return at;
  }

  /** Tells whether a term has the functor of a connective, and no event to relate instead. */
  boolean isConnective(Value term) {
    return arity(term) > 1
        && (is(JOINS, term) || is(OFFERS, term) || is(NEGATES, term))
        && !is(CONDITIONS, term)
        && (!isFree(argument(term, 0)) || isFree(argument(term, 1)));
  }

  /** A name and a pronoun have only constants, unlike the noun and the verb "name". */
  boolean isGround(FunctorKind kind, Value term) {
    return arity(term) > 0 && is(kind, term) && Values.isGround(term);
  }

  boolean isThing(Value value) {
    return value instanceof Variable
        || asQuantifier(value) != null
        || isGround(NAME, value)
        || isGround(PRONOUN, value);
  }

  /** Tells whether a term joins or denies phrases. "Nearly 200" and "20 plus 1" are numbers. */
  boolean isCoordinated(Value term) {
    boolean denies = arity(term) == 1 && is(NEGATES, term) && !isFree(argument(term, 0));
    return (denies || isConnective(term))
        && Values.parts(term).stream().noneMatch(this::isFormula)
        && Arithmetic.evaluate(denies ? argument(term, 0) : term) == null;
  }

  /** Tells whether a term is a thing, or joins or denies things. */
  boolean namesThing(Value term) {
    return isThing(term)
        || (isCoordinated(term) && Values.parts(term).stream().anyMatch(this::namesThing));
  }

  /** Tells whether an argument says something. Any other is a phrase. */
  boolean isFormula(Value value) {
    if (!(value instanceof Compound term) || isThing(term)) {
      return false;
    }
    if (term.is(Functors.AND, 2) || term.arguments().stream().anyMatch(this::isFormula)) {
      return true;
    }
    return !isCoordinated(term) && term.arguments().stream().anyMatch(this::namesThing);
  }

  /** Tells whether a formula has an event of its own. */
  boolean isClause(Value formula) {
    Value event = topic(formula);
    return Values.contains(formula, part -> isHead(part) && argument(part, 0).equals(event));
  }
}
