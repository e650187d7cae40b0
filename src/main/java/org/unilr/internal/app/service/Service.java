package org.unilr.internal.app.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.unilr.internal.app.service.Requests.GET;
import static org.unilr.internal.app.service.Requests.POST;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.unilr.internal.app.format.CompletionReport;
import org.unilr.internal.app.format.Json;
import org.unilr.internal.app.pipeline.Pipeline;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.result.SentenceText;

/** Answers the routes under {@code /v1/}, always in JSON. */
public final class Service implements FileWatch.Follower {
  public static final String PREFIX = "/v1/";
  public static final String STOPPING = "the server is stopping";

  /**
   * More requests than this are never held, so a server with further threads can always refuse the
   * rest.
   */
  public static final int MOST_WAITING = 64;

  private static final String BEARER = "Bearer ";
  private static final Map<String, List<String>> METHODS_BY_ROUTE =
      Map.of("parse", POST, "complete", POST, "health", GET, "openapi.json", GET);

  /**
   * How much work the service takes on.
   *
   * @param requestMillis the time for a request, with its wait; 0 is no limit
   */
  public record Capacity(int pipelines, int mostWaiting, int requestMillis) {}

  private final Capacity capacity;
  private final Pipelines pipelines;
  private final Workers workers;
  private final String token;

  /**
   * Loads the grammar.
   *
   * @param token what clients must send as a bearer token, or empty if any client may ask
   * @param log takes a line for each reload
   */
  public Service(Settings settings, Capacity capacity, String token, Consumer<String> log) {
    this.capacity = capacity;
    pipelines = new Pipelines(settings, capacity.pipelines, log);
    workers = new Workers(capacity);
    this.token = token;
  }

  @Override
  public Runnable prepare() {
    return pipelines.prepare();
  }

  @Override
  public boolean isReady() {
    return pipelines.isReady();
  }

  /** Refuses the requests that wait or run, and all later ones. */
  public void stop() {
    workers.stop();
  }

  public boolean hasToken() {
    return !token.isEmpty();
  }

  /** Returns the body of the answer, or throws a {@link Refusal}. */
  public byte[] answer(HttpExchange exchange) throws IOException {
    String route = exchange.getRequestURI().getRawPath().substring(PREFIX.length());
    List<String> methods = METHODS_BY_ROUTE.get(route);
    if (methods == null) {
      throw new Refusal(404, "there is no such route; " + PREFIX + "openapi.json lists them");
    }
    Requests.checkMethod(exchange, methods);
    if (route.equals("health")) {
      return health();
    }
    if (methods.equals(GET)) {
      try (InputStream description = requireNonNull(Service.class.getResourceAsStream(route))) {
        return description.readAllBytes();
      }
    }
    checkToken(exchange);
    ServiceRequest request = ServiceRequest.read(Requests.body(exchange));
    AtomicInteger done = new AtomicInteger();
    ZonedDateTime now = request.now();
    Function<Pipeline, byte[]> work =
        route.equals("parse")
            ? pipeline ->
                new ParseAnswer(request, now == null ? pipeline : pipeline.at(now), done).json()
            : pipeline -> complete(request.guesses().get(0), pipeline);
    try {
      return workers.run(() -> pipelines.lend(work));
    } catch (TimeoutException e) {
      throw new Refusal(
          504,
          "the request passed %s ms (--max-request-time) in sentence %s; send less text at a time"
              .formatted(capacity.requestMillis, done.get() + 1));
    }
  }

  /** The status is 200 even when saturated, lest a supervisor restart a server that works. */
  private byte[] health() {
    int busy = pipelines.lent();
    return Json.object(
        json -> {
          json.writeStringField("status", busy < capacity.pipelines ? "ok" : "saturated");
          json.writeNumberField("pipelines", capacity.pipelines);
          json.writeNumberField("busy", busy);
          json.writeNumberField("waiting", workers.waiting());
        });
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

  private static byte[] complete(String prefix, Pipeline pipeline) {
    Analyzer analyzer = pipeline.analyzer();
    SentenceText sentence = SentenceText.typed(prefix, analyzer.grammar().splitter());
    return CompletionReport.of(sentence, analyzer, pipeline.tagger())
        .json()
        .strip()
        .getBytes(UTF_8);
  }
}
