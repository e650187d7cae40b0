package org.unilr.internal.interpret.logic;

import static java.util.Objects.requireNonNull;
import static org.unilr.internal.interpret.logic.Forms.arguments;
import static org.unilr.internal.interpret.logic.Forms.word;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.FunctorKind;
import org.unilr.internal.grammar.rule.LogicKind;
import org.unilr.internal.grammar.value.Arithmetic;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.interpret.logic.Formula.Thing;

/**
 * Gives phrases their scope. Each takes what is left of its clause as a continuation, and runs it
 * in the box that its determiner opens.
 */
final class Phrases {
  private final Translator translator;
  private final Forms forms;
  private final Discourse discourse;

  Phrases(Translator translator) {
    this.translator = translator;
    forms = translator.forms;
    discourse = translator.discourse;
  }

  /** Returns what a phrase in scope stands for. */
  Thing thing(Value phrase, Context context) {
    return requireNonNull(context.things().get(forms.key(phrase)));
  }

  /** Takes the thing that a plain pronoun among them cannot be. The first has the widest scope. */
  void bind(List<Value> phrases, @Nullable Thing other, Context context, Consumer<Context> rest) {
    if (phrases.isEmpty()) {
      rest.accept(context);
    } else {
      bind(
          phrases.get(0),
          other,
          context,
          inner -> bind(phrases.subList(1, phrases.size()), other, inner, rest));
    }
  }

  void bind(Value given, @Nullable Thing other, Context context, Consumer<Context> rest) {
    translator.step();
    Object key = forms.key(given);
    if (context.things().containsKey(key)) {
      rest.accept(context);
      return;
    }
    Value phrase = translator.clauses.spelledOut(given);
    Compound quantifier = forms.semantics().asQuantifier(phrase);
    if (quantifier != null) {
      quantify(quantifier, context, rest);
    } else if (phrase instanceof Variable) {
      rest.accept(context.with(key, declare(context.box())));
    } else if (!forms.isPhrase(phrase)) {
      rest.accept(context.with(key, Thing.named(text(phrase))));
    } else if (forms.is(phrase, FunctorKind.NAME)) {
      Thing named =
          Thing.named(
              arguments(phrase).stream().map(Phrases::text).collect(Collectors.joining(" ")));
      context
          .box()
          .sentence()
          .referents
          .add(new Referent(named, "", Set.of(), translator.agreement(phrase)));
      rest.accept(context.with(key, named));
    } else if (forms.is(phrase, FunctorKind.PRONOUN)) {
      rest.accept(context.with(key, resolve(arguments(phrase).get(0), other, context)));
    } else {
      // The members are said one by one, and a pronoun for them all says nothing of any.
      context
          .box()
          .referents
          .add(new Referent(discourse.fresh("X"), "", Set.of(), translator.agreement(given)));
      translator.connect(
          phrase,
          context,
          (member, own) ->
              bind(
                  member, other, own, inner -> rest.accept(inner.with(key, thing(member, inner)))));
    }
  }

  /** Spells out a constant. Equal numbers are spelt alike. */
  static String text(Value value) {
    if (value instanceof Atom atom) {
      return atom.name();
    }
    BigDecimal number = Values.isGround(value) ? Arithmetic.evaluate(value) : null;
    if (number != null) {
      return number.stripTrailingZeros().toPlainString();
    }
    List<String> parts =
        Values.parts(value).stream()
            .filter(part -> !(part instanceof Variable))
            .map(Phrases::text)
            .toList();
    return parts.isEmpty() ? word(value) : word(value) + "(" + String.join(",", parts) + ")";
  }

  private Thing declare(Box box) {
    Thing variable = discourse.fresh("X");
    box.variables.add(variable);
    return variable;
  }

  private Thing resolve(Value pronoun, @Nullable Thing other, Context context) {
    Thing subject = context.subject();
    if (subject != null
        && forms.is(pronoun, FunctorKind.CONTROLLED, FunctorKind.REFLEXIVE)
        && !forms.is(pronoun, LogicKind.RECIPROCAL)) {
      return subject;
    }
    if (forms.is(pronoun, LogicKind.UNSAID)
        || forms.is(pronoun, FunctorKind.CONTROLLED, FunctorKind.CONTROLLED_BY_OBJECT)) {
      return declare(context.box());
    }
    Referent found = discourse.ofPronoun(word(pronoun), context.box(), other);
    // In "Kim knows that it rains", Kim is not what rains.
    boolean isSubject = other == null && context.noun() == null;
    if (found == null
        || (isSubject
            && !found.thing().isVariable()
            && forms.is(pronoun, FunctorKind.IMPERSONAL))) {
      Thing someone = Thing.named(word(pronoun));
      return someone.equals(other) ? Thing.named("other " + word(pronoun)) : someone;
    }
    // It stays within reach of the next sentence.
    context.box().referents.add(found);
    return found.thing();
  }

  private void quantify(Compound quantifier, Context context, Consumer<Context> rest) {
    Value determiner = quantifier.argument(0);
    boolean definite = forms.is(determiner, FunctorKind.IDENTIFIES);
    boolean dependent = forms.is(determiner, LogicKind.DEPENDENT);
    if (forms.is(determiner, LogicKind.KIND)) {
      rest.accept(context.with(quantifier.argument(1), kind(quantifier)));
    } else if (forms.is(determiner, LogicKind.UNIVERSAL) || (dependent && !context.downward())) {
      if (definite) {
        // "Both pilots" says that there are some.
        introduce(quantifier, context);
      }
      Context given = introduce(quantifier, context.supposed());
      Context follows = given.in(new Box(given.box()), context.downward());
      rest.accept(follows);
      context
          .box()
          .add(Formula.whenever(given.box().variables, given.box().body(), follows.box().closed()));
    } else if (word(determiner).equals(Forms.SOUGHT)) {
      Context wished = describe(quantifier, context.inner(), context.box().isSentence());
      wished.box().conditions.replaceAll(condition -> condition.within(Thing.named("sought")));
      context.box().absorb(wished.box());
      rest.accept(wished.in(context.box(), context.downward()));
    } else if (definite) {
      rest.accept(identify(quantifier, context));
    } else if (dependent || forms.is(determiner, LogicKind.EXISTENTIAL, LogicKind.PROPORTIONAL)) {
      rest.accept(introduce(quantifier, context));
    } else if (forms.denies(determiner)) {
      Context denied = context.supposed();
      rest.accept(introduce(quantifier, denied));
      context.box().add(Formula.not(denied.box().closed()));
    } else {
      Context given = introduce(quantifier, context.inner());
      Context follows = given.inner();
      rest.accept(follows);
      Formula both =
          Formula.whenever(given.box().variables, given.box().body(), follows.box().closed());
      context.box().add(Seal.of(text(determiner), both));
    }
  }

  private Thing kind(Compound quantifier) {
    return Thing.named(
        Values.conjuncts(quantifier.argument(2)).stream()
            .filter(conjunct -> !forms.is(conjunct, FunctorKind.MARKS))
            .map(it -> text(word(it).equals(Forms.COUNT) ? arguments(it).get(2) : it))
            .collect(Collectors.joining(" ")));
  }

  /** Adds a new thing to the context's box. */
  private Context introduce(Compound quantifier, Context context) {
    return describe(quantifier, context, context.box().isSentence());
  }

  /** "No pilots" denies even one, so a plural counts only where things are plainly asserted. */
  private Context describe(Compound quantifier, Context context, boolean keepsPlural) {
    Box box = context.box();
    Thing thing = declare(box);
    Context bound = context.with(quantifier.argument(1), thing);
    List<Value> conjuncts = withTrueNoun(quantifier, context);
    Value noun = conjuncts.get(0);
    Value plural =
        conjuncts.stream().filter(it -> forms.is(it, LogicKind.PLURAL)).findFirst().orElse(null);
    Context inner = bound.inner().restricting(new Context.Noun(thing, word(noun)));
    for (Value conjunct : conjuncts) {
      Value modifier =
          word(conjunct).equals(Forms.CLAUSE) && Forms.said(conjunct).size() == 2
              ? Forms.said(conjunct).get(0)
              : conjunct;
      if (forms.is(modifier, LogicKind.PRIVATIVE) && !conjunct.equals(noun)) {
        Formula taken = inner.box().closed();
        inner = inner.in(new Box(box), inner.downward());
        inner.box().add(Seal.of(word(modifier), taken));
        if (forms.is(conjunct, LogicKind.NEARS)) {
          inner.box().add(Formula.not(taken));
        }
      } else {
        // A pronoun in a relative clause can refer to its noun, and one in "its nest" cannot.
        Referent own =
            new Referent(thing, "", Set.of(), translator.agreement(quantifier.argument(1)));
        if (Values.contains(conjunct, part -> word(part).equals(Forms.CLAUSE))) {
          inner.box().referents.add(own);
        }
        translator.formula(conjunct, inner);
        inner.box().referents.removeIf(it -> it.thing().equals(thing));
      }
    }
    Formula said = inner.box().closed();
    if (forms.is(quantifier.argument(0), LogicKind.PROPORTIONAL)) {
      inner.box().add(Seal.of(word(quantifier.argument(0)), said));
    } else if (conjuncts.stream().skip(1).anyMatch(it -> forms.is(it, LogicKind.PROPORTIONAL))) {
      inner.box().add(Seal.of("among", said));
    }
    if (plural != null && keepsPlural) {
      inner.box().add(Formula.of(word(plural), thing));
    }
    box.absorb(inner.box());
    if (!forms.is(noun, FunctorKind.EQUATES)) {
      Set<Object> description = new HashSet<>();
      said.things().forEach(other -> description.add(discourse.first(other)));
      description.remove(thing);
      description.add(plural != null);
      said.literals().forEach(literal -> description.add(literal.symbol()));
      box.referents.add(
          new Referent(
              thing, word(noun), description, translator.agreement(quantifier.argument(1))));
    }
    return bound;
  }

  /** Returns a restriction with the noun that "one" stands for, or with "guinea pig" for "pig". */
  private List<Value> withTrueNoun(Compound quantifier, Context context) {
    List<Value> conjuncts = new ArrayList<>(Values.conjuncts(quantifier.argument(2)));
    Value noun = conjuncts.get(0);
    String word =
        forms.is(noun, LogicKind.SUBSTITUTE) && !context.downward()
            ? discourse.onlyNoun(context.box())
            : null;
    Value nearest =
        conjuncts.stream()
            .skip(1)
            .filter(it -> !forms.is(it, FunctorKind.MARKS))
            .findFirst()
            .orElse(null);
    if (word == null && nearest != null) {
      List<Value> parts = arguments(nearest);
      Compound kind = parts.size() == 2 ? forms.semantics().asQuantifier(parts.get(1)) : null;
      boolean isKind = kind != null && forms.is(kind.argument(0), LogicKind.KIND);
      String both = (kind != null && isKind ? kind(kind).name() : word(nearest)) + "_" + word(noun);
      if ((isKind || parts.size() == 1) && discourse.isNoun.test(both)) {
        conjuncts.remove(nearest);
        word = both;
      }
    }
    if (word != null) {
      conjuncts.set(0, new Compound(word, quantifier.argument(1)));
    }
    return conjuncts;
  }

  /**
   * A description stands for the one thing that has been so described. Else it is taken for granted
   * by the whole sentence, unless it depends on something that is not.
   */
  private Context identify(Compound quantifier, Context context) {
    Box own = new Box(context.box());
    Context bound = describe(quantifier, context.in(own, context.downward()), true);
    Thing thing = thing(quantifier, bound);
    boolean resolved = false;
    Referent described =
        own.referents.stream().filter(it -> it.thing().equals(thing)).findAny().orElse(null);
    if (described != null) {
      Referent earlier =
          discourse.ofDescription(described.noun(), described.description(), context);
      if (earlier != null) {
        own.add(Formula.equal(thing, earlier.thing()));
        own.referents.set(own.referents.indexOf(described), earlier);
        discourse.equate(thing, earlier.thing());
        resolved = true;
      }
    }
    Set<Thing> needed = own.closed().things();
    boolean stays =
        context.box().embedded().anyMatch(box -> box.variables.stream().anyMatch(needed::contains))
            || (!resolved && Values.contains(quantifier.argument(2), this::isIndefinite));
    (stays ? context.box() : context.box().sentence()).absorb(own);
    return bound.in(context.box(), context.downward());
  }

  private boolean isIndefinite(Value value) {
    Compound quantifier = forms.semantics().asQuantifier(value);
    return quantifier != null
        && forms.is(quantifier.argument(0), LogicKind.EXISTENTIAL, LogicKind.DEPENDENT);
  }
}
