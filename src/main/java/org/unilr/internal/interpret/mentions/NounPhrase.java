package org.unilr.internal.interpret.mentions;

import static org.unilr.internal.grammar.rule.FunctorKind.EXISTENTIAL;
import static org.unilr.internal.grammar.rule.FunctorKind.NEGATES;
import static org.unilr.internal.grammar.rule.FunctorKind.UNIVERSAL;

import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.interpret.form.Functor;
import org.unilr.internal.interpret.form.Heads;
import org.unilr.internal.interpret.form.Node;
import org.unilr.internal.interpret.form.Phrase;
import org.unilr.internal.interpret.form.PhraseUse;

/**
 * A noun phrase, a member of a list or a name, with its words.
 *
 * @param use its place in the form, or that of the phrase around it; null for a loose word
 * @param isOwn whether that place is its own, as it is not for the "Acme" of "Acme shares"
 * @param type that of its name
 */
public record NounPhrase(
    Span span,
    Span head,
    @Nullable PhraseUse use,
    boolean isOwn,
    boolean isList,
    @Nullable Span name,
    @Nullable String type) {
  public static final String PERSON = "person";
  public static final String ORGANIZATION = "organization";
  public static final String LOCATION = "location";

  /** Returns the part of the form that has its main word, if it has one of its own. */
  @Nullable Node main() {
    return use == null || !isOwn ? null : Heads.of(use.phrase());
  }

  public boolean isPronoun() {
    return !isList && main() instanceof Phrase.Pronoun;
  }

  /**
   * Tells whether it only belongs to a noun among some words, as "Acme" does in "stock and debts of
   * Acme".
   */
  boolean modifiesNounIn(Span words) {
    PhraseUse noun = use == null ? null : use.host().noun();
    Span modified = noun == null ? null : Heads.span(noun.phrase());
    return modified != null && modified.overlaps(words) && !modified.overlaps(head);
  }

  /** Returns its role or its preposition, or an empty text. */
  public String relation() {
    return use == null || !isOwn ? "" : use.relation().name();
  }

  /** Returns it without "no" or "any". Its status says that, and a table would say it twice. */
  NounPhrase withoutPolarity() {
    Functor determiner = main() instanceof Phrase.Quantified phrase ? phrase.determiner() : null;
    Span word = determiner == null ? null : determiner.span();
    boolean isPolar =
        determiner != null
            && (determiner.is(NEGATES) || (determiner.is(UNIVERSAL) && determiner.is(EXISTENTIAL)));
    return isPolar && word != null && word.start() == span.start() && word.end() <= head.start()
        ? new NounPhrase(new Span(word.end(), span.end()), head, use, isOwn, isList, name, type)
        : this;
  }

  NounPhrase named(Span words, @Nullable String newType) {
    return new NounPhrase(span, head, use, isOwn, isList, words, newType);
  }
}
