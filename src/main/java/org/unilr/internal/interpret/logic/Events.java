package org.unilr.internal.interpret.logic;

import static org.unilr.internal.interpret.logic.Forms.arguments;
import static org.unilr.internal.interpret.logic.Forms.word;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.unilr.internal.grammar.rule.FunctorKind;
import org.unilr.internal.grammar.rule.LogicKind;
import org.unilr.internal.grammar.rule.Semantics.Implication;
import org.unilr.internal.grammar.rule.Truth;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.interpret.logic.Context.Tense;
import org.unilr.internal.interpret.logic.Formula.Thing;
import org.unilr.internal.interpret.logic.Formula.Use;

/** Translates a clause: its event, its tense, and what follows for the clauses that it takes. */
final class Events {
  private static final String LETTER = "E";

  private final Translator translator;
  private final Forms forms;
  private final Phrases phrases;

  Events(Translator translator) {
    this.translator = translator;
    forms = translator.forms;
    phrases = translator.phrases;
  }

  static boolean isEvent(Thing thing) {
    return thing.isVariable() && thing.name().startsWith(LETTER);
  }

  boolean isExistential(Value core) {
    return word(core).equals(Forms.CLAUSE) && forms.is(Forms.said(core).get(0), LogicKind.EXISTS);
  }

  private Tense tense(Value core, Context context) {
    return word(core).equals(Forms.CLAUSE) && Forms.said(core).stream().anyMatch(this::dates)
        ? Tense.PAST
        : context.tense();
  }

  private boolean dates(Value conjunct) {
    return arguments(conjunct).size() == 1 && forms.is(conjunct, FunctorKind.DATES);
  }

  /** In "saw a man who smokes" and "saw a man smoking", the form does not tell when he smokes. */
  Tense tenseOfPhrases(Value core, Context context) {
    Tense tense = tense(core, context);
    return tense == Tense.PAST && !isExistential(core) ? Tense.UNSAID : tense;
  }

  void clause(Value clause, Context context) {
    Value subject = forms.subject(clause);
    List<Value> others = new ArrayList<>();
    for (Value conjunct : Forms.said(clause)) {
      if (!forms.denies(conjunct)) {
        arguments(conjunct).stream().skip(1).filter(forms::isPhrase).forEach(others::add);
      }
    }
    Tense tense = tense(clause, context);
    Consumer<Context> rest =
        outer ->
            phrases.bind(others, outer.subject(), outer, inner -> event(clause, inner.at(tense)));
    Context timed = context.at(tenseOfPhrases(clause, context));
    if (subject == null) {
      rest.accept(timed.about(null));
    } else {
      phrases.bind(
          subject, null, timed, inner -> rest.accept(inner.about(phrases.thing(subject, inner))));
    }
  }

  private void event(Value clause, Context context) {
    List<Value> said = Forms.said(clause);
    Value verb = said.get(0);
    List<Value> adjuncts =
        said.stream().skip(1).filter(it -> !dates(it) && !forms.is(it, FunctorKind.MARKS)).toList();
    Value variable = arguments(clause).get(0);
    Thing subject = context.subject();
    boolean past = context.tense() == Tense.PAST;
    if (isExistential(clause)
        && subject != null
        && (!past
            || Values.contains(arguments(clause).get(1), it -> word(it).equals(Forms.CLAUSE)))) {
      adjuncts.stream()
          .filter(it -> !forms.is(it, FunctorKind.SUBJECT))
          .forEach(it -> translator.formula(it, context.with(variable, subject)));
      return;
    }
    boolean isState = forms.is(verb, FunctorKind.PREDICATES) && arguments(verb).size() == 2;
    if (isState && !past && adjuncts.stream().allMatch(it -> forms.is(it, LogicKind.EMPTY))) {
      translator.formula(arguments(verb).get(1), context.with(variable, Thing.named("now")));
      return;
    }
    Thing event = translator.discourse.fresh(LETTER);
    Context inner = context.with(variable, event);
    inner.box().variables.add(event);
    if (isState) {
      // What was so need not be so now.
      Formula state =
          translator.closed(arguments(verb).get(1), inner.at(past ? Tense.UNSAID : inner.tense()));
      inner
          .box()
          .add(past ? state.within(event) : Formula.and(List.of(state, state.within(event))));
    } else {
      translator.predicate(verb, Use.VERB, inner);
    }
    for (Value adjunct : adjuncts) {
      if (isComplement(adjunct)) {
        complement(clause, adjunct, event, inner);
      } else {
        translator.formula(adjunct, inner);
      }
    }
    date(event, inner);
  }

  private void date(Thing event, Context context) {
    if (context.tense() != Tense.UNSAID && forms.semantics().declares(FunctorKind.DATES)) {
      String mark = forms.semantics().all(FunctorKind.DATES).iterator().next();
      Formula past =
          new Formula.Literal(new Formula.Symbol(mark, 1, true, false), List.of(event), Use.OTHER);
      context.box().add(context.tense() == Tense.PAST ? past : Formula.not(past));
    }
  }

  private boolean isComplement(Value conjunct) {
    return forms.is(conjunct, FunctorKind.COMPLEMENT)
        && arguments(conjunct).size() == 2
        && forms.isFormula(arguments(conjunct).get(1));
  }

  /** Returns the verb, or the adjective of a state. */
  private Value governor(Value clause) {
    Value verb = Forms.said(clause).get(0);
    return forms.is(verb, FunctorKind.PREDICATES) && arguments(verb).size() == 2
        ? Values.conjuncts(arguments(verb).get(1)).get(0)
        : verb;
  }

  private Implication implication(Value clause, Value complement) {
    Value governor = governor(clause);
    Value own = forms.subject(clause);
    Value inner = forms.subject(complement);
    boolean shared = own != null && inner != null && forms.key(own).equals(forms.key(inner));
    boolean isFinite = Values.contains(forms.core(complement), this::dates);
    return forms.is(governor, FunctorKind.REPORTS)
        ? Implication.NOTHING
        : forms.semantics().implicationOf(word(governor), shared && !isFinite);
  }

  private void complement(Value clause, Value role, Thing event, Context context) {
    Value complement = arguments(role).get(1);
    Formula content = translator.closed(complement, context.restricting(null));
    if (forms.is(governor(clause), LogicKind.NECESSARY)) {
      Thing situation = translator.discourse.fresh("W");
      context
          .box()
          .add(
              Formula.whenever(
                  List.of(situation),
                  Formula.of(word(role), event, situation),
                  content.within(situation)));
    } else {
      context.box().add(Seal.of(word(role), content, event));
    }
    conclude(implication(clause, complement).ifSo(), content, context);
  }

  /** Adds what follows for the complement of a clause that is denied, as in "did not manage to". */
  void denied(Value clause, Context context) {
    if (!word(clause).equals(Forms.CLAUSE)) {
      return;
    }
    Value subject = forms.subject(clause);
    List<Value> said = Forms.said(clause);
    // A denial may be aimed at an adjunct: "did not manage to land in time".
    boolean isBare =
        said.stream()
            .skip(1)
            .allMatch(
                it ->
                    isComplement(it)
                        || forms.is(it, FunctorKind.SUBJECT, FunctorKind.MARKS, FunctorKind.DATES));
    if (isBare && (subject == null || context.things().containsKey(forms.key(subject)))) {
      Context inner =
          context
              .at(tense(clause, context))
              .about(subject == null ? null : phrases.thing(subject, context));
      for (Value role : said.stream().filter(this::isComplement).toList()) {
        Value complement = arguments(role).get(1);
        Truth truth = implication(clause, complement).ifNot();
        if (truth != Truth.OPEN) {
          conclude(truth, translator.closed(complement, inner), inner);
        }
      }
    }
  }

  /** Adds what an adjective implies of its clause, as in "false that". */
  void conclude(Value adjective, Formula content, Context context) {
    if (!forms.is(adjective, FunctorKind.REPORTS)) {
      conclude(forms.semantics().implicationOf(word(adjective), false).ifSo(), content, context);
    }
  }

  private static void conclude(Truth truth, Formula content, Context context) {
    if (truth != Truth.OPEN) {
      context.box().add(truth == Truth.YES ? content : Formula.not(content));
    }
  }

  /** Takes the things among the arguments of a relation. Its other arguments are formulas. */
  void relateToClauses(Value relation, List<Thing> things, Context context) {
    Value event = arguments(relation).get(0);
    Value clause = arguments(relation).get(arguments(relation).size() - 1);
    boolean isPlain = things.size() == 1 && word(clause).equals(Forms.CLAUSE);
    if (isPlain && forms.is(relation, LogicKind.LATER)) {
      translator.formula(
          with(clause, new Compound(Forms.LATER, event, arguments(clause).get(0))), context);
      return;
    }
    // A state may have held at other times too.
    if (isPlain
        && forms.is(relation, LogicKind.EARLIER)
        && !forms.is(Forms.said(clause).get(0), FunctorKind.PREDICATES)) {
      Value notLater =
          new Compound(Forms.NOT, new Compound(Forms.LATER, arguments(clause).get(0), event));
      context.box().add(Formula.not(translator.closed(with(clause, notLater), context)));
    }
    Formula content =
        Formula.and(
            arguments(relation).stream()
                .filter(forms::isFormula)
                .map(it -> translator.closed(it, context))
                .toList());
    context.box().add(Seal.of(word(relation), content, things.toArray(Thing[]::new)));
    if (forms.is(relation, FunctorKind.PRESUPPOSES, FunctorKind.ACCOMPANIES, FunctorKind.TRIGGERS)
        && !forms.is(relation, LogicKind.UNCERTAIN)) {
      context.box().add(content);
    } else if (forms.denies(relation)) {
      context.box().add(Formula.not(content));
    }
  }

  private static Value with(Value clause, Value conjunct) {
    return new Compound(
        Forms.CLAUSE,
        arguments(clause).get(0),
        Forms.conjunction(List.of(arguments(clause).get(1), conjunct)));
  }
}
