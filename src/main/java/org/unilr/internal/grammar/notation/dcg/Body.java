package org.unilr.internal.grammar.notation.dcg;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.goal.PrologTerm;
import org.unilr.internal.grammar.goal.PrologTerm.Struct;
import org.unilr.internal.grammar.goal.PrologTerm.Var;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Place;

/**
 * The body of a grammar rule. Its words and phrases are its <em>leaves</em>, each with a number.
 */
sealed interface Body {
  int MOST_ALTERNATIVES = 10_000;
  Set<String> CONTROL = Set.of(",/2", ";/2", "|/2", "->/2", "*->/2", "\\+/1");

  /** What is left of a body once its alternatives are chosen. */
  sealed interface Step extends Body {
    PrologTerm term();
  }

  record Word(PrologTerm term, int leaf) implements Step {}

  record Phrase(Struct term, int leaf) implements Step {}

  record Goal(PrologTerm term) implements Step {}

  /** A variable, or a list with an open end. */
  record Unknown(PrologTerm term) implements Step {}

  record Row(List<Body> parts) implements Body {}

  record Either(Body first, Body second) implements Body {}

  /** The arrow is {@code ->} or {@code *->}. */
  record Condition(String arrow, Body test, Body then) implements Body {}

  record Not(Body body) implements Body {}

  /** Reads a body. A grammar may well have a nonterminal of its own named call or phrase. */
  static Body of(PrologTerm term, Set<String> defined, int[] leaves) {
    if (!(term instanceof Struct struct)) {
      return new Unknown(term);
    }
    IntFunction<Body> part = at -> of(struct.argument(at), defined, leaves);
    return switch (struct.indicator()) {
      case ",/2" -> new Row(List.of(part.apply(0), part.apply(1)));
      case ";/2", "|/2" -> new Either(part.apply(0), part.apply(1));
      case "->/2", "*->/2" -> new Condition(struct.name(), part.apply(0), part.apply(1));
      case "\\+/1" -> new Not(part.apply(0));
      case ":/2" -> part.apply(1);
      case "!/0" -> new Goal(struct);
      case "{}/0", Struct.EMPTY + "/0" -> new Row(List.of());
      case "{}/1" -> goals(struct.argument(0), struct.place());
      case Struct.CONS + "/2" -> words(struct, leaves);
      default ->
          isCall(struct, defined)
              ? called(struct, defined, leaves)
              : new Phrase(struct, leaves[0]++);
    };
  }

  private static Body called(Struct call, Set<String> defined, int[] leaves) {
    // The row keeps a called condition from taking the alternative after it for its else branch.
    return call.argument(0) instanceof Struct
        ? new Row(List.of(of(target(call), defined, leaves)))
        : new Unknown(call);
  }

  static boolean isCall(Struct part, Set<String> defined) {
    return part.arity() > 0
        && part.name().matches("call|phrase")
        && !defined.contains(WrittenClause.indicatorOf(part));
  }

  /** Returns what {@code call//N} calls, if its first argument is no variable. */
  static Struct target(Struct call) {
    Struct target = (Struct) call.argument(0);
    return target.extended(
        target.name(), call.arguments().subList(1, call.arity()).toArray(PrologTerm[]::new));
  }

  private static Body goals(PrologTerm goal, @Nullable Place place) {
    if (goal instanceof Struct both && both.is(",", 2)) {
      return new Row(List.of(goals(both.argument(0), place), goals(both.argument(1), place)));
    }
    return new Goal(withCalls(goal, place));
  }

  /**
   * A variable is called, so a cut that unfolding puts there stays local. It has no place of its
   * own, and gets that of its braces.
   */
  private static PrologTerm withCalls(PrologTerm goal, @Nullable Place place) {
    return mapParts(
        goal, part -> part instanceof Var ? new Struct("call", List.of(part), place) : part);
  }

  /** Applies a function to the parts of a body or a goal that are no control constructs. */
  static PrologTerm mapParts(PrologTerm body, UnaryOperator<PrologTerm> function) {
    return body instanceof Struct control && CONTROL.contains(control.indicator())
        ? new Struct(
            control.name(),
            control.arguments().stream().map(part -> mapParts(part, function)).toList(),
            control.place())
        : function.apply(body);
  }

  private static Body words(Struct list, int[] leaves) {
    List<Body> words = new ArrayList<>();
    PrologTerm rest = list;
    while (rest instanceof Struct cell && cell.is(Struct.CONS, 2)) {
      words.add(new Word(cell.argument(0), leaves[0]++));
      rest = cell.argument(1);
    }
    return rest.isNil() ? new Row(words) : new Unknown(list);
  }

  default List<Body> parts() {
    return this instanceof Either either
        ? List.of(either.first, either.second)
        : this instanceof Condition condition
            ? List.of(condition.test, condition.then)
            : this instanceof Not not ? List.of(not.body) : List.of();
  }

  /** Returns every step, also those under a negation. */
  default Stream<Step> steps() {
    return this instanceof Step step ? Stream.of(step) : parts().stream().flatMap(Body::steps);
  }

  /** Returns the predicates of the nonterminals that it uses. */
  default Stream<String> nonterminals() {
    return steps()
        .filter(Phrase.class::isInstance)
        .map(step -> WrittenClause.indicatorOf((Struct) step.term()));
  }

  /** Tells whether the result hangs on the order of Prolog's search. */
  default boolean isOrdered() {
    return this instanceof Goal goal
        ? cuts(goal.term)
        : this instanceof Not
            || this instanceof Condition
            || parts().stream().anyMatch(Body::isOrdered);
  }

  static boolean cuts(PrologTerm goal) {
    return goal.is("!", 0)
        || (goal instanceof Struct control
            && control.arity() == 2
            && control.name().matches("[,;|]|\\*?->")
            && (cuts(control.argument(0)) || cuts(control.argument(1))));
  }

  /**
   * Returns each way through the body. Negations are passed over, and conditions taken as plain
   * steps.
   */
  default List<List<Step>> alternatives(Place place) {
    if (this instanceof Step step) {
      return List.of(List.of(step));
    }
    List<List<Step>> all = new ArrayList<>();
    if (this instanceof Either) {
      parts().forEach(part -> all.addAll(part.alternatives(place)));
      return all;
    }
    all.add(new ArrayList<>());
    for (Body part : this instanceof Not ? List.<Body>of() : parts()) {
      List<List<Step>> endings = part.alternatives(place);
      if ((long) all.size() * endings.size() > MOST_ALTERNATIVES) {
        throw new InvalidInputException(
            place,
            "this rule has more than " + MOST_ALTERNATIVES + " alternatives",
            "give its parts rules of their own");
      }
      List<List<Step>> starts = List.copyOf(all);
      all.clear();
      for (List<Step> begun : starts) {
        for (List<Step> ending : endings) {
          all.add(endings.size() == 1 ? begun : new ArrayList<>(begun));
          all.get(all.size() - 1).addAll(ending);
        }
      }
    }
    return all;
  }
}
