package org.unilr.internal.app.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unilr.internal.app.service.FileWatch;
import org.unilr.internal.app.service.Service;

/**
 * Serves the JSON service, and on loopback also the workbench's page, whose requests only that page
 * may make.
 */
public final class Server implements AutoCloseable {
  private static final int LARGEST_REQUEST = 64 << 10;
  private static final int THREADS = 512;
  private static final int BACKLOG = 1024;
  private static final int IDLE_SECONDS = 30;
  private static final Duration DRAIN = Duration.ofSeconds(5);
  private static final Duration LAST_ANSWERS = Duration.ofSeconds(1);
  private static final String JSON = "application/json";
  private static final String HEAD = "HEAD";
  private static final Set<String> ROUTES = Set.of("/api/status", "/api/complete", "/api/parse");
  private static final Pattern PAGE_FILE = Pattern.compile("[a-z]+\\.(html|js|css)");
  private static final Map<String, String> TYPE_BY_ENDING =
      Map.of("html", "text/html", "js", "text/javascript", "css", "text/css");

  private final GrammarSession session;
  private final HttpServer server;
  private final Service service;
  private final FileWatch files;
  private final Drain drain = new Drain();
  private final LatestWork latest = new LatestWork();
  private final ThreadPoolExecutor threads =
      new ThreadPoolExecutor(
          THREADS, THREADS, IDLE_SECONDS, TimeUnit.SECONDS, new ArrayBlockingQueue<>(BACKLOG));
  private final Set<String> hosts;

  static {
    // Else a small answer waits 40 ms for an acknowledgement.
    configure("nodelay", true);
    // Ends a request that stalls.
    configure("maxReqTime", IDLE_SECONDS);
    // Else those beyond 200 are cut without notice. Idle ones time out anyway.
    configure("maxIdleConnections", Integer.MAX_VALUE);
  }

  private static void configure(String property, Object value) {
    System.getProperties().putIfAbsent("sun.net.httpserver." + property, value.toString());
  }

  /**
   * Starts to serve.
   *
   * @param files the watch that the session and the service follow; it runs until the server closes
   */
  public Server(GrammarSession session, Service service, FileWatch files, InetSocketAddress address)
      throws IOException {
    this.files = files;
    this.session = session;
    this.service = service;
    if (!address.getAddress().isLoopbackAddress() && !service.hasToken()) {
      throw new IllegalArgumentException("only loopback is served without a token");
    }
    threads.allowCoreThreadTimeOut(true);
    server = HttpServer.create(address, BACKLOG);
    hosts =
        address.getAddress().isLoopbackAddress()
            ? Set.of(authority(), "localhost:" + server.getAddress().getPort())
            : Set.of();
    server.createContext("/", this::handle);
    server.setExecutor(threads);
    server.start();
    files.start();
  }

  public String address() {
    return "http://" + authority() + "/";
  }

  private String authority() {
    String host =
        server.getAddress().getAddress().getHostAddress().replace("0:0:0:0:0:0:0:1", "::1");
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + server.getAddress().getPort();
  }

  private void handle(HttpExchange exchange) throws IOException {
    boolean admitted = drain.enter();
    try (exchange) {
      try {
        if (admitted) {
          route(exchange);
        } else {
          refuse(exchange, 503, Service.STOPPING);
        }
      } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
        System.getLogger(Server.class.getName())
            .log(System.Logger.Level.ERROR, "a request failed", e);
        refuse(exchange, 500, "an internal fault; the server's log has its trace");
      }
    } finally {
      if (admitted) {
        drain.leave();
      }
    }
  }

  private void route(HttpExchange exchange) throws IOException {
    String path = Objects.requireNonNullElse(exchange.getRequestURI().getRawPath(), "");
    String file = path.equals("/") ? "index.html" : path.replaceFirst("^/", "");
    Matcher name = PAGE_FILE.matcher(file);
    boolean isFile = name.matches() && Server.class.getResource(file) != null;
    List<String> methods =
        isFile ? List.of("GET", HEAD) : ROUTES.contains(path) ? List.of("POST") : List.of();
    if (path.startsWith(Service.PREFIX)) {
      Service.Answer answer =
          service.hasToken() || isFromOwnPage(exchange)
              ? service.answer(exchange)
              : Service.error(
                  403,
                  "without a token, the service answers only at "
                      + address()
                      + ", and no other site's page");
      send(exchange, answer.status(), JSON, answer.body());
    } else if (service.hasToken() || !isFromOwnPage(exchange)) {
      refuse(
          exchange,
          403,
          service.hasToken()
              ? "a server with a token has no workbench"
              : "the workbench answers only its own page, at " + address());
    } else if (methods.isEmpty()) {
      refuse(exchange, 404, "there is no such page");
    } else if (!methods.contains(exchange.getRequestMethod())) {
      exchange.getResponseHeaders().set("Allow", String.join(", ", methods));
      refuse(exchange, 405, path + " takes " + String.join(" or ", methods));
    } else if (isFile) {
      try (InputStream content = requireNonNull(Server.class.getResourceAsStream(file))) {
        send(
            exchange,
            200,
            requireNonNull(TYPE_BY_ENDING.get(name.group(1))),
            content.readAllBytes());
      }
    } else {
      answer(exchange, path);
    }
  }

  /** Another site could reach loopback through a name of its own, or from a form. */
  private boolean isFromOwnPage(HttpExchange exchange) {
    List<String> host = exchange.getRequestHeaders().getOrDefault("Host", List.of());
    return host.size() == 1
        && hosts.contains(host.get(0).toLowerCase(Locale.ROOT))
        && exchange.getRequestHeaders().getOrDefault("Origin", List.of()).stream()
            .allMatch(origin -> origin.equalsIgnoreCase("http://" + host.get(0)));
  }

  private void answer(HttpExchange exchange, String path) throws IOException {
    String declared =
        Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst("Content-Length"), "0");
    byte[] body =
        !declared.matches("\\d{1,9}") || Integer.parseInt(declared) > LARGEST_REQUEST
            ? null
            : exchange.getRequestBody().readNBytes(LARGEST_REQUEST + 1);
    if (body == null || body.length > LARGEST_REQUEST) {
      refuse(exchange, 413, "a request may have " + (LARGEST_REQUEST >> 10) + " KB at most");
      return;
    }
    if (path.equals("/api/status")) {
      send(exchange, 200, JSON, session.status());
      return;
    }
    String query = Objects.requireNonNullElse(exchange.getRequestURI().getQuery(), "");
    Question question = Question.of(query, new String(body, UTF_8));
    Supplier<byte[]> work =
        () -> path.equals("/api/parse") ? session.parse(question) : session.complete(question);
    Optional<byte[]> answer =
        question.page() == 0
            ? Optional.of(work.get())
            : latest.run(path + question.page(), question.ticket(), work);
    if (answer.isPresent()) {
      send(exchange, 200, JSON, answer.get());
    } else {
      refuse(exchange, 409, "a later request has replaced this one");
    }
  }

  private void refuse(HttpExchange exchange, int status, String why) throws IOException {
    send(exchange, status, JSON, Service.error(status, why).body());
  }

  private void send(HttpExchange exchange, int status, String type, byte[] body)
      throws IOException {
    if (status == 503) {
      exchange.getResponseHeaders().set("Retry-After", "1");
    }
    if (drain.hasBegun()) {
      exchange.getResponseHeaders().set("Connection", "close");
    }
    exchange.getResponseHeaders().set("Content-Type", type + "; charset=utf-8");
    exchange
        .getResponseHeaders()
        .set(
            "Content-Security-Policy",
            "default-src 'self'; img-src data:; base-uri 'none'; form-action 'none';"
                + " frame-ancestors 'none'");
    exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
    exchange.getResponseHeaders().set("Cache-Control", "no-store");
    if (exchange.getRequestMethod().equals(HEAD)) {
      exchange.getResponseHeaders().set("Content-Length", String.valueOf(body.length));
      exchange.sendResponseHeaders(status, -1);
    } else {
      exchange.sendResponseHeaders(status, body.length);
      exchange.getResponseBody().write(body);
    }
  }

  /** Gives the requests in hand a little time to finish, and tells the rest to try again. */
  @Override
  public void close() {
    files.close();
    drain.await(DRAIN);
    service.stop();
    drain.await(LAST_ANSWERS);
    server.stop(0);
    threads.shutdownNow();
  }
}
