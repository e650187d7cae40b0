package org.unilr.internal.engine.parts;

import org.jspecify.annotations.Nullable;
import org.unilr.internal.engine.reading.FullReading;
import org.unilr.internal.interpret.facts.FoundFact;

/** Where a sentence lies in its document, and what is known of the text around it. */
public interface DocumentContext {
  int begin();

  int end();

  /** Returns the best reading of the sentence before, if there is one. */
  default @Nullable FullReading previous() {
    return null;
  }

  /** Returns where another sentence starts, counting sentences from this one. */
  default int beginOf(int sentence) {
    return begin();
  }

  /** Returns what an earlier component says that the pronoun at some offsets stands for. */
  default FoundFact.@Nullable Referent given(int pronounBegin, int pronounEnd) {
    return null;
  }

  /** A sentence without any other. */
  record Alone(int begin, int end) implements DocumentContext {}
}
