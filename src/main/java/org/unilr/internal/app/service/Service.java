package org.unilr.internal.app.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.unilr.internal.app.format.CompletionReport;
import org.unilr.internal.app.format.Json;
import org.unilr.internal.app.format.ResultJson;
import org.unilr.internal.app.pipeline.SentenceText;
import org.unilr.internal.parser.settings.Settings;
import org.unilr.internal.support.text.InputWord;
import org.unilr.type.ParseOutcome;

/** Answers the routes under {@code /v1/}, always in JSON. */
public final class Service {
  public static final String PREFIX = "/v1/";

  /**
   * More requests than this are never held, so a server with further threads can always refuse the
   * rest.
   */
  public static final int MOST_WAITING = 64;

  private static final int LARGEST_REQUEST = 64 << 10;
  private static final int LONGEST_DRAIN = 4 << 20;
  private static final String BEARER = "Bearer ";
  private static final Map<String, String> METHOD_BY_ROUTE =
      Map.of("parse", "POST", "complete", "POST", "health", "GET", "openapi.json", "GET");

  /** A status with its body. */
  @SuppressWarnings("ArrayRecordComponent") // Answers are sent, and never compared.
  public record Answer(int status, byte[] body) {}

  private final Workers workers;
  private final String token;

  /** Takes the token that clients must send, or an empty one if any may ask. */
  public Service(Settings settings, int pipelines, int mostWaiting, String token) {
    workers = new Workers(settings, pipelines, mostWaiting);
    this.token = token;
  }

  public boolean hasToken() {
    return !token.isEmpty();
  }

  public static Answer error(int status, String why) {
    return new Answer(status, Json.object(json -> json.writeStringField("error", why)));
  }

  public Answer answer(HttpExchange exchange) throws IOException {
    try {
      return new Answer(200, route(exchange));
    } catch (Refusal refusal) {
      if (refusal.status == 503) {
        exchange.getResponseHeaders().set("Retry-After", "1");
      }
      return error(refusal.status, String.valueOf(refusal.getMessage()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return error(503, "the server is stopping");
    }
  }

  private byte[] route(HttpExchange exchange) throws IOException, InterruptedException {
    String route = exchange.getRequestURI().getRawPath().substring(PREFIX.length());
    String method = METHOD_BY_ROUTE.get(route);
    if (method == null) {
      throw new Refusal(404, "there is no such route; " + PREFIX + "openapi.json lists them");
    }
    if (!method.equals(exchange.getRequestMethod())) {
      exchange.getResponseHeaders().set("Allow", method);
      throw new Refusal(405, PREFIX + route + " takes " + method);
    }
    if (route.equals("health")) {
      return Json.object(json -> json.writeStringField("status", "ok"));
    }
    if (method.equals("GET")) {
      try (InputStream description = requireNonNull(Service.class.getResourceAsStream(route))) {
        return description.readAllBytes();
      }
    }
    checkToken(exchange);
    ServiceRequest request = ServiceRequest.read(body(exchange));
    return workers.run(
        worker ->
            route.equals("parse") ? parse(request, worker) : complete(request.text(), worker));
  }

  private void checkToken(HttpExchange exchange) {
    String given =
        Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst("Authorization"), "");
    boolean isRight =
        given.regionMatches(true, 0, BEARER, 0, BEARER.length())
            && MessageDigest.isEqual(
                token.getBytes(UTF_8), given.substring(BEARER.length()).strip().getBytes(UTF_8));
    if (hasToken() && !isRight) {
      exchange.getResponseHeaders().set("WWW-Authenticate", BEARER.strip());
      throw new Refusal(401, "send the server's token as Authorization: Bearer TOKEN");
    }
  }

  private static byte[] body(HttpExchange exchange) throws IOException {
    byte[] body = exchange.getRequestBody().readNBytes(LARGEST_REQUEST + 1);
    if (body.length > LARGEST_REQUEST) {
      // A client that is still sending would lose the answer if the connection closed now.
      exchange.getRequestBody().readNBytes(LONGEST_DRAIN);
      throw new Refusal(413, "a request may have " + (LARGEST_REQUEST >> 10) + " KB at most");
    }
    return body;
  }

  private static byte[] parse(ServiceRequest request, Workers.Worker worker) {
    List<SentenceText> sentences =
        request.lines()
            ? request.text().lines().map(SentenceText::typed).toList()
            : SentenceText.sentences(request.text(), worker.analyzer().grammar().splitter());
    return Json.object(
        json -> {
          json.writeArrayFieldStart("sentences");
          for (SentenceText sentence : sentences) {
            ParseOutcome outcome = worker.pipeline().parse(sentence, request.now());
            new ResultJson(json, outcome.getBegin()).write(sentence.text(), outcome, false);
          }
          json.writeEndArray();
        });
  }

  private static byte[] complete(String prefix, Workers.Worker worker) {
    List<InputWord> words = worker.pipeline().tagger().words(SentenceText.typed(prefix));
    return new CompletionReport(
            prefix, worker.analyzer().next(words), worker.analyzer().parse(words).isParsed())
        .json()
        .strip()
        .getBytes(UTF_8);
  }
}
