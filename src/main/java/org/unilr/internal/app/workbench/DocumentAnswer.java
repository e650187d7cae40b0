package org.unilr.internal.app.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.app.format.Json;
import org.unilr.internal.app.format.ResultJson;
import org.unilr.internal.app.format.SentenceReader;
import org.unilr.internal.app.format.Table;
import org.unilr.internal.app.format.TextLayout;
import org.unilr.internal.app.pipeline.Pipeline;
import org.unilr.internal.app.pipeline.Tagger;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.output.TextParser;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.result.SentenceResult;
import org.unilr.internal.result.SentenceText;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Source;

/** Reads a text as {@code unilr parse} does, with the examples that are being edited. */
record DocumentAnswer(Analyzer analyzer, Tagger tagger) {
  private static final String EXAMPLES = "examples";
  private static final Settings SHOWN =
      Settings.DEFAULT
          .withoutExtraAnnotations()
          .with(Setting.WRITE_FACTS, true)
          .with(Setting.WRITE_MENTIONS, true)
          .with(Setting.EVENTS, EXAMPLES);

  /**
   * One sentence without examples is no document, and gets no sentences. Bad examples leave the
   * facts as they are.
   */
  byte[] json(String text, String examples) {
    Analyzer finder = analyzer;
    String problem = "";
    try {
      finder =
          examples.isBlank() ? analyzer : analyzer.withExamples(new Source(EXAMPLES, examples));
    } catch (InvalidInputException e) {
      problem = String.valueOf(e.getMessage());
    }
    List<SentenceText> sentences =
        SentenceReader.all(text, TextLayout.PROSE, analyzer.grammar().splitter());
    boolean hasExamples = !finder.examples().all().isEmpty();
    return json(
        sentences.size() > 1 || hasExamples || !problem.isEmpty()
            ? parse(sentences, finder)
            : List.of(),
        hasExamples ? new Table(finder.examples()) : null,
        problem);
  }

  private List<SentenceResult> parse(List<SentenceText> sentences, Analyzer finder) {
    Pipeline pipeline = new Pipeline(finder, tagger, new TextParser(SHOWN, 0));
    List<SentenceResult> results = new ArrayList<>();
    for (SentenceText sentence : sentences) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      results.add(pipeline.parse(sentence, true));
    }
    return results;
  }

  private static byte[] json(List<SentenceResult> results, @Nullable Table table, String problem) {
    return Json.object(
        json -> {
          json.writeStringField("problem", problem);
          Json.strings(json, "columns", table == null ? List.of() : table.columns());
          Json.objects(
              json,
              "sentences",
              results,
              result -> {
                ResultJson.sentence(json, result, false);
                Json.objects(
                    json,
                    "rows",
                    table == null ? List.of() : table.rows(result, ""),
                    row -> Json.strings(json, "cells", row));
              });
        });
  }
}
