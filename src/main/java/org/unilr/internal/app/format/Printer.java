package org.unilr.internal.app.format;

import java.io.ByteArrayOutputStream;
import org.unilr.internal.app.pipeline.SentenceText;
import org.unilr.type.ParseOutcome;

/** Writes what came of a sentence in one output format. */
public interface Printer {
  void print(SentenceText sentence, ParseOutcome outcome, ByteArrayOutputStream out);

  /** Returns what follows the last sentence. */
  default byte[] end() {
    return new byte[0];
  }
}
