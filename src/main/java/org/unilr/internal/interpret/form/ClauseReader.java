package org.unilr.internal.interpret.form;

import static java.util.Objects.requireNonNull;
import static org.unilr.internal.grammar.rule.FunctorKind.ACCOMPANIES;
import static org.unilr.internal.grammar.rule.FunctorKind.ACHIEVES;
import static org.unilr.internal.grammar.rule.FunctorKind.AUXILIARY;
import static org.unilr.internal.grammar.rule.FunctorKind.COMPLEMENT;
import static org.unilr.internal.grammar.rule.FunctorKind.CONDITIONS;
import static org.unilr.internal.grammar.rule.FunctorKind.DATES;
import static org.unilr.internal.grammar.rule.FunctorKind.FOCUSES;
import static org.unilr.internal.grammar.rule.FunctorKind.JOINS;
import static org.unilr.internal.grammar.rule.FunctorKind.MARKS;
import static org.unilr.internal.grammar.rule.FunctorKind.NEGATES;
import static org.unilr.internal.grammar.rule.FunctorKind.PARTICLE;
import static org.unilr.internal.grammar.rule.FunctorKind.PROSPECTIVE;
import static org.unilr.internal.grammar.rule.FunctorKind.RAISES;
import static org.unilr.internal.grammar.rule.FunctorKind.REPORTS;
import static org.unilr.internal.grammar.rule.FunctorKind.SEEKS;
import static org.unilr.internal.grammar.rule.FunctorKind.STRENGTHENS;
import static org.unilr.internal.grammar.rule.FunctorKind.SUBJECT;
import static org.unilr.internal.grammar.rule.FunctorKind.SUSPENDS;
import static org.unilr.internal.interpret.form.Shapes.argument;
import static org.unilr.internal.interpret.form.Shapes.arity;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unilr.internal.grammar.rule.FunctorKind;
import org.unilr.internal.grammar.value.Arithmetic;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.interpret.form.Proposition.Clause;
import org.unilr.internal.interpret.form.Proposition.Conditional;
import org.unilr.internal.interpret.form.Proposition.Operation;
import org.unilr.internal.interpret.form.Proposition.Predication;

/**
 * Gathers all that a meaning says of an event into one clause, and puts above it what has scope
 * over it: adverbs that deny or suspend, a focus, and conditions.
 */
final class ClauseReader {
  /** Stands above a clause with "only" or the like anywhere in it. */
  private static final Functor FOCUS = Functor.of("just", STRENGTHENS, FOCUSES);

  private final FormReader reader;
  private final PhraseReader phrases;
  private final Shapes shapes;
  private final Events events;

  /** Joined clauses share an adjunct, which is read once. */
  private final IdentityHashMap<Value, Proposition> modifierByTerm = new IdentityHashMap<>();

  ClauseReader(FormReader reader, PhraseReader phrases, Events events, Shapes shapes) {
    this.reader = reader;
    this.phrases = phrases;
    this.shapes = shapes;
    this.events = events;
  }

  /**
   * Reads a clause.
   *
   * @param source the conjunction that the verb leads, or else the verb
   */
  Proposition read(Value source, Compound head, FormReader.Place place) {
    List<Value> variables = events.open(head.argument(0));
    List<Value> adjuncts = new ArrayList<>();
    variables.forEach(event -> adjuncts.addAll(events.adjuncts(event)));
    List<Referent> referents = variables.stream().map(phrases::event).toList();
    boolean isPast = !take(adjuncts, it -> isAdverb(it) && shapes.is(DATES, it)).isEmpty();
    boolean hasAspect = !take(adjuncts, it -> isAdverb(it) && shapes.is(MARKS, it)).isEmpty();

    Proposition state = null;
    Functor verb;
    List<Node> participants;
    if (arity(head) == 1) {
      Functor word = verb(head, adjuncts);
      word = word.is(PROSPECTIVE) ? word.with(hasAspect ? AUXILIARY : ACHIEVES) : word;
      participants = participants(word, adjuncts, place);
      // With an object, as in "had Kim call", an auxiliary is a full verb and lays down no rule.
      boolean hasObject = word.is(AUXILIARY) && participants.size() > 1;
      verb = hasObject ? word.without(AUXILIARY).withoutForce() : word;
    } else {
      state =
          reader.proposition(
              head.argument(1), new FormReader.Place(place.controllers(), null, isPast));
      verb =
          state.core() instanceof Predication said ? said.functor() : shapes.functor(head).asWord();
      participants = Stream.ofNullable(state.subject()).toList();
    }
    referents.forEach(event -> event.headedBy(verb));
    List<Value> operators = take(adjuncts, this::hasScope);
    adjuncts.stream().filter(this::isHedge).forEach(operators::add);
    List<Value> conditions = take(adjuncts, it -> isCondition(it, isPast));
    FormReader.Place inside =
        new FormReader.Place(
            participants.isEmpty() ? place.controllers() : participants,
            new Embedding.Governor(
                verb,
                participants,
                state == null ? Embedding.Event.ACTION : Embedding.Event.STATE,
                isPast),
            isPast);
    FormReader.Place beside =
        participants.isEmpty() ? withRaisedSubject(adjuncts, inside, place) : inside;
    List<Proposition> modifiers = adjuncts.stream().map(it -> modifier(it, beside, place)).toList();
    List<Proposition> given = conditions.stream().map(it -> modifier(it, beside, place)).toList();
    events.close(variables);

    Proposition clause =
        new Clause(
            source,
            referents,
            verb,
            state,
            isPast,
            participants,
            modifiers,
            Proposition.relations(given));
    if (hasFocus(head) || adjuncts.stream().anyMatch(this::hasFocus)) {
      clause = new Operation(source, FOCUS, clause, true);
    }
    for (Value operator : operators) {
      clause = above(operator, clause);
    }
    for (Proposition condition : given) {
      clause = under(condition, clause);
    }
    return clause;
  }

  private static List<Value> take(List<Value> from, Predicate<Value> test) {
    List<Value> taken = new ArrayList<>();
    from.removeIf(it -> test.test(it) && taken.add(it));
    return taken;
  }

  private static boolean isAdverb(Value adjunct) {
    return arity(adjunct) == 1 && argument(adjunct, 0) instanceof Variable;
  }

  /** Returns the verb with the first particle behind it, which it takes from the adjuncts. */
  private Functor verb(Compound head, List<Value> adjuncts) {
    Functor bare = shapes.functor(head).asWord();
    for (Value adjunct : adjuncts) {
      // "Right" in "went right over" only stresses the particle.
      Value particle =
          arity(adjunct) == 1 && !isAdverb(adjunct) && !shapes.is(NEGATES, adjunct)
              ? argument(adjunct, 0)
              : adjunct;
      if (isAdverb(particle) && shapes.is(PARTICLE, particle) && bare.precedes(particle)) {
        adjuncts.remove(adjunct);
        Functor joined =
            shapes.functor(bare.name() + "_" + shapes.functor(particle).name(), bare.span());
        // "Turns out to be" raises its subject as "turns" does, but "looks up" seeks nothing.
        return joined.with(
            Stream.of(RAISES, AUXILIARY).filter(bare::is).toArray(FunctorKind[]::new));
      }
    }
    // "Looks for" seeks, and "looks at" does not.
    boolean seeks =
        adjuncts.stream()
            .anyMatch(
                it ->
                    arity(it) == 2
                        && shapes
                            .functor(bare.name() + "_" + shapes.functor(it).name(), null)
                            .is(SEEKS));
    return seeks ? bare.with(SEEKS) : bare;
  }

  /** The subject is the first of the subject roles to stand before the verb, or else behind it. */
  private List<Node> participants(Functor verb, List<Value> adjuncts, FormReader.Place place) {
    List<Value> before = new ArrayList<>();
    List<Value> after = new ArrayList<>();
    for (String name : shapes.subjectRoles()) {
      for (Value adjunct : adjuncts) {
        if (adjunct instanceof Compound role && role.is(name, 2)) {
          (verb.precedes(role.argument(1)) ? after : before).add(role.argument(1));
        }
      }
    }
    before.addAll(after);
    List<Node> participants = new ArrayList<>();
    for (Value filler : before) {
      List<Node> controllers =
          participants.isEmpty() ? place.controllers() : List.copyOf(participants);
      // A clause in such a role is read with the modifiers, and only holds its place here.
      participants.add(
          shapes.isFormula(filler)
              ? new Phrase.Constant(filler, shapes.functor(filler), List.of())
              : phrases.read(filler, place.below(controllers)));
    }
    return participants;
  }

  /**
   * In "holding her head, she began to cry", the subject stands only in the complement, and is that
   * of the holding too.
   */
  private FormReader.Place withRaisedSubject(
      List<Value> adjuncts, FormReader.Place inside, FormReader.Place outside) {
    for (Value adjunct : adjuncts) {
      if (arity(adjunct) == 2
          && shapes.is(COMPLEMENT, adjunct)
          && modifier(adjunct, inside, outside) instanceof Predication role
          && role.filler() instanceof Proposition complement
          && complement.subject() instanceof Phrase subject) {
        Embedding.Governor verb = requireNonNull(inside.modified());
        List<Node> raised = List.of(subject);
        return new FormReader.Place(
            raised,
            new Embedding.Governor(verb.word(), raised, verb.event(), verb.isPast()),
            inside.isPast());
      }
    }
    return inside;
  }

  /** An understood subject in a subject role belongs to the clause above, and any other to this. */
  private Proposition modifier(Value adjunct, FormReader.Place inside, FormReader.Place outside) {
    Proposition modifier = modifierByTerm.get(adjunct);
    if (modifier == null) {
      boolean isParticipant = arity(adjunct) == 2 && shapes.is(SUBJECT, adjunct);
      modifier =
          reader.member(
              adjunct,
              isParticipant ? outside.modifying(requireNonNull(inside.modified())) : inside);
      modifierByTerm.put(adjunct, modifier);
    }
    return modifier;
  }

  /** Tells whether an adverb denies or suspends its event, as "never" and "quite possibly" do. */
  private boolean hasScope(Value adjunct) {
    return arity(adjunct) == 1
        && (isAdverb(adjunct)
            ? shapes.functor(adjunct).isNonVeridical() && !shapes.is(JOINS, adjunct)
            : hasScope(argument(adjunct, 0)));
  }

  /** Tells whether a role also has scope over its clause, as "according to Kim" has. */
  private boolean isHedge(Value adjunct) {
    return arity(adjunct) == 2
        && shapes.functor(adjunct).isAny(SUSPENDS, REPORTS)
        && !shapes.isFormula(argument(adjunct, 1));
  }

  private boolean hasFocus(Value term) {
    // The "only" of "only two" belongs to the number.
    return Values.contains(
        term,
        part ->
            arity(part) > 0
                && shapes.is(FOCUSES, part)
                && Arithmetic.evaluate(argument(part, 0)) == null);
  }

  /** "Almost never" and "not rarely" are no double denials: they only leave their event open. */
  private Proposition above(Value adverb, Proposition clause) {
    Functor operator = shapes.functor(adverb);
    if (arity(adverb) == 2 || isAdverb(adverb)) {
      return new Operation(adverb, operator, clause, true);
    }
    if (operator.is(NEGATES)) {
      String both = operator.name() + "_" + shapes.functor(argument(adverb, 0)).name();
      return new Operation(
          adverb, new Functor(both, operator.span(), Set.of(SUSPENDS)), clause, true);
    }
    return new Operation(adverb, operator, above(argument(adverb, 0), clause), true);
  }

  /** "When" brings in a condition, unless its event lies in the past. */
  private boolean isCondition(Value adjunct, boolean isPast) {
    if (arity(adjunct) == 1) {
      return !shapes.is(NEGATES, adjunct) && isCondition(argument(adjunct, 0), isPast);
    }
    return arity(adjunct) == 2
        && shapes.is(CONDITIONS, adjunct)
        && (!shapes.is(ACCOMPANIES, adjunct)
            || (!isPast && shapes.isFormula(argument(adjunct, 1))));
  }

  /** "Only if" is no plain condition, so its adverb stays above all of it. */
  private static Proposition under(Proposition condition, Proposition clause) {
    if (condition instanceof Operation adverb) {
      return new Operation(adverb.source(), adverb.operator(), under(adverb.body(), clause), true);
    }
    return new Conditional((Predication) condition, clause);
  }
}
