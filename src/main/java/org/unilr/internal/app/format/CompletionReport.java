package org.unilr.internal.app.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import org.unilr.internal.diagnose.completion.Completer;
import org.unilr.internal.support.text.Words;

/** What can follow a prefix, in the formats of {@code unilr complete}. */
public record CompletionReport(String prefix, Completer.Next next, boolean complete) {
  private String exactness() {
    return next.exactness().name().toLowerCase(Locale.ROOT);
  }

  public String text() {
    StringBuilder text =
        new StringBuilder(
            "complete: " + (complete ? "yes" : "no") + "\nexactness: " + exactness() + "\n");
    next.words().forEach(word -> text.append(word).append('\n'));
    next.patterns().forEach(pattern -> text.append("any word with ").append(pattern).append('\n'));
    return Words.printable(text.toString()) + "\n";
  }

  public String json() {
    byte[] object =
        Json.object(
            json -> {
              json.writeStringField("text", prefix);
              json.writeBooleanField("complete", complete);
              json.writeStringField("exactness", exactness());
              Json.strings(json, "words", next.words());
              Json.strings(json, "patterns", next.patterns());
            });
    return new String(object, UTF_8) + "\n";
  }
}
