package org.unilr.internal.interpret.form;

import org.jspecify.annotations.Nullable;

/**
 * A noun phrase in the first place where a form has it.
 *
 * @param factuality that of the predicate that it has a role with
 * @param relation its role, or its preposition
 */
public record PhraseUse(Phrase phrase, Factuality factuality, Functor relation, Host host) {
  /**
   * The verb, the adjective or the noun that phrases have their roles with.
   *
   * @param subject that of its clause
   * @param agent the same in an active clause, and else the "by" phrase
   * @param noun the use of its own phrase, if it is a noun
   * @param disputer a word that casts doubt on what it reports
   */
  public record Host(
      Functor word,
      @Nullable Node subject,
      @Nullable Node agent,
      @Nullable PhraseUse noun,
      @Nullable Functor disputer) {
    static final Host NONE = new Host(Functor.of(""), null, null, null, null);
  }

  PhraseUse of(Phrase part, Factuality own) {
    return new PhraseUse(part, own, relation, host);
  }
}
