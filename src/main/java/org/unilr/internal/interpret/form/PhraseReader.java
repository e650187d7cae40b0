package org.unilr.internal.interpret.form;

import static org.unilr.internal.grammar.rule.FunctorKind.CONTROLLED;
import static org.unilr.internal.grammar.rule.FunctorKind.CONTROLLED_BY_OBJECT;
import static org.unilr.internal.grammar.rule.FunctorKind.COUNTS;
import static org.unilr.internal.grammar.rule.FunctorKind.MARKS;
import static org.unilr.internal.grammar.rule.FunctorKind.NAME;
import static org.unilr.internal.grammar.rule.FunctorKind.PRIVATIVE;
import static org.unilr.internal.grammar.rule.FunctorKind.PRONOUN;
import static org.unilr.internal.grammar.rule.FunctorKind.REFLEXIVE;
import static org.unilr.internal.interpret.form.Shapes.argument;
import static org.unilr.internal.interpret.form.Shapes.arity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.interpret.form.Phrase.Constant;
import org.unilr.internal.interpret.form.Phrase.Coordinated;
import org.unilr.internal.interpret.form.Phrase.Name;
import org.unilr.internal.interpret.form.Phrase.Pronoun;
import org.unilr.internal.interpret.form.Phrase.Quantified;
import org.unilr.internal.interpret.form.Proposition.Clause;
import org.unilr.internal.interpret.form.Proposition.Conjunction;
import org.unilr.internal.interpret.form.Proposition.Operation;
import org.unilr.internal.interpret.form.Proposition.Predication;

/**
 * Reads phrases. A meaning repeats a phrase for each of its roles, and all copies give one node.
 */
final class PhraseReader {
  /** Copies are equal, and come from the same words. */
  private record Occurrence(Value term, @Nullable Span words) {}

  private final FormReader reader;
  private final Shapes shapes;
  private final Map<Value, Referent> referentByVariable = new HashMap<>();
  private final Map<Occurrence, Phrase> phraseByOccurrence = new HashMap<>();

  PhraseReader(FormReader reader, Shapes shapes) {
    this.reader = reader;
    this.shapes = shapes;
  }

  /** Returns the referent of a variable that a clause is about. */
  Referent event(Value variable) {
    Referent known = referentByVariable.get(variable);
    if (known == null || !known.isEvent()) {
      known = new Referent((Variable) variable, true);
      referentByVariable.put(variable, known);
    }
    return known;
  }

  Phrase read(Value term, FormReader.Place place) {
    if (term instanceof Variable variable) {
      Referent referent =
          referentByVariable.computeIfAbsent(variable, key -> new Referent(variable, false));
      // Outside its quantifier, a variable stands for a phrase that was too long to repeat.
      return Objects.requireNonNullElse(referent.quantifier(), referent);
    }
    Compound quantifier = shapes.asQuantifier(term);
    if (quantifier != null) {
      return quantified(quantifier);
    }
    if (!shapes.isThing(term) && !shapes.isCoordinated(term)) {
      List<Node> parts = Values.parts(term).stream().map(it -> reader.node(it, place)).toList();
      return new Constant(term, shapes.functor(term), parts);
    }
    Phrase controller = shapes.isGround(PRONOUN, term) ? controller(term, place) : null;
    if (controller != null) {
      return controller;
    }
    if (!shapes.namesThing(term)) {
      return firstRead(term, place);
    }
    Occurrence occurrence = new Occurrence(term, Span.around(term));
    Phrase phrase = phraseByOccurrence.get(occurrence);
    if (phrase == null) {
      phrase = firstRead(term, place);
      phraseByOccurrence.put(occurrence, phrase);
    }
    return phrase;
  }

  private Phrase firstRead(Value term, FormReader.Place place) {
    if (shapes.isGround(NAME, term)) {
      return new Name(term);
    }
    if (shapes.isGround(PRONOUN, term)) {
      Functor word = shapes.functor(argument(term, 0));
      return new Pronoun(term, word, word.is(REFLEXIVE) ? participant(place, 0) : null);
    }
    List<Phrase> members = Values.parts(term).stream().map(it -> read(it, place)).toList();
    return new Coordinated(term, shapes.functor(term), members);
  }

  private @Nullable Phrase controller(Value pronoun, FormReader.Place place) {
    Functor word = shapes.functor(argument(pronoun, 0));
    if (word.is(CONTROLLED)) {
      return participant(place, 0);
    }
    return word.is(CONTROLLED_BY_OBJECT)
        ? participant(place, place.controllers().size() - 1)
        : null;
  }

  private static @Nullable Phrase participant(FormReader.Place place, int index) {
    return !place.controllers().isEmpty() && place.controllers().get(index) instanceof Phrase phrase
        ? phrase
        : null;
  }

  private Quantified quantified(Compound term) {
    Variable variable = (Variable) term.argument(1);
    Referent earlier = referentByVariable.get(variable);
    Quantified copy = earlier == null ? null : earlier.quantifier();
    if (copy != null && copy.source().equals(term)) {
      return copy;
    }
    Referent referent = earlier != null && copy == null ? earlier : new Referent(variable, false);
    referentByVariable.put(variable, referent);
    Functor noun = noun(term.argument(2), variable);
    Embedding.Governor governor =
        new Embedding.Governor(noun == null ? Functor.of("") : noun, List.of(), null, false);
    List<Proposition> restriction =
        reader.conjuncts(term.argument(2), FormReader.Place.TOP.modifying(governor));
    Quantified phrase =
        new Quantified(
            term,
            referent,
            determiner(term.argument(0)),
            shapes.floatingDeterminer(variable),
            noun,
            withPrivativesAbove(restriction));
    referent.boundBy(phrase);
    return phrase;
  }

  private Functor determiner(Value term) {
    Functor head = shapes.functor(term);
    return new Functor(Values.spelling(term), Span.around(term), head.kinds());
  }

  /** Returns the first word that a restriction says of its variable alone. */
  private @Nullable Functor noun(Value formula, Variable variable) {
    if (arity(formula) == 1 && argument(formula, 0).equals(variable)) {
      return shapes.isMark(formula) ? null : shapes.functor(formula).asWord();
    }
    if (arity(formula) == 0 || shapes.isThing(argument(formula, 0))) {
      return null;
    }
    return Values.parts(formula).stream()
        .map(part -> noun(part, variable))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** "Former" and "alleged" have scope over the noun, and over the modifiers nearer to it. */
  static List<Proposition> withPrivativesAbove(List<Proposition> restriction) {
    List<Proposition> scoped = new ArrayList<>();
    for (Proposition modifier : restriction) {
      Functor word = scoped.isEmpty() ? null : adjective(modifier, scoped.get(0));
      if (word == null || !word.is(PRIVATIVE)) {
        scoped.add(modifier);
        continue;
      }
      List<Proposition> taken = scoped.stream().filter(it -> !isNumber(it)).toList();
      scoped.removeIf(it -> !isNumber(it));
      Value source = modifier.source();
      scoped.add(0, new Operation(source, word, new Conjunction(source, taken), false));
    }
    return scoped;
  }

  /** Returns the word of an adjective, or of a bare participle before the noun. */
  private static @Nullable Functor adjective(Proposition modifier, Proposition noun) {
    if (modifier instanceof Clause participle) {
      return participle.parts().size() == 1 && participle.verb().precedes(noun.source())
          ? participle.verb()
          : null;
    }
    return modifier instanceof Predication it && it.parts().size() == 1 ? it.functor() : null;
  }

  private static boolean isNumber(Proposition modifier) {
    return modifier instanceof Predication it && it.functor().isAny(MARKS, COUNTS);
  }
}
