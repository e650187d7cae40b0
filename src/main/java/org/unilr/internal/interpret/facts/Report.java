package org.unilr.internal.interpret.facts;

import static org.unilr.internal.grammar.rule.FunctorKind.REPORTS;

import org.jspecify.annotations.Nullable;
import org.unilr.internal.interpret.form.Functor;

/**
 * A verb of saying with its speaker, kept for later sentences.
 *
 * @param verb has no span, which would be one of another sentence
 */
public record Report(Functor verb, FoundFact.@Nullable Referent speaker) {
  /** Stands above what is in quotation marks, if no verb says whose words they are. */
  static final Report UNSIGNED = new Report(Functor.of("quote", REPORTS), null);

  public Report {
    verb = new Functor(verb.name(), null, verb.kinds());
  }

  Report fromNextSentence() {
    return new Report(verb, speaker == null ? null : speaker.fromNextSentence());
  }
}
