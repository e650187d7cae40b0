package org.unilr.internal.interpret.logic;

import static java.util.Objects.requireNonNull;
import static org.unilr.internal.grammar.rule.FunctorKind.BARE;
import static org.unilr.internal.grammar.rule.FunctorKind.COLLECTIVE;
import static org.unilr.internal.grammar.rule.FunctorKind.COMPARES;
import static org.unilr.internal.grammar.rule.FunctorKind.EMPTY;
import static org.unilr.internal.grammar.rule.FunctorKind.EQUATES;
import static org.unilr.internal.grammar.rule.FunctorKind.EXISTENTIAL;
import static org.unilr.internal.grammar.rule.FunctorKind.JOINS;
import static org.unilr.internal.grammar.rule.FunctorKind.MARKS;
import static org.unilr.internal.grammar.rule.FunctorKind.MODAL;
import static org.unilr.internal.grammar.rule.FunctorKind.NECESSARY;
import static org.unilr.internal.grammar.rule.FunctorKind.NEGATES;
import static org.unilr.internal.grammar.rule.FunctorKind.POSSIBLE;
import static org.unilr.internal.grammar.rule.FunctorKind.PRIVATIVE;
import static org.unilr.internal.grammar.rule.FunctorKind.RELATIVE;
import static org.unilr.internal.grammar.rule.FunctorKind.STRENGTHENS;
import static org.unilr.internal.grammar.rule.FunctorKind.UNIVERSAL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Declarations;
import org.unilr.internal.interpret.form.Functor;
import org.unilr.internal.interpret.form.Node;
import org.unilr.internal.interpret.form.Phrase;
import org.unilr.internal.interpret.form.Phrase.Coordinated;
import org.unilr.internal.interpret.form.Phrase.Pronoun;
import org.unilr.internal.interpret.form.Phrase.Quantified;
import org.unilr.internal.interpret.form.Proposition;
import org.unilr.internal.interpret.form.Proposition.Clause;
import org.unilr.internal.interpret.form.Proposition.Conditional;
import org.unilr.internal.interpret.form.Proposition.Conjunction;
import org.unilr.internal.interpret.form.Proposition.Coordination;
import org.unilr.internal.interpret.form.Proposition.Embedded;
import org.unilr.internal.interpret.form.Proposition.Mention;
import org.unilr.internal.interpret.form.Proposition.Operation;
import org.unilr.internal.interpret.form.Proposition.Predication;
import org.unilr.internal.interpret.form.Referent;
import org.unilr.internal.interpret.form.ScopedForm;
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

  final Declarations declared;
  final Discourse discourse;
  final PhraseTranslator phrases;
  private final ClauseTranslator clauses;
  private int steps;

  private Translator(ScopedForm form, Discourse discourse) {
    declared = form.declarations();
    this.discourse = discourse;
    phrases = new PhraseTranslator(this, form);
    clauses = new ClauseTranslator(this);
  }

  /** Translates the next sentence of a discourse. */
  static Box translate(ScopedForm form, Discourse discourse) {
    Box box = new Box(null);
    new Translator(form, discourse).formula(form.root(), Context.of(box));
    discourse.add(box);
    return box;
  }

  void step() {
    if (++steps > MOST_STEPS) {
      throw new LimitException("the formula takes more than " + MOST_STEPS + " steps to write");
    }
  }

  /** Returns the predicate, the operator or the connective at the top of a proposition. */
  static Functor word(Proposition formula) {
    if (formula instanceof Predication predicate) {
      return predicate.functor();
    }
    if (formula instanceof Coordination joined) {
      return joined.connective();
    }
    return formula instanceof Operation operation ? operation.operator() : Functor.of("");
  }

  @SuppressWarnings("ReferenceEquality") // The copies of a phrase are one node.
  static boolean isSame(Node one, @Nullable Node other) {
    return one == other;
  }

  /** Adds what a proposition says to the context's box. */
  void formula(Proposition formula, Context context) {
    step();
    if (formula instanceof Conjunction all) {
      sharing(formula, context, inner -> all.parts().forEach(part -> formula(part, inner)));
    } else if (formula instanceof Coordination joined) {
      sharing(
          formula,
          context,
          inner -> connect(joined.connective(), joined.parts(), inner, this::formula));
    } else if (formula instanceof Operation operation) {
      raising(
          formula,
          context,
          outer -> phrases.bind(escaping(operation), outer, inner -> operation(operation, inner)));
    } else if (formula instanceof Conditional conditional) {
      conditional(conditional, context);
    } else if (formula instanceof Clause clause) {
      clauses.clause(clause, context);
    } else if (formula instanceof Embedded clause) {
      formula(clause.body(), context);
    } else if (formula instanceof Mention mention) {
      mention(mention.phrase(), context);
    } else {
      predicate((Predication) formula, context);
    }
  }

  private void mention(Phrase phrase, Context context) {
    phrases.bind(
        phrase, context, inner -> inner.box().add(Formula.of("mentioned", inner.thing(phrase))));
  }

  /** Returns what a proposition says, with the things that it brings up closed inside it. */
  Formula closed(Proposition formula, Context context) {
    Context inner = context.inner();
    formula(formula, inner);
    return inner.box().closed();
  }

  /** Joins, offers or denies the operands of a connective, which are propositions or phrases. */
  <T extends Node> void connect(
      Functor connective, List<T> parts, Context context, BiConsumer<T, Context> operand) {
    List<Formula> options = new ArrayList<>();
    for (int at = 0; at < parts.size(); at++) {
      boolean isDenied = Coordination.denies(connective, at);
      if (connective.is(JOINS) && !isDenied) {
        operand.accept(parts.get(at), context);
      } else {
        Context inner = isDenied ? context.supposed() : context.inner();
        operand.accept(parts.get(at), inner);
        options.add(inner.box().closed());
      }
    }
    if (connective.is(NEGATES)) {
      options.forEach(option -> context.box().add(Formula.not(option)));
    } else if (!connective.is(JOINS)) {
      context.box().add(Formula.or(options));
    }
  }

  /** Gives scope over the parts of a proposition to the phrases that they share. */
  private void sharing(Proposition whole, Context context, Consumer<Context> rest) {
    Set<Phrase> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Phrase> shared = new ArrayList<>();
    for (Node part : whole.parts()) {
      List<Phrase> own = phrasesIn(part);
      own.stream().filter(seen::contains).forEach(shared::add);
      seen.addAll(own);
    }
    bindAbove(shared, whole, context, rest);
  }

  /** Returns the phrases of a node in their order, without those inside other phrases. */
  private static List<Phrase> phrasesIn(Node node) {
    if (node instanceof Phrase phrase) {
      return phrase instanceof Referent event && event.isEvent() ? List.of() : List.of(phrase);
    }
    return node.parts().stream().flatMap(part -> phrasesIn(part).stream()).toList();
  }

  private void bindAbove(
      List<Phrase> above, Proposition formula, Context context, Consumer<Context> rest) {
    Context timed = context.at(ClauseTranslator.tenseOfPhrases(formula, context));
    phrases.bind(above, timed, inner -> rest.accept(inner.at(context.tense())));
  }

  /** Returns the subject of the clause under some negations, modals and degrees, or null. */
  private @Nullable Phrase raisable(Proposition formula) {
    if (formula instanceof Conditional conditional) {
      return raisable(conditional.consequent());
    }
    if (formula instanceof Operation operation) {
      Functor operator = operation.operator();
      boolean isDegree = !operator.isNonVeridical() && operation.body() instanceof Predication;
      return operator.isAny(NEGATES, MODAL) || isDegree ? raisable(operation.body()) : null;
    }
    boolean hasSubject = formula instanceof Clause || formula instanceof Predication;
    return hasSubject && !ClauseTranslator.isExistential(formula) ? clauses.subject(formula) : null;
  }

  /** Gives the subject scope over an operator, unless it needs one, as "any" and "there is" do. */
  private void raising(Proposition formula, Context context, Consumer<Context> rest) {
    Phrase subject = raisable(formula);
    boolean stays =
        subject == null
            || (subject instanceof Referent referent && referent.isEvent())
            || (subject instanceof Pronoun pronoun && pronoun.word().is(EXISTENTIAL))
            || (subject instanceof Quantified phrase && staysUnder(phrase, word(formula)));
    bindAbove(stays ? List.of() : List.of(requireNonNull(subject)), formula, context, rest);
  }

  /** "Almost every pilot left" and "the pilots did not all leave" deny nothing of any one. */
  private boolean staysUnder(Quantified subject, Functor operator) {
    Quantification phrase = Quantification.of(subject, declared).get(0);
    return phrase.isDependent()
        || (phrase.isPlainly(UNIVERSAL)
            && operator.is(NEGATES)
            && (operator.is(STRENGTHENS) || subject.floating() != null));
  }

  /** Returns the phrases that escape a denial: "some", where that is said, and not just meant. */
  private static List<Phrase> escaping(Operation denial) {
    if (!denial.operator().is(NEGATES)
        || !(denial.core() instanceof Clause clause)
        || denial.body() instanceof Coordination) {
      return List.of();
    }
    return Proposition.relations(clause.modifiers()).stream()
        .flatMap(role -> terms(role).stream())
        .filter(
            it ->
                it instanceof Quantified some
                    && some.determiner().is(BARE)
                    && some.determiner().span() != null)
        .toList();
  }

  /** What a condition brings up is universal, and the main clause's pronouns can refer to it. */
  private void conditional(Conditional formula, Context context) {
    Node condition = formula.condition();
    Proposition said =
        condition instanceof Phrase phrase ? new Mention(phrase) : ((Embedded) condition).body();
    Functor relation = formula.relation().functor();
    Consumer<Context> rest =
        outer -> {
          Context given = outer.supposed();
          formula(
              relation.is(NEGATES) ? new Operation(said.source(), relation, said, false) : said,
              given);
          Formula follows = closed(formula.consequent(), given.in(given.box(), outer.downward()));
          outer.box().add(Formula.whenever(given.box().variables, given.box().body(), follows));
        };
    if (raisable(formula) instanceof Quantified subject
        && Quantification.of(subject, declared).get(0).isPlainly(UNIVERSAL)) {
      raising(formula, context, rest);
    } else {
      sharing(formula, context, rest);
    }
  }

  private void operation(Operation formula, Context context) {
    Functor operator = formula.operator();
    String word = operator.name();
    Box box = context.box();
    boolean saysMore = operator.is(STRENGTHENS);
    if (operator.is(NEGATES) || (operator.is(PRIVATIVE) && saysMore)) {
      Formula denied = closed(formula.body(), context.in(box, true));
      box.add(Formula.not(denied));
      if (saysMore) {
        box.add(OpaquePredicate.of(word, denied));
      }
      if (formula.body() instanceof Clause clause) {
        clauses.denied(clause, context);
      }
      return;
    }
    Formula inner = closed(formula.body(), context);
    if (operator.isAny(POSSIBLE, NECESSARY)) {
      Thing situation = discourse.fresh("W");
      Formula reached = Formula.of(word + " be", situation);
      Formula there = inner.within(situation);
      box.add(Formula.some(List.of(situation), Formula.and(List.of(reached, there))));
      if (operator.is(NECESSARY)) {
        box.add(Formula.whenever(List.of(situation), reached, there));
      }
      return;
    }
    if (saysMore) {
      box.add(inner);
    }
    box.add(OpaquePredicate.of(word, inner));
  }

  /** Adds a predicate or a relation. */
  private void predicate(Predication predicate, Context context) {
    Functor word = predicate.functor();
    List<Node> parts = predicate.parts();
    if (parts.size() == 1
        && word.isAny(MARKS, EMPTY)
        && parts.get(0) instanceof Referent it
        && context.has(it)) {
      return;
    }
    if (parts.size() == 2 && word.is(NEGATES) && predicate.filler() instanceof Phrase) {
      String opposite =
          declared.logic().opposites().getOrDefault(word.name(), "not " + word.name());
      Context denied = context.supposed();
      predicate(new Predication(predicate.source(), Functor.of(opposite), parts, true), denied);
      context.box().add(Formula.not(denied.box().closed()));
      return;
    }
    List<Phrase> terms = terms(predicate);
    phrases.bind(
        terms,
        context,
        inner -> {
          List<Thing> things = terms.stream().map(inner::thing).toList();
          if (parts.stream().anyMatch(Embedded.class::isInstance)) {
            clauses.withClauses(predicate, things, inner);
          } else {
            inner.box().add(literal(word, things, inner));
          }
        });
  }

  /** Returns the arguments that are phrases. "Between Kim and Lee" is not said of each. */
  static List<Phrase> terms(Predication predicate) {
    List<Phrase> terms = new ArrayList<>();
    for (Node part : predicate.parts()) {
      if (part instanceof Phrase phrase) {
        boolean isCollective = !terms.isEmpty() && predicate.functor().is(COLLECTIVE);
        terms.addAll(isCollective ? members(phrase) : List.of(phrase));
      }
    }
    return terms;
  }

  private static List<Phrase> members(Phrase phrase) {
    return phrase instanceof Coordinated all && all.connective().is(JOINS)
        ? all.parts().stream().flatMap(member -> members(member).stream()).toList()
        : List.of(phrase);
  }

  private static Formula literal(Functor word, List<Thing> things, Context context) {
    if (things.size() == 2 && word.is(EQUATES)) {
      return Formula.equal(things.get(0), things.get(1));
    }
    Use use = things.size() == 1 ? Use.MODIFIER : Use.OTHER;
    // Only ClauseTranslator makes a comparison of several words.
    if (things.size() == 2 && word.is(COMPARES) && word.name().contains(" ")) {
      use = Use.COMPARISON;
    }
    List<Thing> all = things;
    Context.Noun noun = context.noun();
    if (noun != null && things.equals(List.of(noun.thing()))) {
      if (noun.isJoined() || word.name().equals(noun.word().name())) {
        use = Use.NOUN;
      } else if (word.is(RELATIVE)) {
        all = List.of(noun.thing(), Thing.named(noun.word().name()));
      }
    }
    boolean ofEvent = things.size() == 1 && things.get(0).isEvent();
    return new Literal(new Symbol(word.name(), all.size(), ofEvent, false), all, use);
  }
}
