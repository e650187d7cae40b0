package org.unilr.internal.app.format;

import java.util.List;
import java.util.Locale;
import org.unilr.internal.app.pipeline.Tagger;
import org.unilr.internal.diagnose.completion.Completer;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.result.SentenceText;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Words;

/** What can follow a prefix, in the formats of {@code unilr complete}. */
public record CompletionReport(String prefix, Completer.Next next, boolean complete) {
  public static CompletionReport of(SentenceText prefix, Analyzer analyzer, Tagger tagger) {
    List<InputWord> words = tagger.words(prefix);
    return new CompletionReport(
        prefix.text(), analyzer.next(words), analyzer.parse(words).isParsed());
  }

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
    return Json.line(
        json -> {
          json.writeStringField("text", prefix);
          json.writeBooleanField("complete", complete);
          json.writeStringField("exactness", exactness());
          Json.strings(json, "words", next.words());
          Json.strings(json, "patterns", next.patterns());
        });
  }
}
