package org.unilr.internal.interpret.mentions;

import org.jspecify.annotations.Nullable;
import org.unilr.internal.interpret.facts.FoundFact;

/**
 * What some mentions stand for, as its fullest earlier mention has it.
 *
 * @param type that of its name, if it has one
 */
public record Entity(FoundFact.Referent words, @Nullable String type) {
  /** Returns it as a later sentence sees it. */
  Entity from(int sentences) {
    return new Entity(
        new FoundFact.Referent(
            words.text(),
            words.sentence() - sentences,
            words.sentenceBegin(),
            words.begin(),
            words.end()),
        type);
  }
}
