package org.unilr.internal.app.service;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.unilr.internal.app.format.Json;
import org.unilr.internal.app.format.ResultJson;
import org.unilr.internal.app.pipeline.Pipeline;
import org.unilr.internal.result.SentenceResult;
import org.unilr.internal.result.SentenceText;

/**
 * Answers one request to parse. The service keeps no state, so what was said before is parsed
 * again.
 *
 * @param done counts the sentences that have been answered
 */
record ParseAnswer(ServiceRequest request, Pipeline pipeline, AtomicInteger done) {
  byte[] json() {
    pipeline.parser().endConversation();
    for (String text : Objects.requireNonNullElse(request.previous(), List.<String>of())) {
      parse(sentencesOf(text), result -> {});
    }
    List<SentenceResult> results = new ArrayList<>();
    if (request.hasAlternatives()) {
      results.add(pipeline.parseGuesses(request.guesses().stream().map(this::typed).toList()));
    } else {
      parse(
          sentencesOf(request.guesses().get(0)),
          result -> {
            results.add(result);
            done.incrementAndGet();
          });
    }
    return Json.object(
        json ->
            Json.objects(
                json, "sentences", results, result -> ResultJson.sentence(json, result, false)));
  }

  private List<SentenceText> sentencesOf(String text) {
    return request.lines()
        ? text.lines().map(this::typed).toList()
        : SentenceText.sentences(text, pipeline.analyzer().grammar().splitter());
  }

  private SentenceText typed(String line) {
    return SentenceText.typed(line, pipeline.analyzer().grammar().splitter());
  }

  private void parse(List<SentenceText> sentences, Consumer<SentenceResult> taker) {
    for (int at = 0; at < sentences.size(); at++) {
      SentenceResult result = pipeline.parse(sentences.get(at), at > 0 && !request.lines());
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      taker.accept(result);
      if (request.previous() == null) {
        pipeline.parser().endConversation();
      }
    }
  }
}
