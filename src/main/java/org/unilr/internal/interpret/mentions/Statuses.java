package org.unilr.internal.interpret.mentions;

import static org.unilr.internal.grammar.rule.FunctorKind.COMPOUNDS;
import static org.unilr.internal.grammar.rule.FunctorKind.CONDITIONS;
import static org.unilr.internal.grammar.rule.FunctorKind.EQUATES;
import static org.unilr.internal.grammar.rule.FunctorKind.EXISTENTIAL;
import static org.unilr.internal.grammar.rule.FunctorKind.FORETELLS;
import static org.unilr.internal.grammar.rule.FunctorKind.IDENTIFIES;
import static org.unilr.internal.grammar.rule.FunctorKind.NEGATES;
import static org.unilr.internal.grammar.rule.FunctorKind.PARTITIVE;
import static org.unilr.internal.grammar.rule.FunctorKind.REQUIRES;
import static org.unilr.internal.grammar.rule.FunctorKind.SEEKS;
import static org.unilr.internal.grammar.rule.FunctorKind.SUBJECT;
import static org.unilr.internal.grammar.rule.FunctorKind.SUSPENDS;
import static org.unilr.internal.grammar.rule.FunctorKind.UNIVERSAL;
import static org.unilr.internal.grammar.rule.FunctorKind.UNPLACED;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.FunctorKind;
import org.unilr.internal.grammar.rule.FunctorTable;
import org.unilr.internal.grammar.rule.Semantics;
import org.unilr.internal.grammar.rule.Truth;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.interpret.facts.Syntax;
import org.unilr.internal.interpret.form.Factuality;
import org.unilr.internal.interpret.form.Functor;
import org.unilr.internal.interpret.form.Heads;
import org.unilr.internal.interpret.form.Node;
import org.unilr.internal.interpret.form.Phrase;
import org.unilr.internal.interpret.form.Phrase.Quantified;
import org.unilr.internal.interpret.form.PhraseUse;
import org.unilr.internal.interpret.form.Proposition;
import org.unilr.internal.interpret.form.Proposition.Operation;
import org.unilr.internal.interpret.form.Proposition.Predication;

/**
 * Reads the status of each phrase off the scoped form, and off what the grammar declares of words.
 */
@SuppressWarnings("ReferenceEquality") // Nodes are told apart by identity.
final class Statuses {
  /** A status, with the word that makes it anything but present. */
  record Cued(Status status, @Nullable Span cue) {
    static final Cued PRESENT = new Cued(Status.PRESENT, null);

    Cued {
      cue = status == Status.PRESENT || cue == null || cue.isEmpty() ? null : cue;
    }
  }

  private final Syntax syntax;
  private final FunctorTable functors;
  private final Map<String, Semantics.Implication> implications;
  private final String agent;

  Statuses(Syntax syntax) {
    this.syntax = syntax;
    functors = syntax.semantics().functors();
    implications = syntax.semantics().facts().thingImplications();
    agent = functors.agentRole().orElse("");
  }

  Cued of(PhraseUse use) {
    Node main = Heads.of(use.phrase());
    if (!(main instanceof Quantified phrase)) {
      // Capitals make a name of many a noun, so a word that is declared to deny it still does.
      Cued declared = main instanceof Phrase.Name ? byPlace(use, true) : Cued.PRESENT;
      return declared.status == Status.HYPOTHETICAL ? Cued.PRESENT : declared;
    }
    Cued own = own(phrase);
    return own != null ? own : byPlace(use, phrase.determiner().is(IDENTIFIES));
  }

  /** Returns what the phrase's own determiner or adjective says: "no", "possible". */
  private @Nullable Cued own(Quantified phrase) {
    if (phrase.determiner().is(NEGATES)) {
      return new Cued(Status.ABSENT, phrase.determiner().span());
    }
    for (Proposition member : phrase.restriction()) {
      Functor word =
          member instanceof Operation it
              ? it.operator()
              : member instanceof Predication it && it.parts().size() == 1 ? it.functor() : null;
      Semantics.Implication implied =
          word == null || word.equals(phrase.noun()) || isAboutObject(word, phrase)
              ? null
              : implications.get(word.name());
      if (word != null && implied != null && implied.ifSo() != Truth.YES) {
        return new Cued(Status.of(implied.ifSo()), word.span());
      }
    }
    return null;
  }

  /** In "a test negative for lead", it is the lead that is absent. */
  private boolean isAboutObject(Functor word, Quantified phrase) {
    return phrase.restriction().stream()
        .anyMatch(
            it ->
                it instanceof Predication relation
                    && implications.containsKey(word.name() + "_" + relation.functor().name()));
  }

  private Cued byPlace(PhraseUse use, boolean isDefinite) {
    Functor relation = use.relation();
    PhraseUse noun = use.host().noun();
    if (relation.is(NEGATES) && !relation.is(CONDITIONS)) {
      return isDefinite ? Cued.PRESENT : new Cued(Status.ABSENT, relation.span());
    }
    if (relation.is(CONDITIONS) && !isDefinite) {
      return new Cued(Status.HYPOTHETICAL, relation.span());
    }
    return noun == null ? inClause(use, isDefinite) : inPhrase(use, noun, isDefinite);
  }

  /** "No sign of a rash" denies the rash, and "no change in the rash" does not. */
  private Cued inPhrase(PhraseUse use, PhraseUse noun, boolean isDefinite) {
    Cued outer = of(noun);
    for (Proposition member : ((Quantified) noun.phrase()).restriction()) {
      Functor word =
          member.core() instanceof Predication it && it.parts().size() == 1 ? it.functor() : null;
      Semantics.Implication implied =
          word == null ? null : implications.get(word.name() + "_" + use.relation().name());
      if (word != null && implied != null) {
        return switch (outer.status) {
          case PRESENT -> new Cued(Status.of(implied.ifSo()), word.span());
          case ABSENT -> new Cued(Status.of(implied.ifNot()), outer.cue);
          default -> outer;
        };
      }
    }
    boolean shares =
        outer.status == Status.HYPOTHETICAL
            || use.relation().isAny(PARTITIVE, COMPOUNDS)
            || implications.containsKey(use.relation().name());
    return shares && !isDefinite ? outer : Cued.PRESENT;
  }

  private Cued inClause(PhraseUse use, boolean isDefinite) {
    Functor word = use.host().word();
    Functor relation = use.relation();
    boolean isCore = relation.isAny(SUBJECT, EQUATES) || relation.equals(word);
    Semantics.Implication implied =
        implications.get(isCore ? word.name() : word.name() + "_" + relation.name());
    boolean isAgent = relation.name().equals(agent);
    if (isAgent) {
      implied = implications.get(word.name() + "_" + agent);
    }
    boolean isSubject = isAmong(use.phrase(), use.host().subject());
    if (implied != null && (!isDefinite || implied.ifSo() != Truth.YES || isSubject)) {
      return implied(implied, use.factuality(), word, isDefinite);
    }
    Cued open =
        isDefinite
            ? Cued.PRESENT
            : implied(
                new Semantics.Implication(Truth.YES, Truth.NO), use.factuality(), word, false);
    // Of what is not smoked there may be none. Of what is not helpful, or where nothing hurts,
    // there is.
    boolean isObject = isCore && !isAgent && !(relation.equals(word) && isSubject);
    boolean isAny =
        Heads.of(use.phrase()) instanceof Quantified it
            && it.determiner().is(UNIVERSAL)
            && it.determiner().is(EXISTENTIAL);
    return isObject
            || isAny
            || (open.status == Status.HYPOTHETICAL && use.factuality().isCondition())
        ? open
        : Cued.PRESENT;
  }

  private static boolean isAmong(Node phrase, @Nullable Node list) {
    return list == phrase
        || (list instanceof Phrase.Coordinated
            && list.parts().stream().anyMatch(member -> isAmong(phrase, member)));
  }

  /** Returns the status that a word gives its object, given the word's own factuality. */
  Cued implied(Semantics.Implication implied, Factuality clause, Functor word, boolean isDefinite) {
    if (clause.truth() == Truth.YES) {
      return new Cued(Status.of(implied.ifSo()), word.span());
    }
    boolean isPlan =
        clause.isConditional()
            || clause.under().stream().anyMatch(it -> it.isAny(REQUIRES, FORETELLS, SEEKS));
    if (isPlan && implied.ifSo() == Truth.YES) {
      return isDefinite
          ? Cued.PRESENT
          : new Cued(Status.HYPOTHETICAL, cue(clause, word, CONDITIONS));
    }
    if (clause.isDenied()) {
      return new Cued(Status.of(implied.ifNot()), cue(clause, word, NEGATES));
    }
    // A verb without a tense, or one of several alternatives, still says what it says of its
    // object.
    boolean isDoubted =
        clause.under().stream()
            .anyMatch(
                it -> !it.is(UNPLACED) && (it.isNonVeridical() || implied.ifSo() == Truth.NO));
    return isDoubted
        ? new Cued(Status.POSSIBLE, cue(clause, word, SUSPENDS))
        : new Cued(Status.of(implied.ifSo()), word.span());
  }

  /**
   * A denial or a condition has no words in the form, so the last such word before the verb is it.
   */
  private @Nullable Span cue(Factuality clause, Functor verb, FunctorKind kind) {
    int end = verb.span() == null ? syntax.length() : verb.span().end();
    for (int word = end - 1; word >= 0; word--) {
      if (functors.is(kind, syntax.lemma(word).toLowerCase(Locale.ROOT))) {
        return new Span(word, word + 1);
      }
    }
    return clause.under().stream()
        .map(Functor::span)
        .filter(Objects::nonNull)
        .reduce((outer, inner) -> inner)
        .orElse(verb.span());
  }
}
