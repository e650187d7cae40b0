package org.unilr.internal.interpret.mentions;

import static java.util.Objects.requireNonNull;
import static org.unilr.internal.grammar.rule.FunctorKind.REPORTS;
import static org.unilr.internal.grammar.rule.FunctorKind.SUBJECT;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.interpret.form.Node;
import org.unilr.internal.interpret.form.PhraseUse;
import org.unilr.internal.interpret.form.Referent;

/**
 * What the structure of a sentence says of which of its phrases can corefer.
 *
 * @param own each phrase as an antecedent, as far as it has been resolved
 */
@SuppressWarnings("ReferenceEquality") // Nodes are told apart by identity.
record Binding(List<NounPhrase> phrases, List<Antecedent> own) {
  /**
   * "Acme said that it ..." is nearly always about Acme. Treebanks have too few of them to learn
   * that.
   */
  boolean isSpeakingFirm(int other, NounPhrase anaphor) {
    PhraseUse says = phrases.get(other).use();
    PhraseUse said = anaphor.use();
    Entity entity = own.get(other).entity();
    boolean isPerson = entity == null || NounPhrase.PERSON.equals(entity.type());
    return !isPerson
        && says != null
        && said != null
        && says.host().word().is(REPORTS)
        && own.get(other).role().matches("main|subject")
        && own.get(phrases.indexOf(anaphor)).role().matches("main|subject")
        && said.factuality().under().contains(says.host().word())
        && (phrases.get(other).name() != null
            || own.get(other).traits().contains("class group")
            || said.relation().name().equals("agent"));
  }

  /** Returns the list that a speaker is part of, or itself: "Marks and Spencer said it ...". */
  int withList(int speaker) {
    NounPhrase member = phrases.get(speaker);
    return IntStream.range(0, speaker)
        .filter(
            at ->
                phrases.get(at).isList()
                    && phrases.get(at).span().contains(member.head().start())
                    && own.get(at).role().equals(own.get(speaker).role()))
        .findFirst()
        .orElse(speaker);
  }

  static @Nullable Node subjectOfClause(NounPhrase phrase) {
    PhraseUse use = phrase.use();
    while (use != null && use.host().noun() != null) {
      use = use.host().noun();
    }
    return use == null ? null : use.host().subject();
  }

  /** A pronoun in a relative clause can refer to its noun, and one in "its nest" cannot. */
  boolean mayBind(int other, int at) {
    NounPhrase candidate = phrases.get(other);
    NounPhrase anaphor = phrases.get(at);
    if (candidate.head().end() <= anaphor.span().start()) {
      return !candidate.isList() || candidate.span().end() <= anaphor.span().start();
    }
    return anaphor.isPronoun()
        && !candidate.isPronoun()
        && candidate.span().start() >= anaphor.span().end()
        && own.get(other).role().equals("main")
        && !own.get(at).role().equals("main");
  }

  /** "Kim saw him" and "he saw the pilot" are about two people. */
  boolean isPartner(Antecedent candidate, int at) {
    PhraseUse use = phrases.get(at).use();
    if (use == null || use.host().noun() != null || !use.relation().is(SUBJECT)) {
      return false;
    }
    for (int other = 0; other < phrases.size(); other++) {
      PhraseUse partner = phrases.get(other).use();
      boolean isCoargument =
          other != at
              && phrases.get(other).isOwn()
              && partner != null
              && partner.relation().is(SUBJECT)
              && partner.host() == use.host();
      if (isCoargument
          && (own.get(other) == candidate
              || (candidate.entity() != null
                  && candidate.entity().equals(own.get(other).entity())))) {
        return true;
      }
    }
    return false;
  }

  static boolean isPhrase(NounPhrase phrase, Node node) {
    Node meant = node instanceof Referent gap && gap.quantifier() != null ? gap.quantifier() : node;
    return phrase.isOwn() && requireNonNull(phrase.use()).phrase() == meant;
  }
}
