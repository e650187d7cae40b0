package org.unilr.internal.interpret.logic;

import static org.unilr.internal.grammar.rule.FunctorKind.COLLECTIVE;
import static org.unilr.internal.grammar.rule.FunctorKind.CONTROLLED;
import static org.unilr.internal.grammar.rule.FunctorKind.CONTROLLED_BY_OBJECT;
import static org.unilr.internal.grammar.rule.FunctorKind.ELIDED;
import static org.unilr.internal.grammar.rule.FunctorKind.EQUATES;
import static org.unilr.internal.grammar.rule.FunctorKind.EXISTENTIAL;
import static org.unilr.internal.grammar.rule.FunctorKind.IDENTIFIES;
import static org.unilr.internal.grammar.rule.FunctorKind.KIND;
import static org.unilr.internal.grammar.rule.FunctorKind.MARKS;
import static org.unilr.internal.grammar.rule.FunctorKind.NEGATES;
import static org.unilr.internal.grammar.rule.FunctorKind.PROPORTIONAL;
import static org.unilr.internal.grammar.rule.FunctorKind.UNIT;
import static org.unilr.internal.grammar.rule.FunctorKind.UNIVERSAL;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.interpret.form.Anaphora;
import org.unilr.internal.interpret.form.Functor;
import org.unilr.internal.interpret.form.Node;
import org.unilr.internal.interpret.form.Phrase;
import org.unilr.internal.interpret.form.Phrase.Coordinated;
import org.unilr.internal.interpret.form.Phrase.Name;
import org.unilr.internal.interpret.form.Phrase.Pronoun;
import org.unilr.internal.interpret.form.Phrase.Quantified;
import org.unilr.internal.interpret.form.Proposition;
import org.unilr.internal.interpret.form.Proposition.Coordination;
import org.unilr.internal.interpret.form.Proposition.Predication;
import org.unilr.internal.interpret.form.Referent;
import org.unilr.internal.interpret.form.ScopedForm;
import org.unilr.internal.interpret.logic.Formula.Thing;

/**
 * Gives phrases their scope. Each takes what is left of its clause as a continuation, and runs it
 * in the box that its determiner opens.
 */
final class PhraseTranslator {
  private final Translator translator;
  private final Discourse discourse;
  private final Function<Pronoun, Anaphora.@Nullable Antecedent> antecedents;

  /** The phrases that are looked for, and need not exist. */
  private final Set<Referent> sought = new HashSet<>();

  PhraseTranslator(Translator translator, ScopedForm form) {
    this.translator = translator;
    discourse = translator.discourse;
    antecedents = discourse.antecedentsIn(form);
  }

  void seek(Node phrase) {
    if (phrase instanceof Quantified quantified) {
      sought.add(quantified.referent());
    } else if (phrase instanceof Coordinated) {
      phrase.parts().forEach(this::seek);
    }
  }

  /** Brings some phrases into scope. The first has the widest. */
  void bind(List<Phrase> phrases, Context context, Consumer<Context> rest) {
    if (phrases.isEmpty()) {
      rest.accept(context);
    } else {
      bind(phrases.get(0), context, inner -> bind(phrases.subList(1, phrases.size()), inner, rest));
    }
  }

  void bind(Phrase phrase, Context context, Consumer<Context> rest) {
    translator.step();
    if (context.has(phrase)) {
      rest.accept(context);
    } else if (phrase instanceof Quantified quantified) {
      Quantification.of(quantified, translator.declared).forEach(it -> bind(it, context, rest));
    } else if (phrase instanceof Referent referent && referent.quantifier() != null) {
      bind(referent.quantifier(), context, rest);
    } else if (phrase instanceof Coordinated joined) {
      translator.connect(
          joined.connective(),
          joined.parts(),
          context,
          (member, own) ->
              bind(
                  member,
                  own,
                  inner -> rest.accept(inner.with(List.of(phrase), inner.thing(member)))));
    } else {
      rest.accept(context.with(List.of(phrase), thing(phrase, context)));
    }
  }

  private Thing thing(Phrase phrase, Context context) {
    if (phrase instanceof Referent) {
      return declare(context.box());
    }
    if (phrase instanceof Pronoun pronoun) {
      return resolve(pronoun, context);
    }
    Collection<Value> words =
        phrase instanceof Name ? Values.parts(phrase.source()) : List.of(phrase.source());
    return Thing.named(words.stream().map(Values::spelling).collect(Collectors.joining(" ")));
  }

  private Thing declare(Box box) {
    Thing variable = discourse.fresh("X");
    box.variables.add(variable);
    return variable;
  }

  /** A pronoun whose antecedent is unknown or out of reach is a constant of its own. */
  private Thing resolve(Pronoun pronoun, Context context) {
    Functor word = pronoun.word();
    if (word.isAny(EXISTENTIAL, CONTROLLED, CONTROLLED_BY_OBJECT)) {
      return declare(context.box());
    }
    Anaphora.Antecedent found = word.is(COLLECTIVE) ? null : antecedents.apply(pronoun);
    Phrase antecedent = found == null ? null : found.phrase();
    if (antecedent != null && context.has(antecedent)) {
      return context.thing(antecedent);
    }
    if (antecedent instanceof Name || antecedent instanceof Pronoun) {
      return thing(antecedent, context);
    }
    DiscourseReferent referent =
        antecedent instanceof Quantified phrase
            ? discourse.only(context.box(), it -> it.variables().contains(phrase.referent()))
            : null;
    if (referent != null) {
      return referent.thing();
    }
    // In "she saw her" they are two, but not in "she saw her dog".
    Thing someone = Thing.named(word.name());
    return context.noun() == null && someone.equals(context.subject())
        ? Thing.named("other " + word.name())
        : someone;
  }

  private void bind(Quantification phrase, Context context, Consumer<Context> rest) {
    if (phrase.isDenied()) {
      Context denied = context.supposed();
      quantify(phrase, denied, rest);
      context.box().add(Formula.not(denied.box().closed()));
    } else {
      quantify(phrase, context, rest);
    }
  }

  private void quantify(Quantification phrase, Context context, Consumer<Context> rest) {
    Functor determiner = phrase.determiner();
    if (determiner.is(KIND)) {
      rest.accept(context.with(phrase.variables(), kind(phrase)));
    } else if (phrase.isPlainly(UNIVERSAL) || (phrase.isDependent() && !context.downward())) {
      if (determiner.is(IDENTIFIES)) {
        // "Both pilots" says that there are some.
        introduce(phrase, context);
      }
      Context given = introduce(phrase, context.supposed());
      Context follows = given.in(new Box(given.box()), context.downward());
      rest.accept(follows);
      context
          .box()
          .add(Formula.whenever(given.box().variables, given.box().body(), follows.box().closed()));
    } else if (phrase.isPlainly(EXISTENTIAL) && sought.contains(phrase.variables().get(0))) {
      Context wished = describe(phrase, context.inner(), context.box().isSentence());
      wished.box().conditions.replaceAll(condition -> condition.within(Thing.named("sought")));
      context.box().absorb(wished.box());
      rest.accept(wished.in(context.box(), context.downward()));
    } else if (determiner.is(IDENTIFIES)) {
      rest.accept(identify(phrase, context));
    } else if (determiner.isAny(EXISTENTIAL, PROPORTIONAL)) {
      rest.accept(introduce(phrase, context));
    } else if (determiner.is(NEGATES)) {
      Context denied = context.supposed();
      rest.accept(introduce(phrase, denied));
      context.box().add(Formula.not(denied.box().closed()));
    } else {
      Context given = introduce(phrase, context.inner());
      Context follows = given.inner();
      rest.accept(follows);
      Formula both =
          Formula.whenever(given.box().variables, given.box().body(), follows.box().closed());
      context.box().add(OpaquePredicate.of(determiner.name(), both));
    }
  }

  private static Thing kind(Quantification phrase) {
    Stream<String> words =
        phrase.restriction().stream()
            .filter(member -> !Quantification.is(member, MARKS))
            .map(member -> Values.spelling(member.source()));
    Stream<String> number =
        Stream.ofNullable(phrase.count()).map(it -> it.number().toPlainString());
    return Thing.named(Stream.concat(words, number).collect(Collectors.joining(" ")));
  }

  /** Adds a new thing to the context's box. */
  private Context introduce(Quantification phrase, Context context) {
    return describe(phrase, context, context.box().isSentence());
  }

  /** "No pilots" denies even one, so a plural counts only where things are plainly asserted. */
  private Context describe(Quantification phrase, Context context, boolean keepsPlural) {
    Box box = context.box();
    Thing thing = declare(box);
    Context bound = context.with(phrase.variables(), thing);
    List<Proposition> members = withTrueNoun(phrase.restriction(), context);
    Context.Noun noun = noun(members, thing);
    Context inner = bound.inner().restricting(noun);
    members.forEach(member -> translator.formula(member, inner));
    Quantification.Count count = phrase.count();
    // One pilot is a pilot, but one hour is not any length of time.
    if (count != null
        && (count.bound() == Bound.MORE_THAN
            || noun.word().is(UNIT)
            || count.number().compareTo(BigDecimal.ONE) != 0)) {
      inner.box().add(count.bound().of(thing, count.number().toPlainString()));
    }
    Formula said = inner.box().closed();
    if (phrase.determiner().is(PROPORTIONAL)) {
      inner.box().add(OpaquePredicate.of(phrase.determiner().name(), said));
    } else if (members.stream().skip(1).anyMatch(it -> Translator.word(it).is(PROPORTIONAL))) {
      inner.box().add(OpaquePredicate.of("among", said));
    }
    Optional<Proposition> plural = members.stream().filter(Quantification::isPlural).findFirst();
    if (plural.isPresent() && keepsPlural) {
      inner.box().add(Formula.of(Translator.word(plural.get()).name(), thing));
    }
    box.absorb(inner.box());
    Set<Object> description = new HashSet<>();
    said.things().forEach(other -> description.add(discourse.first(other)));
    description.remove(thing);
    description.add(plural.isPresent());
    said.literals().forEach(literal -> description.add(literal.symbol()));
    String name = noun.word().is(EQUATES) ? "" : noun.word().name();
    box.referents.add(new DiscourseReferent(thing, phrase.variables(), name, description));
    return bound;
  }

  private static Context.Noun noun(List<Proposition> restriction, Thing thing) {
    Proposition first = restriction.isEmpty() ? null : restriction.get(0);
    boolean isJoined = first instanceof Coordination;
    Functor word =
        first == null ? Functor.of("") : Translator.word(isJoined ? first : first.core());
    return new Context.Noun(thing, word, isJoined);
  }

  /** Returns a restriction with the noun that "one" stands for, or with "guinea pig" for "pig". */
  private List<Proposition> withTrueNoun(List<Proposition> restriction, Context context) {
    if (restriction.isEmpty()
        || !(restriction.get(0) instanceof Predication noun)
        || noun.parts().size() != 1) {
      return restriction;
    }
    List<Proposition> members = new ArrayList<>(restriction);
    String word =
        noun.functor().is(ELIDED) && !context.downward() ? discourse.onlyNoun(context.box()) : null;
    int nearest = 1;
    while (nearest < members.size() && Quantification.is(members.get(nearest), MARKS)) {
      nearest++;
    }
    if (word == null && nearest < members.size()) {
      String both = firstOfCompound(members.get(nearest)) + "_" + noun.functor().name();
      if (discourse.isNoun.test(both)) {
        members.remove(nearest);
        word = both;
      }
    }
    if (word != null) {
      Functor whole =
          new Functor(word, null, translator.declared.semantics().functors().kindsOf(word));
      members.set(0, new Predication(noun.source(), whole, noun.parts(), true));
    }
    return members;
  }

  /** Returns the adjective or the noun that may make one word with the noun behind it. */
  private String firstOfCompound(Proposition modifier) {
    if (!(modifier instanceof Predication word) || word.parts().isEmpty()) {
      return "";
    }
    if (word.filler() instanceof Quantified first && first.determiner().is(KIND)) {
      return kind(Quantification.of(first, translator.declared).get(0)).name();
    }
    return word.parts().size() == 1 ? word.functor().name() : "";
  }

  /**
   * A description stands for the one thing that has been so described. Else it is taken for granted
   * by the whole sentence, unless it depends on something that is not.
   */
  private Context identify(Quantification phrase, Context context) {
    Box own = new Box(context.box());
    Context bound = describe(phrase, context.in(own, context.downward()), true);
    DiscourseReferent described = own.referents.get(own.referents.size() - 1);
    DiscourseReferent earlier =
        discourse.only(
            context.box(),
            it ->
                !it.noun().isEmpty()
                    && it.noun().equals(described.noun())
                    && it.description().containsAll(described.description())
                    && !it.thing().equals(context.subject()));
    if (earlier != null) {
      own.add(Formula.equal(described.thing(), earlier.thing()));
      own.referents.set(
          own.referents.size() - 1,
          new DiscourseReferent(
              earlier.thing(), described.variables(), earlier.noun(), earlier.description()));
      discourse.equate(described.thing(), earlier.thing());
    }
    Set<Thing> needed = own.closed().things();
    boolean stays =
        context.box().embedded().anyMatch(box -> box.variables.stream().anyMatch(needed::contains))
            || (earlier == null
                && phrase.restriction().stream()
                    .anyMatch(it -> it.contains(PhraseTranslator::isIndefinite)));
    (stays ? context.box() : context.box().sentence()).absorb(own);
    return bound.in(context.box(), context.downward());
  }

  private static boolean isIndefinite(Node node) {
    return node instanceof Quantified phrase && phrase.determiner().is(EXISTENTIAL);
  }
}
