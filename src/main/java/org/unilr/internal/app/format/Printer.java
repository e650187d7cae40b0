package org.unilr.internal.app.format;

import org.jspecify.annotations.Nullable;
import org.unilr.internal.result.SentenceResult;
import org.unilr.internal.result.SentenceText;
import org.unilr.internal.tools.conllu.ConlluSentence;

/** Writes the results of one input in one output format. */
public interface Printer {
  /**
   * A sentence, and where it stands in its input.
   *
   * @param number counts from 1
   * @param treebankEntry all that the input has for the sentence, if that is CoNLL-U
   */
  record Entry(SentenceText sentence, long number, @Nullable ConlluSentence treebankEntry) {}

  byte[] print(SentenceResult result, Entry entry);

  /** Returns what follows the last sentence. */
  default byte[] end() {
    return new byte[0];
  }
}
