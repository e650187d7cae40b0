package org.unilr.internal.app.format;

import java.io.ByteArrayOutputStream;
import org.unilr.internal.app.pipeline.SentenceText;
import org.unilr.type.ParseOutcome;

/** The {@code jsonl} format: one object a line. */
record JsonPrinter(boolean timing) implements Printer {
  @Override
  public void print(SentenceText sentence, ParseOutcome outcome, ByteArrayOutputStream out) {
    out.writeBytes(Json.bytes(json -> ResultJson.write(json, sentence.text(), outcome, timing)));
    out.write('\n');
  }
}
