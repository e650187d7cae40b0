package org.unilr.internal.interpret.logic;

import static org.unilr.internal.interpret.logic.Forms.arguments;
import static org.unilr.internal.interpret.logic.Forms.conjunction;
import static org.unilr.internal.interpret.logic.Forms.word;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.FunctorKind;
import org.unilr.internal.grammar.rule.LogicKind;
import org.unilr.internal.grammar.value.Functors;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;

/**
 * Gathers all that a form says of each event into one {@link Forms#CLAUSE}, and puts above it what
 * has scope over it: conditions, and adverbs that deny or suspend.
 */
final class Clauses {
  private final Forms forms;
  private final Restrictions restrictions;
  private final Ellipses ellipses;
  private final Map<Object, Value> floatingByVariable = new HashMap<>();
  private final Set<Value> quantified = new HashSet<>();
  private final Set<Value> openEvents = new HashSet<>();
  private final Map<Object, Value> phraseByVariable = new HashMap<>();

  Clauses(Forms forms, Ellipses ellipses) {
    this.ellipses = ellipses;
    this.forms = forms;
    restrictions = new Restrictions(forms);
  }

  Value arrange(Value form) {
    noteQuantified(form);
    return formula(form);
  }

  /** Returns the phrase that a bare variable repeats, or else the value itself. */
  Value spelledOut(Value phrase) {
    return phrase instanceof Variable ? phraseByVariable.getOrDefault(phrase, phrase) : phrase;
  }

  boolean hasFloatingDeterminer(Value phrase) {
    return floatingByVariable.containsKey(forms.key(phrase));
  }

  boolean isEvent(Value value) {
    return value instanceof Variable && !quantified.contains(value);
  }

  private void noteQuantified(Value value) {
    Compound quantifier = forms.semantics().asQuantifier(value);
    if (quantifier != null) {
      quantified.add(quantifier.argument(1));
    }
    if (floats(value)) {
      floatingByVariable.put(forms.key(arguments(value).get(0)), Atom.symbol(word(value)));
    }
    Values.parts(value).forEach(this::noteQuantified);
  }

  /** Tells whether a conjunct is a determiner that stands apart, as in "the pilots all left". */
  private boolean floats(Value conjunct) {
    return arguments(conjunct).size() == 1
        && forms.is(conjunct, LogicKind.UNIVERSAL)
        && forms.semantics().asQuantifier(arguments(conjunct).get(0)) != null;
  }

  private Value formula(Value value) {
    List<Value> pending = new ArrayList<>(Values.conjuncts(value));
    if (!pending.stream().allMatch(this::floats)) {
      pending.removeIf(this::floats);
    }
    List<Value> done = new ArrayList<>();
    while (!pending.isEmpty()) {
      Value first = pending.remove(0);
      Value event = eventOf(first);
      if (event == null) {
        done.add(withAdjuncts(first, pending));
      } else {
        List<Value> said = take(pending, later -> event.equals(topic(later)));
        said.add(0, first);
        done.add(clause(event, said));
      }
    }
    return conjunction(done);
  }

  private static List<Value> take(List<Value> from, Predicate<Value> test) {
    List<Value> taken = new ArrayList<>(from.stream().filter(test).toList());
    from.removeIf(test);
    return taken;
  }

  private @Nullable Value eventOf(Value conjunct) {
    List<Value> parts = arguments(conjunct);
    return !parts.isEmpty() && isEvent(parts.get(0)) && !openEvents.contains(parts.get(0))
        ? parts.get(0)
        : null;
  }

  /** Returns the variable that a conjunct is about, as E in {@code very(fast(E))}. */
  private static @Nullable Value topic(Value conjunct) {
    List<Value> parts = arguments(conjunct);
    if (parts.isEmpty()) {
      return conjunct instanceof Variable ? conjunct : null;
    }
    return topic(parts.get(0));
  }

  /** Moves into a complex formula what the conjuncts behind it say of its events. */
  private Value withAdjuncts(Value complex, List<Value> pending) {
    Value whole = complex;
    List<Value> conditions = new ArrayList<>();
    Map<Value, List<Value>> membersByGroup = new HashMap<>();
    for (Value later : List.copyOf(pending)) {
      Value event = topic(later);
      if (event == null || !isEvent(event) || openEvents.contains(event)) {
        continue;
      }
      boolean groups = forms.is(later, FunctorKind.GROUPS) && arguments(later).size() == 2;
      if (groups) {
        membersByGroup.put(
            event, List.copyOf(Values.occurrences(arguments(later).get(1)).keySet()));
      }
      Value extended = whole;
      for (Value member : membersByGroup.getOrDefault(event, List.of(event))) {
        extended =
            attach(extended, member, Values.substitute(later, v -> v.equals(event) ? member : v));
      }
      if (!extended.equals(whole)) {
        pending.remove(later);
        if (isCondition(later)) {
          conditions.add(later);
        } else if (!groups) {
          whole = extended;
        }
      }
    }
    return under(conditions, inside(whole));
  }

  private Value attach(Value formula, Value event, Value adjunct) {
    List<Value> conjuncts = new ArrayList<>(Values.conjuncts(formula));
    if (conjuncts.stream().anyMatch(conjunct -> event.equals(eventOf(conjunct)))) {
      conjuncts.add(adjunct);
    } else {
      conjuncts.replaceAll(
          conjunct ->
              arguments(conjunct).stream().allMatch(forms::isFormula)
                  ? Values.mapParts(conjunct, part -> attach(part, event, adjunct))
                  : conjunct);
    }
    return conjunction(conjuncts);
  }

  private boolean isCondition(Value conjunct) {
    if (arguments(conjunct).size() == 1) {
      return isCondition(arguments(conjunct).get(0));
    }
    return arguments(conjunct).size() == 2
        && (forms.is(conjunct, FunctorKind.CONDITIONS)
            || (forms.is(conjunct, FunctorKind.TRIGGERS)
                && forms.isFormula(arguments(conjunct).get(1))
                && !Values.contains(conjunct, part -> forms.is(part, FunctorKind.DATES))));
  }

  private Value under(List<Value> conditions, Value formula) {
    Value whole = formula;
    for (Value condition : conditions) {
      if (arguments(condition).size() == 1) {
        // "Only if" is no plain condition, so its adverb stays above all of it.
        whole = new Compound(word(condition), under(arguments(condition), whole));
        continue;
      }
      Value given = argument(arguments(condition).get(1));
      whole =
          new Compound(
              Forms.IF,
              forms.is(condition, LogicKind.EXCEPTS) ? new Compound(Forms.NOT, given) : given,
              whole);
    }
    return whole;
  }

  private Value inside(Value conjunct) {
    if (forms.isPhrase(conjunct)) {
      return argument(conjunct);
    }
    List<Value> parts = arguments(conjunct);
    if (forms.is(conjunct, LogicKind.COLLECTIVE)
        && parts.size() > 1
        && forms.is(parts.get(1), FunctorKind.JOINS)) {
      List<Value> flat = new ArrayList<>(parts);
      flat.addAll(1, arguments(flat.remove(1)));
      return inside(new Compound(word(conjunct), flat));
    }
    Value arranged = Values.mapParts(conjunct, this::argument);
    return forms.isOperator(arranged)
        ? above(word(arranged), arguments(arranged).get(0))
        : arranged;
  }

  /** Applies an operator, but leaves conditions on top. */
  private static Value above(String operator, Value formula) {
    return formula instanceof Compound condition && condition.is(Forms.IF, 2)
        ? new Compound(Forms.IF, condition.argument(0), above(operator, condition.argument(1)))
        : new Compound(operator, formula);
  }

  private Value argument(Value value) {
    if (!forms.isPhrase(value)) {
      return forms.isFormula(value) ? formula(value) : value;
    }
    Compound quantifier = forms.semantics().asQuantifier(value);
    Value phrase =
        quantifier == null
            ? Values.mapParts(value, this::argument)
            : restrictions.arrange(
                quantifier, floatingByVariable.get(quantifier.argument(1)), this::formula);
    if (!(phrase instanceof Variable)) {
      phraseByVariable.put(forms.key(phrase), phrase);
    }
    return phrase;
  }

  private Value clause(Value event, List<Value> said) {
    List<Value> filled = ellipses.fill(said, forms);
    filled.forEach(this::noteQuantified);
    List<Value> all = new ArrayList<>(filled);
    Value verb = all.remove(0);
    List<Value> conditions = take(all, this::isCondition);
    List<Value> operators =
        take(all, adverb -> forms.isOperator(adverb) && arguments(adverb).get(0).equals(event));
    all.stream()
        .filter(it -> arguments(it).size() == 2 && forms.is(it, LogicKind.HEDGES))
        .forEach(operators::add);
    for (Value particle :
        take(
            all,
            it -> forms.is(it, FunctorKind.PARTICLE) && arguments(it).equals(List.of(event)))) {
      if (arguments(verb).size() == 1) {
        verb = new Compound(word(verb) + "_" + word(particle), event);
      } else {
        all.add(particle);
      }
    }
    if (forms.is(said.get(0), FunctorKind.SEEKS)) {
      Value subject =
          all.stream().filter(it -> forms.is(it, FunctorKind.SUBJECT)).findFirst().orElse(verb);
      all.replaceAll(role -> role.equals(subject) ? role : Values.mapParts(role, this::sought));
    }
    all.add(0, compared(verb, all));
    openEvents.add(event);
    Value clause =
        new Compound(Forms.CLAUSE, event, conjunction(all.stream().map(this::inside).toList()));
    openEvents.remove(event);
    ellipses.note(filled);
    if (Values.contains(
        clause, part -> part instanceof Compound && forms.is(part, LogicKind.FOCUSES))) {
      clause = new Compound(Forms.FOCUS, clause);
    }
    for (Value operator : operators) {
      clause = new Compound(word(operator), clause);
    }
    return under(conditions, clause);
  }

  private Value sought(Value phrase) {
    Compound quantifier = forms.semantics().asQuantifier(phrase);
    if (quantifier != null && forms.is(quantifier.argument(0), LogicKind.EXISTENTIAL)) {
      return new Compound(
          quantifier.functor(),
          new Compound(Forms.SOUGHT, quantifier.argument(0)),
          quantifier.argument(1),
          quantifier.argument(2));
    }
    return forms.isCoordination(phrase) ? Values.mapParts(phrase, this::sought) : phrase;
  }

  /** Who is taller than Kim or Lee is taller than both. */
  private Value eachOf(Value standard) {
    return forms.is(standard, FunctorKind.OFFERS)
        ? forms.rejoined(standard, FunctorKind.JOINS)
        : standard;
  }

  /** Makes a relation of a compared adjective and its standard, which it takes from the others. */
  private Value compared(Value verb, List<Value> others) {
    if (forms.is(verb, FunctorKind.PREDICATES)
        && arguments(verb).size() == 2
        && arguments(verb).get(1) instanceof Compound degree
        && forms.is(degree, LogicKind.COMPARES)
        && degree.argument(0) instanceof Compound adjective
        && adjective.arguments().size() == 1
        && !Functors.isReserved(adjective.functor())
        && forms.isPhrase(adjective.argument(0))) {
      for (Value standard : others) {
        List<Value> parts = arguments(standard);
        if (forms.is(standard, LogicKind.STANDARD)
            && parts.size() == 2
            && forms.isPhrase(parts.get(1))) {
          others.remove(standard);
          Atom order = Atom.symbol(degree.functor() + " " + adjective.functor());
          return new Compound(
              word(verb),
              arguments(verb).get(0),
              new Compound(Forms.COMPARISON, order, adjective.argument(0), eachOf(parts.get(1))));
        }
      }
    }
    return verb;
  }
}
