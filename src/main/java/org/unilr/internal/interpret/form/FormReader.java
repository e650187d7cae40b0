package org.unilr.internal.interpret.form;

import static org.unilr.internal.grammar.rule.FunctorKind.COUNTS;
import static org.unilr.internal.grammar.rule.FunctorKind.DATES;
import static org.unilr.internal.grammar.rule.FunctorKind.JOINS;
import static org.unilr.internal.grammar.rule.FunctorKind.MARKS;
import static org.unilr.internal.grammar.rule.FunctorKind.NEGATES;
import static org.unilr.internal.grammar.rule.FunctorKind.OFFERS;
import static org.unilr.internal.grammar.rule.FunctorKind.UNPLACED;
import static org.unilr.internal.interpret.form.Shapes.argument;
import static org.unilr.internal.interpret.form.Shapes.arity;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Semantics;
import org.unilr.internal.grammar.value.Functors;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.interpret.form.Proposition.Conditional;
import org.unilr.internal.interpret.form.Proposition.Conjunction;
import org.unilr.internal.interpret.form.Proposition.Coordination;
import org.unilr.internal.interpret.form.Proposition.Mention;
import org.unilr.internal.interpret.form.Proposition.Operation;
import org.unilr.internal.interpret.form.Proposition.Predication;

/** Reads a meaning into nodes, from the top down. {@link ClauseReader} gathers the clauses. */
final class FormReader {
  /**
   * Where a term stands.
   *
   * @param controllers the participants of the clause above, which an understood subject stands for
   * @param modified what a predicate here says more of; null where it is a predicate of its own
   * @param isPast whether the state that it belongs to lies in the past
   */
  record Place(List<Node> controllers, Embedding.@Nullable Governor modified, boolean isPast) {
    static final Place TOP = new Place(List.of(), null, false);

    Place below(List<Node> participants) {
      return new Place(participants, null, false);
    }

    Place modifying(Embedding.Governor governor) {
      return new Place(controllers, governor, isPast);
    }
  }

  private final Shapes shapes;
  private final Words words;
  private final Embedding embedding;
  private final Events events;
  private final ClauseReader clauses;
  private final PhraseReader phrases;

  FormReader(Value meaning, Semantics semantics, Words words) {
    this.words = words;
    shapes = new Shapes(meaning, semantics.functors(), words);
    embedding = new Embedding(semantics);
    phrases = new PhraseReader(this, shapes);
    events = new Events(shapes);
    clauses = new ClauseReader(this, phrases, events, shapes);
  }

  /** Reads a term in a place where something is said. */
  Proposition proposition(Value formula, Place place) {
    List<Proposition> parts = conjuncts(formula, place);
    return parts.size() == 1 ? parts.get(0) : new Conjunction(formula, parts);
  }

  /** Reads a term in the place of an argument. */
  Node node(Value term, Place place) {
    return shapes.isFormula(term) ? proposition(term, place) : phrases.read(term, place);
  }

  /**
   * Reads the members of a conjunction. What they say of an event goes into that event's clause.
   */
  List<Proposition> conjuncts(Value formula, Place place) {
    List<Value> members = Values.conjuncts(formula);
    if (!members.stream().allMatch(shapes::isFloating)) {
      members.removeIf(shapes::isFloating);
    }
    Value denial = events.looseDenial(members);
    if (denial != null) {
      members.remove(denial);
      Proposition denied = new Conjunction(formula, members(formula, members, place));
      return List.of(new Operation(denial, shapes.functor(denial), denied, true));
    }
    return members(formula, members, place);
  }

  private List<Proposition> members(Value formula, List<Value> members, Place place) {
    List<Proposition> read = new ArrayList<>();
    events.withAdjuncts(
        members,
        member -> {
          if (events.startsClause(member)) {
            read.add(clauses.read(read.isEmpty() ? formula : member, (Compound) member, place));
          } else {
            read.add(member(member, placeAfter(read, member, place)));
          }
        });
    return read;
  }

  /** In {@code keen(kim) & on(kim, tea)}, the second says more of the first. */
  private static Place placeAfter(List<Proposition> earlier, Value member, Place place) {
    if (place.modified() == null && arity(member) > 0) {
      for (Proposition before : earlier) {
        Proposition said = before instanceof Operation ? before.core() : before;
        if (said instanceof Predication predicate
            && arity(predicate.source()) > 0
            && argument(predicate.source(), 0).equals(argument(member, 0))) {
          return place.modifying(
              new Embedding.Governor(
                  predicate.functor(), predicate.parts().subList(0, 1), null, place.isPast()));
        }
      }
    }
    return place;
  }

  /** Reads one conjunct that is not the verb of a clause. */
  Proposition member(Value term, Place place) {
    if (shapes.isThing(term) || joinsThings(term)) {
      return new Mention(phrases.read(term, place));
    }
    Functor functor = shapes.functor(term);
    boolean isList = functor.name().equals(Functors.CONS) || term.equals(Atom.EMPTY_LIST);
    if (isList || shapes.isTransparent(term)) {
      return conjunction(term, place);
    }
    if (joinsFormulas(term)) {
      return coordination(term, functor, propositions(term, place));
    }
    if (isOperator(term, functor)) {
      return operation(term, functor, proposition(argument(term, 0), place));
    }
    if (!Functors.isPredicate(functor.name())
        && Values.parts(term).stream().anyMatch(part -> arity(part) > 0 && !shapes.isThing(part))) {
      return new Operation(term, functor, conjunction(term, place), false);
    }
    return predication(term, place);
  }

  private boolean joinsThings(Value term) {
    return (shapes.is(JOINS, term) || shapes.is(OFFERS, term))
        && arity(term) > 1
        && !(argument(term, 0) instanceof Variable)
        && shapes.namesThing(term);
  }

  /** {@code nor(A, B)} joins formulas, and {@code without(kim, tea)} relates two things. */
  private boolean joinsFormulas(Value term) {
    if (!shapes.isConnective(term) || argument(term, 0) instanceof Variable) {
      return false;
    }
    Value first = argument(term, 0);
    return !shapes.is(NEGATES, term)
        || isPlain(first)
        || (!shapes.isThing(first) && shapes.isFormula(term));
  }

  private boolean isPlain(Value term) {
    return term instanceof Compound && !shapes.namesThing(term);
  }

  /** "Very" in "very tall" is an operator, but "likely" in "likely to go" is a predicate. */
  private boolean isOperator(Value term, Functor functor) {
    if (arity(term) != 1 || argument(term, 0) instanceof Variable) {
      return false;
    }
    Value operand = argument(term, 0);
    if (functor.isNonVeridical()) {
      return functor.is(NEGATES) || functor.span() == null || !shapes.namesThing(operand);
    }
    if (shapes.isFormula(operand)) {
      return functor.span() == null
          || !shapes.isClause(operand)
          || isSaidOfClause(operand)
          || events.isOpen(shapes.topic(operand));
    }
    return functor.span() == null && isPlain(operand) && shapes.functor(operand).span() != null;
  }

  /** Tells whether a term is an adjective with a clause as its subject: "it is easy to forget". */
  private boolean isSaidOfClause(Value term) {
    Functor word = shapes.functor(term);
    return arity(term) == 1
        && word.span() != null
        && !word.isNonVeridical()
        && shapes.isFormula(argument(term, 0));
  }

  private List<Proposition> propositions(Value term, Place place) {
    return Values.parts(term).stream()
        .filter(part -> !(part instanceof Variable))
        .map(part -> proposition(part, place))
        .toList();
  }

  private Proposition conjunction(Value term, Place place) {
    List<Proposition> parts = propositions(term, place);
    return parts.size() == 1 ? parts.get(0) : new Conjunction(term, parts);
  }

  /** A condition that all the parts share stands above the connective. */
  @SuppressWarnings("ReferenceEquality") // An equal condition elsewhere is another one.
  private static Proposition coordination(Value term, Functor connective, List<Proposition> parts) {
    if (parts.get(0) instanceof Conditional first
        && parts.stream()
            .allMatch(
                it -> it instanceof Conditional each && each.relation() == first.relation())) {
      List<Proposition> inner = parts.stream().map(it -> ((Conditional) it).consequent()).toList();
      return new Conditional(first.relation(), coordination(term, connective, inner));
    }
    return new Coordination(term, connective, parts);
  }

  /** "Will not stay if it rains" denies no condition, so conditions stay on top. */
  private Proposition operation(Value term, Functor operator, Proposition body) {
    Span verb = operator.is(UNPLACED) ? Heads.span(body) : null;
    if (verb != null && words.hasSubjectApart(verb)) {
      return body;
    }
    return operator.isNonVeridical() && body instanceof Conditional conditional
        ? new Conditional(
            conditional.relation(), operation(term, operator, conditional.consequent()))
        : new Operation(term, operator, body, false);
  }

  private Predication predication(Value term, Place place) {
    Embedding.Governor modified = place.modified();
    Functor functor = shapes.functor(term);
    if (arity(term) == 1 && (modified == null || isAdjective(term, functor))) {
      functor = functor.asWord();
    }
    List<Node> arguments = new ArrayList<>();
    for (Value argument : Values.parts(term)) {
      if (!shapes.isFormula(argument)) {
        arguments.add(phrases.read(argument, place));
      } else if (modified != null && !arguments.isEmpty()) {
        // A verb like "become" has no subject of its own, and hands down that of the clause above.
        boolean raises = modified.event() != null && modified.participants().isEmpty();
        Proposition body =
            proposition(
                argument, place.below(raises ? place.controllers() : modified.participants()));
        arguments.add(embedding.inRelation(functor, body, modified));
      } else {
        List<Node> subject = arguments.stream().limit(1).toList();
        Proposition body = proposition(argument, place.below(subject));
        arguments.add(embedding.ofPredicate(functor, subject, body, place.isPast()));
      }
    }
    return new Predication(term, functor, arguments, modified != null);
  }

  /** Tells "a perfect day" from a tense. */
  private boolean isAdjective(Value term, Functor functor) {
    return functor.isAny(MARKS, DATES, COUNTS) && !shapes.isMark(term);
  }
}
