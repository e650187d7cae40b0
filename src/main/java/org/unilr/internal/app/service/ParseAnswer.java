package org.unilr.internal.app.service;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.unilr.internal.app.format.Json;
import org.unilr.internal.app.format.ResultJson;
import org.unilr.internal.app.pipeline.SentenceText;
import org.unilr.type.ParseOutcome;

/**
 * Answers one request to parse. The service keeps no state, so what was said before is parsed
 * again.
 *
 * @param done counts the sentences that have been answered
 */
record ParseAnswer(ServiceRequest request, Pipelines.Worker worker, AtomicInteger done) {

  byte[] json() {
    List<SentenceText> sentences =
        request.hasAlternatives() ? List.of(bestGuess()) : sentencesOf(request.guesses().get(0));
    readPrevious();
    return Json.object(
        json -> {
          json.writeArrayFieldStart("sentences");
          parse(sentences, (sentence, outcome) -> write(json, sentence, outcome));
          json.writeEndArray();
        });
  }

  private List<SentenceText> sentencesOf(String text) {
    return request.lines()
        ? text.lines().map(this::typed).toList()
        : SentenceText.sentences(text, worker.analyzer().grammar().splitter());
  }

  private SentenceText typed(String line) {
    return SentenceText.typed(line, worker.analyzer().grammar().language());
  }

  private SentenceText bestGuess() {
    return request.guesses().stream()
        .map(this::typed)
        .filter(
            guess -> worker.analyzer().parse(worker.pipeline().tagger().words(guess)).isParsed())
        .findFirst()
        .orElse(typed(request.guesses().get(0)));
  }

  private void readPrevious() {
    worker.pipeline().endConversation();
    for (String text : Objects.requireNonNullElse(request.previous(), List.<String>of())) {
      parse(sentencesOf(text), (sentence, outcome) -> {});
    }
  }

  private void parse(List<SentenceText> sentences, BiConsumer<SentenceText, ParseOutcome> taker) {
    worker
        .pipeline()
        .parseEach(
            sentences,
            !request.lines(),
            request.now(),
            (sentence, outcome) -> {
              if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
              }
              taker.accept(sentence, outcome);
              if (request.previous() == null) {
                worker.pipeline().endConversation();
              }
            });
  }

  private void write(JsonGenerator json, SentenceText sentence, ParseOutcome outcome) {
    try {
      ResultJson.write(json, sentence.text(), outcome, false);
      done.incrementAndGet();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
