package org.unilr.internal.interpret.form;

import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.interpret.form.Phrase.Quantified;

/** A variable of the meaning: an event, or what a quantifier ranges over. */
public final class Referent implements Phrase {
  private final Variable source;
  private final boolean isEvent;
  private @Nullable Quantified quantifier;
  private @Nullable Functor verb;

  Referent(Variable source, boolean isEvent) {
    this.source = source;
    this.isEvent = isEvent;
  }

  @Override
  public Value source() {
    return source;
  }

  public boolean isEvent() {
    return isEvent;
  }

  /** Returns the phrase that binds it, if any does. */
  public @Nullable Quantified quantifier() {
    return quantifier;
  }

  /** Returns the first verb of an event. */
  @Nullable Functor verb() {
    return verb;
  }

  void headedBy(Functor word) {
    verb = verb == null ? word : verb;
  }

  /** A quantifier's restriction has the referent in it, and so is read before the quantifier. */
  void boundBy(Quantified phrase) {
    quantifier = phrase;
  }
}
