package org.unilr.internal.interpret.facts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.FunctorKind;
import org.unilr.internal.grammar.rule.Semantics;
import org.unilr.internal.grammar.value.Functors;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;

/** A logical form, with what it says of each variable. */
@SuppressWarnings("ReferenceEquality") // Two equal terms may come from different words.
final class Form {
  /** A term that says something of its first argument, with the denials that stand above it. */
  private record Member(Compound term, List<Value> denials) {}

  final Semantics semantics;
  private final Map<Value, Compound> binderByVariable = new HashMap<>();
  private final Map<Value, List<Member>> membersByVariable = new HashMap<>();
  private final Map<Value, Value> wholeByPart = new HashMap<>();

  Form(Value meaning, Semantics semantics) {
    this.semantics = semantics;
    index(meaning, List.of());
  }

  private void index(Value value, List<Value> denials) {
    List<Value> inner = denials;
    Compound quantifier = semantics.asQuantifier(value);
    if (quantifier != null) {
      if (binderByVariable.putIfAbsent(quantifier.argument(1), quantifier) != null) {
        return;
      }
    } else if (value instanceof Compound term && isPredicate(term)) {
      if (term.argument(0) instanceof Variable variable) {
        membersByVariable
            .computeIfAbsent(variable, key -> new ArrayList<>())
            .add(new Member(term, denials));
        if (is(FunctorKind.GROUPS, term)) {
          Values.forEachVariable(last(term), part -> wholeByPart.put(part, variable));
        }
      } else if (is(FunctorKind.NEGATES, term) && term.arguments().size() == 1) {
        inner = Stream.concat(denials.stream(), Stream.of(value)).toList();
      }
    }
    for (Value part : Values.parts(value)) {
      index(part, inner);
    }
  }

  static boolean isPredicate(Compound term) {
    return Functors.isPredicate(term.functor()) && !term.arguments().isEmpty();
  }

  static Value last(Compound term) {
    return term.argument(term.arguments().size() - 1);
  }

  boolean is(FunctorKind kind, Value value) {
    return semantics.is(kind, value);
  }

  boolean isJoin(Value value) {
    return value instanceof Compound term
        && term.arguments().size() == 2
        && (is(FunctorKind.JOINS, term)
            || is(FunctorKind.OFFERS, term)
            || is(FunctorKind.NEGATES, term))
        && (!isEvent(term.argument(0)) || isEvent(term.argument(1)));
  }

  /** Returns the quantifier that a term is, or that binds it if it is a variable. */
  @Nullable Compound quantifier(Value term) {
    return term instanceof Variable ? binderByVariable.get(term) : semantics.asQuantifier(term);
  }

  /** Tells whether a value is a variable that no quantifier binds, and that has a predicate. */
  boolean isEvent(Value value) {
    if (!(value instanceof Variable) || binderByVariable.containsKey(value)) {
      return false;
    }
    for (Member member : members(value)) {
      if (member.term.arguments().size() == 1
          || is(FunctorKind.PREDICATES, member.term)
          || is(FunctorKind.GROUPS, member.term)) {
        return true;
      }
    }
    return false;
  }

  private List<Member> members(Value variable) {
    return membersByVariable.getOrDefault(variable, List.of());
  }

  /** Returns the term that says what a variable is: its verb, its noun, or what predicates. */
  @Nullable Compound core(Value variable) {
    for (Member member : members(variable)) {
      Compound term = member.term;
      if (term.arguments().size() == 1
          ? !isMark(term)
          : is(FunctorKind.PREDICATES, term) || is(FunctorKind.GROUPS, term)) {
        return term;
      }
    }
    return null;
  }

  boolean isMark(Compound term) {
    return is(FunctorKind.MARKS, term) || is(FunctorKind.DATES, term);
  }

  /**
   * Returns what is said of a variable, and of the events that it is a part of. What is denied of
   * it, as in "left, but not by bus", is left out.
   */
  List<Compound> about(Value variable) {
    List<Compound> found = new ArrayList<>();
    List<Member> own = members(variable);
    Compound core = core(variable);
    List<Value> denials = List.of();
    for (Member member : own) {
      denials = member.term == core ? member.denials : denials;
    }
    Set<Value> seen = new HashSet<>();
    for (Value at = variable; at != null && seen.add(at); at = wholeByPart.get(at)) {
      for (Member member : members(at)) {
        if (member.denials.size() <= denials.size() && !is(FunctorKind.GROUPS, member.term)) {
          found.add(member.term);
        }
      }
    }
    return found;
  }

  /** Tells whether a value says something, whereas a term only stands for something. */
  boolean isFormula(Value value) {
    if (!(value instanceof Compound term) || isThing(value)) {
      return false;
    }
    if (isJoin(term) || (is(FunctorKind.NEGATES, term) && !isEvent(term.argument(0)))) {
      return term.arguments().stream().anyMatch(this::isFormula);
    }
    return term.is(Functors.AND, 2)
        || (isPredicate(term)
            && term.arguments().stream().anyMatch(part -> namesThing(part) || isFormula(part)));
  }

  private boolean isThing(Value value) {
    return value instanceof Variable
        || semantics.asQuantifier(value) != null
        || (value instanceof Compound
            && (is(FunctorKind.NAME, value) || is(FunctorKind.PRONOUN, value)));
  }

  boolean namesThing(Value value) {
    return isThing(value)
        || ((isJoin(value) || is(FunctorKind.NEGATES, value))
            && Values.parts(value).stream().anyMatch(this::namesThing));
  }

  /** Returns what a formula is first about: an event, or the term that it says something of. */
  Value topic(Value formula) {
    Value at = formula;
    while (isFormula(at)) {
      at = ((Compound) at).argument(0);
    }
    return at;
  }

  /** Returns the word of a pronoun, or null for any other term. */
  @Nullable Atom pronoun(Value term) {
    return term instanceof Compound pronoun
            && is(FunctorKind.PRONOUN, pronoun)
            && isPredicate(pronoun)
            && pronoun.argument(0) instanceof Atom word
        ? word
        : null;
  }

  /** Tells whether an event, or the first of its parts, lies in the past. */
  boolean isPast(Value event) {
    for (Compound term : about(event)) {
      if (is(FunctorKind.DATES, term)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the terms in the subject roles of an event, its subject first. */
  List<Value> participants(Value event) {
    Compound core = core(event);
    if (core == null) {
      return List.of();
    }
    if (is(FunctorKind.GROUPS, core)) {
      return last(core) instanceof Compound parts ? participants(parts.argument(0)) : List.of();
    }
    if (is(FunctorKind.PREDICATES, core)) {
      return List.of(topic(last(core)));
    }
    List<Value> before = new ArrayList<>();
    List<Value> after = new ArrayList<>();
    for (String role : semantics.all(FunctorKind.SUBJECT)) {
      for (Member member : members(event)) {
        if (member.term.is(role, 2)) {
          (follows(last(member.term), core) ? after : before).add(last(member.term));
        }
      }
    }
    before.addAll(after);
    return before;
  }

  Optional<Value> subjectOf(Value clause) {
    Value topic = topic(clause);
    return isEvent(topic) ? participants(topic).stream().findFirst() : Optional.of(topic);
  }

  /** Tells whether two terms are equal, and come from the same words. */
  static boolean isSame(Value one, Value other) {
    return one.equals(other) && Objects.equals(Span.around(one), Span.around(other));
  }

  /** Tells whether a term has words, and they come after those of a predicate. */
  static boolean follows(Value term, Compound predicate) {
    Span words = Span.around(term);
    return words != null && predicate.span() != null && words.start() > predicate.span().start();
  }

  /** Returns the term that gives a phrase its main word: its noun, its name or its pronoun. */
  Value main(Value term) {
    Compound quantifier = quantifier(term);
    if (quantifier == null) {
      return isJoin(term) ? main(((Compound) term).argument(0)) : term;
    }
    Value first = Values.conjuncts(quantifier.argument(2)).get(0);
    if (is(FunctorKind.EQUATES, first) && !(last((Compound) first) instanceof Variable)) {
      return main(last((Compound) first));
    }
    Compound noun = core(quantifier.argument(1));
    return noun != null && noun.span() != null ? noun : quantifier;
  }
}
