package org.unilr.internal.interpret.logic;

import static org.unilr.internal.interpret.logic.Forms.arguments;
import static org.unilr.internal.interpret.logic.Forms.word;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.unilr.internal.grammar.rule.FunctorKind;
import org.unilr.internal.grammar.rule.LogicKind;
import org.unilr.internal.grammar.value.Functors;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.interpret.logic.Formula.Literal;
import org.unilr.internal.interpret.logic.Formula.Symbol;
import org.unilr.internal.interpret.logic.Formula.Thing;
import org.unilr.internal.interpret.logic.Formula.Use;
import org.unilr.internal.support.limit.LimitException;

/**
 * Translates the form of one sentence. A subject has scope over the operators of its clause, and
 * the other phrases have it under them, in their order.
 */
final class Translator {
  /** Each list of phrases copies the rest of its clause, so a formula can grow exponentially. */
  static final int MOST_STEPS = 20_000;

  final Forms forms;
  final Discourse discourse;
  final Clauses clauses;
  final Phrases phrases;
  private final Events events;
  private final Function<Value, Predicate<String>> agreement;
  private int steps;

  /** Takes what tells of a phrase which pronouns can stand for it. */
  Translator(Forms forms, Discourse discourse, Function<Value, Predicate<String>> agreement) {
    this.forms = forms;
    this.discourse = discourse;
    this.agreement = agreement;
    clauses = new Clauses(forms, discourse.ellipses);
    phrases = new Phrases(this);
    events = new Events(this);
  }

  Box sentence(Value form) {
    Box box = new Box(null);
    formula(clauses.arrange(form), Context.of(box));
    discourse.add(box);
    return box;
  }

  Predicate<String> agreement(Value phrase) {
    return agreement.apply(phrase);
  }

  void step() {
    if (++steps > MOST_STEPS) {
      throw new LimitException("the formula takes more than " + MOST_STEPS + " steps to write");
    }
  }

  /** Adds what a formula says to the context's box. */
  void formula(Value formula, Context context) {
    step();
    List<Value> parts = arguments(formula);
    String word = word(formula);
    boolean ofFormulas = !parts.isEmpty() && parts.stream().allMatch(forms::isFormula);
    if (word.equals(Functors.AND) || word.equals(Functors.CONS)) {
      sharing(parts, context, inner -> parts.forEach(part -> formula(part, inner)));
    } else if (word.equals(Forms.CLAUSE)) {
      events.clause(formula, context);
    } else if (word.equals(Forms.IF)) {
      condition(formula, context);
    } else if (forms.is(formula, FunctorKind.ASSERTS)
        && parts.stream().noneMatch(clauses::isEvent)) {
      parts.forEach(part -> formula(part, context));
    } else if (isStatement(formula) && forms.isCoordination(formula)) {
      sharing(parts, context, inner -> connect(formula, inner, this::formula));
    } else if (parts.size() == 1
        && (ofFormulas || (forms.isOperator(formula) && isStatement(formula)))) {
      raising(
          formula,
          context,
          outer -> phrases.bind(escaping(formula), null, outer, inner -> operator(formula, inner)));
    } else if (forms.isPhrase(formula)
        && !forms.denies(formula)
        && !forms.isCoordination(formula)) {
      predicate(new Compound("mentioned", formula), Use.OTHER, context);
    } else if (!formula.equals(Atom.EMPTY_LIST)) {
      predicate(formula, Use.MODIFIER, context);
    }
  }

  /** Tells a connective from a predicate or a relation that has the same functor. */
  private boolean isStatement(Value formula) {
    return !arguments(formula).isEmpty() && !forms.isPhrase(arguments(formula).get(0));
  }

  /** Returns what a formula says, with the things that it brings up closed inside it. */
  Formula closed(Value formula, Context context) {
    Context inner = context.inner();
    formula(formula, inner);
    return inner.box().closed();
  }

  /** Joins, offers or denies the operands of a connective, which are formulas or phrases. */
  void connect(Value connective, Context context, BiConsumer<Value, Context> operand) {
    List<Value> parts = arguments(connective);
    boolean joins = forms.is(connective, FunctorKind.JOINS);
    boolean denies = forms.denies(connective);
    List<Formula> options = new ArrayList<>();
    for (int at = 0; at < parts.size(); at++) {
      // One that both joins and denies, like "instead of", keeps its first operand.
      if (joins && (!denies || at == 0)) {
        operand.accept(parts.get(at), context);
      } else {
        Context inner = denies ? context.supposed() : context.inner();
        operand.accept(parts.get(at), inner);
        options.add(inner.box().closed());
      }
    }
    if (denies) {
      options.forEach(option -> context.box().add(Formula.not(option)));
    } else if (!joins) {
      context.box().add(Formula.or(options));
    }
  }

  /** Gives scope over several formulas to the phrases that they share. */
  private void sharing(List<Value> formulas, Context context, Consumer<Context> rest) {
    Set<Object> seen = new HashSet<>();
    List<Value> shared = new ArrayList<>();
    for (Value formula : formulas) {
      List<Value> own = forms.phrases(formula).stream().filter(it -> !clauses.isEvent(it)).toList();
      own.stream().filter(it -> seen.contains(forms.key(it))).forEach(shared::add);
      own.forEach(it -> seen.add(forms.key(it)));
    }
    Context timed = context.at(events.tenseOfPhrases(forms.core(formulas.get(0)), context));
    phrases.bind(shared, null, timed, inner -> rest.accept(inner.at(context.tense())));
  }

  /** Gives the subject scope over an operator, unless it needs one, as "any" and "there is" do. */
  private void raising(Value formula, Context context, Consumer<Context> rest) {
    Value subject = forms.subject(formula);
    Value core = forms.core(formula);
    if (subject == null
        || clauses.isEvent(subject)
        || events.isExistential(core)
        || hasDeterminer(subject, LogicKind.DEPENDENT)
        || isDeniedUniversal(subject, formula)
        || (forms.is(subject, FunctorKind.PRONOUN)
            && forms.is(arguments(subject).get(0), LogicKind.UNSAID))) {
      rest.accept(context);
    } else {
      Context timed = context.at(events.tenseOfPhrases(core, context));
      phrases.bind(subject, null, timed, inner -> rest.accept(inner.at(context.tense())));
    }
  }

  /** "Almost every pilot left" and "the pilots did not all leave" deny nothing of any one. */
  private boolean isDeniedUniversal(Value subject, Value operator) {
    return hasDeterminer(subject, LogicKind.UNIVERSAL)
        && forms.denies(operator)
        && (forms.is(operator, LogicKind.NEARS) || clauses.hasFloatingDeterminer(subject));
  }

  /** Returns the phrases that escape a denial: "some", where that is said, and not just meant. */
  private List<Value> escaping(Value operator) {
    Value core = forms.core(operator);
    if (!forms.denies(operator) || !word(core).equals(Forms.CLAUSE)) {
      return List.of();
    }
    return Forms.said(core).stream()
        .flatMap(role -> arguments(role).stream())
        .filter(it -> hasDeterminer(it, LogicKind.BARE) && !(it instanceof Value.Variable))
        .filter(it -> Span.around(arguments(it).get(0)) != null)
        .toList();
  }

  private boolean hasDeterminer(Value phrase, LogicKind kind) {
    Compound quantifier = forms.semantics().asQuantifier(clauses.spelledOut(phrase));
    return quantifier != null && forms.is(quantifier.argument(0), kind);
  }

  /**
   * What a condition brings up is universal, and the pronouns of the main clause can refer to it.
   */
  private void condition(Value formula, Context context) {
    Consumer<Context> rest =
        outer -> {
          Context given = outer.supposed();
          formula(arguments(formula).get(0), given);
          Formula follows =
              closed(arguments(formula).get(1), given.in(given.box(), outer.downward()));
          outer.box().add(Formula.whenever(given.box().variables, given.box().body(), follows));
        };
    Value subject = forms.subject(formula);
    boolean goesFirst =
        subject != null
            && (forms.is(subject, FunctorKind.NAME) || hasDeterminer(subject, LogicKind.UNIVERSAL));
    if (goesFirst) {
      raising(formula, context, rest);
    } else {
      sharing(arguments(formula), context, rest);
    }
  }

  private void operator(Value formula, Context context) {
    Value operand = arguments(formula).get(0);
    String word = word(formula);
    Box box = context.box();
    if (forms.denies(formula)) {
      Formula denied = closed(operand, context.in(box, true));
      box.add(Formula.not(denied));
      if (forms.is(formula, LogicKind.NEARS)) {
        box.add(Seal.of(word, denied));
      }
      events.denied(operand, context);
      return;
    }
    Formula inner = closed(operand, context);
    if (forms.is(formula, LogicKind.POSSIBLE, LogicKind.NECESSARY)) {
      Thing situation = discourse.fresh("W");
      Formula reached = Formula.of(word + " be", situation);
      Formula there = inner.within(situation);
      box.add(Formula.some(List.of(situation), Formula.and(List.of(reached, there))));
      if (forms.is(formula, LogicKind.NECESSARY)) {
        box.add(Formula.whenever(List.of(situation), reached, there));
      }
      return;
    }
    if (word.equals(Forms.FOCUS) || forms.is(formula, LogicKind.STRENGTHENS)) {
      box.add(inner);
    }
    box.add(Seal.of(word.equals(Forms.FOCUS) ? "just" : word, inner));
    if (Functors.isReserved(word(operand))) {
      events.conclude(formula, inner, context);
    }
  }

  /** Adds a predicate or a relation. */
  void predicate(Value predicate, Use use, Context context) {
    List<Value> parts = arguments(predicate);
    boolean isMark = forms.is(predicate, FunctorKind.MARKS) || forms.is(predicate, LogicKind.EMPTY);
    if (isMark
        && parts.size() == 1
        && use != Use.VERB
        && context.things().containsKey(parts.get(0))) {
      return;
    }
    if (parts.size() == 2 && forms.denies(predicate) && !forms.isFormula(parts.get(1))) {
      Context denied = context.supposed();
      String opposite =
          forms.logic().opposites().getOrDefault(word(predicate), "not " + word(predicate));
      predicate(new Compound(opposite, parts), use, denied);
      context.box().add(Formula.not(denied.box().closed()));
      return;
    }
    List<Value> terms = parts.stream().filter(part -> !forms.isFormula(part)).toList();
    phrases.bind(
        terms,
        null,
        context,
        inner -> {
          List<Thing> things = terms.stream().map(term -> phrases.thing(term, inner)).toList();
          if (terms.size() < parts.size()) {
            events.relateToClauses(predicate, things, inner);
          } else {
            inner.box().add(literal(predicate, things, use, inner));
          }
        });
  }

  private Formula literal(Value predicate, List<Thing> things, Use given, Context context) {
    String word = word(predicate);
    if (word.equals(Forms.COUNT)) {
      Bound bound = Bound.valueOf(things.get(0).name());
      Context.Noun counted = context.noun();
      boolean measures = counted != null && forms.logic().is(LogicKind.UNIT, counted.word());
      return bound != Bound.MORE_THAN && !measures && things.get(2).name().equals("1")
          ? Formula.and(List.of())
          : bound.of(things.get(1), things.get(2).name());
    }
    if (word.equals(Forms.COMPARISON)) {
      return new Literal(
          new Symbol(things.get(0).name(), 2, false, false), things.subList(1, 3), Use.COMPARISON);
    }
    if (things.size() == 2 && forms.is(predicate, FunctorKind.EQUATES)) {
      return Formula.equal(things.get(0), things.get(1));
    }
    Use use = things.size() == 1 ? given : Use.OTHER;
    List<Thing> all = things;
    Context.Noun noun = context.noun();
    if (noun != null && things.equals(List.of(noun.thing()))) {
      if (word.equals(noun.word())
          || forms.isCoordination(new Compound(noun.word(), predicate, predicate))) {
        use = Use.NOUN;
      } else if (forms.is(predicate, LogicKind.RELATIVE)) {
        all = List.of(noun.thing(), Thing.named(noun.word()));
      }
    }
    boolean ofEvent = things.size() == 1 && Events.isEvent(things.get(0));
    return new Literal(
        new Symbol(word.isEmpty() ? Phrases.text(predicate) : word, all.size(), ofEvent, false),
        all,
        use);
  }
}
