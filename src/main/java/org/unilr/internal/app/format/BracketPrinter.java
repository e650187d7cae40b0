package org.unilr.internal.app.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Locale;
import org.unilr.internal.app.pipeline.SentenceText;
import org.unilr.internal.support.text.Penn;
import org.unilr.type.ParseOutcome;
import org.unilr.type.RankedReading;

/** The {@code penn} format: a tree a line. A sentence without a parse gets a flat one. */
final class BracketPrinter implements Printer {
  @Override
  public void print(SentenceText sentence, ParseOutcome outcome, ByteArrayOutputStream out) {
    StringBuilder text = new StringBuilder();
    for (RankedReading reading : outcome.getReadings()) {
      text.append(reading.getPennTree()).append('\n');
    }
    if (text.isEmpty()) {
      text.append("(ROOT (").append(outcome.getStatus().toUpperCase(Locale.ROOT));
      for (int i = 0; i < Math.max(1, sentence.tokenCount()); i++) {
        Penn.escape(i < sentence.tokenCount() ? sentence.token(i) : "", text.append(" (X "))
            .append(')');
      }
      text.append("))\n");
    }
    out.writeBytes(text.toString().getBytes(UTF_8));
  }
}
