package org.unilr.internal.app.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
import org.unilr.internal.result.SentenceResult;
import org.unilr.internal.support.text.Penn;

/** The {@code penn} format: a tree a line. A sentence without a parse gets a flat one. */
final class BracketPrinter implements Printer {
  @Override
  public byte[] print(SentenceResult result, Entry entry) {
    StringBuilder text = new StringBuilder();
    result.readings().forEach(reading -> text.append(reading.brackets()).append('\n'));
    if (text.isEmpty()) {
      List<String> words = result.sentence().spellings();
      text.append("(ROOT (").append(result.status().toUpperCase(Locale.ROOT));
      for (String word : words.isEmpty() ? List.of("") : words) {
        Penn.escape(word, text.append(" (X ")).append(')');
      }
      text.append("))\n");
    }
    return text.toString().getBytes(UTF_8);
  }
}
