package org.unilr.internal.engine.output;

import org.jspecify.annotations.Nullable;
import org.unilr.internal.result.ReadingResult;

/** What an earlier component says that the pronouns of a sentence stand for. */
public interface Coreference {
  Coreference NONE = (begin, end) -> null;

  /** Returns the referent of the pronoun at some offsets, or null if that is not known. */
  ReadingResult.@Nullable Referent referentOf(int begin, int end);
}
