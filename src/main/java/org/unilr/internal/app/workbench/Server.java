package org.unilr.internal.app.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.net.httpserver.Headers;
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
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unilr.internal.app.format.Json;
import org.unilr.internal.app.service.FileWatch;
import org.unilr.internal.app.service.Refusal;
import org.unilr.internal.app.service.Requests;
import org.unilr.internal.app.service.Service;

/**
 * Serves the JSON service, and on loopback also the workbench's page, whose requests only that page
 * may make.
 */
public final class Server implements AutoCloseable {

  private static final int THREADS = 512;
  private static final int BACKLOG = 1024;
  private static final int IDLE_SECONDS = 30;
  private static final Duration DRAIN = Duration.ofSeconds(5);
  private static final Duration LAST_ANSWERS = Duration.ofSeconds(1);
  private static final String JSON = "application/json";

  private static final Set<String> ROUTES =
      Set.of("/api/status", "/api/complete", "/api/parse", "/api/document");
  private static final Pattern PAGE_FILE = Pattern.compile("[a-z]+\\.(html|js|css)");
  private static final Map<String, String> TYPE_BY_ENDING =
      Map.of("html", "text/html", "js", "text/javascript", "css", "text/css");

  private final GrammarSession session;
  private final HttpServer server;
  private final Service service;
  private final FileWatch files;

  private final LatestWork latest = new LatestWork();
  private final ThreadPoolExecutor threads =
      new ThreadPoolExecutor(
          THREADS, THREADS, IDLE_SECONDS, TimeUnit.SECONDS, new ArrayBlockingQueue<>(BACKLOG));
  private final Set<String> hosts;

  /** Each request in hand holds the read lock, so whoever gets the write lock has seen them end. */
  private final ReadWriteLock inHand = new ReentrantReadWriteLock();

  private volatile boolean isStopping;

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
    boolean admitted = !isStopping && inHand.readLock().tryLock();
    try (exchange) {
      try {
        if (!admitted) {
          throw new Refusal(503, Service.STOPPING);
        }
        route(exchange);
      } catch (Refusal refusal) {
        refuse(exchange, refusal.status, String.valueOf(refusal.getMessage()));
      } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
        System.getLogger(Server.class.getName())
            .log(System.Logger.Level.ERROR, "a request failed", e);
        refuse(exchange, 500, "an internal fault; the server's log has its trace");
      }
    } finally {
      if (admitted) {
        inHand.readLock().unlock();
      }
    }
  }

  private void route(HttpExchange exchange) throws IOException {
    String path = Objects.requireNonNullElse(exchange.getRequestURI().getRawPath(), "");
    if (path.startsWith(Service.PREFIX)) {
      if (!service.hasToken() && !isFromOwnPage(exchange)) {
        throw new Refusal(
            403,
            "without a token, the service answers only at %s, and no other site's page"
                .formatted(address()));
      }
      send(exchange, 200, JSON, service.answer(exchange));
    } else if (service.hasToken()) {
      throw new Refusal(403, "a server with a token has no workbench");
    } else if (!isFromOwnPage(exchange)) {
      throw new Refusal(403, "the workbench answers only its own page, at " + address());
    } else if (ROUTES.contains(path)) {
      send(exchange, 200, JSON, answer(exchange, path));
    } else {
      sendFile(exchange, path.equals("/") ? "index.html" : path.replaceFirst("^/", ""));
    }
  }

  private void sendFile(HttpExchange exchange, String file) throws IOException {
    Matcher name = PAGE_FILE.matcher(file);
    try (InputStream content = name.matches() ? Server.class.getResourceAsStream(file) : null) {
      if (content == null) {
        throw new Refusal(404, "there is no such page");
      }
      Requests.checkMethod(exchange, Requests.GET);
      String type = requireNonNull(TYPE_BY_ENDING.get(name.group(1)));
      send(exchange, 200, type, content.readAllBytes());
    }
  }

  /** Another site could reach loopback through a name of its own, or from a form. */
  private boolean isFromOwnPage(HttpExchange exchange) {
    List<String> host = exchange.getRequestHeaders().getOrDefault("Host", List.of());
    return host.size() == 1
        && hosts.contains(withPort(host.get(0)))
        && exchange.getRequestHeaders().getOrDefault("Origin", List.of()).stream()
            .allMatch(origin -> origin.equalsIgnoreCase("http://" + host.get(0)));
  }

  /** Clients leave the usual port out. */
  static String withPort(String host) {
    return host.toLowerCase(Locale.ROOT) + (host.matches(".*:\\d+") ? "" : ":80");
  }

  private byte[] answer(HttpExchange exchange, String path) throws IOException {
    Requests.checkMethod(exchange, Requests.POST);
    Requests.checkLength(exchange);
    byte[] body = Requests.body(exchange);
    if (path.equals("/api/status")) {
      return session.status();
    }
    String query = Objects.requireNonNullElse(exchange.getRequestURI().getQuery(), "");
    Question question = Question.of(query, new String(body, UTF_8));
    Supplier<byte[]> work =
        () ->
            switch (path) {
              case "/api/parse" -> session.parse(question);
              case "/api/document" -> session.document(question);
              default -> session.complete(question);
            };
    if (question.page() == 0) {
      return work.get();
    }
    return latest
        .run(path + question.page(), question.ticket(), work)
        .orElseThrow(() -> new Refusal(409, "a later request has replaced this one"));
  }

  private void refuse(HttpExchange exchange, int status, String why) throws IOException {
    send(exchange, status, JSON, Json.object(json -> json.writeStringField("error", why)));
  }

  private void send(HttpExchange exchange, int status, String type, byte[] body)
      throws IOException {
    Headers headers = exchange.getResponseHeaders();
    if (status == 503) {
      headers.set("Retry-After", "1");
    }
    if (isStopping) {
      headers.set("Connection", "close");
    }
    headers.set("Content-Type", type + "; charset=utf-8");
    headers.set(
        "Content-Security-Policy",
        "default-src 'self'; img-src data:; base-uri 'none'; form-action 'none';"
            + " frame-ancestors 'none'");
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Cache-Control", "no-store");
    if (exchange.getRequestMethod().equals("HEAD")) {
      headers.set("Content-Length", String.valueOf(body.length));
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
    isStopping = true;
    awaitRequests(DRAIN);
    service.stop();
    awaitRequests(LAST_ANSWERS);
    server.stop(0);
    threads.shutdownNow();
  }

  /** Java 17's own {@code HttpServer.stop} waits out its whole delay even if there are none. */
  private void awaitRequests(Duration patience) {
    try {
      if (inHand.writeLock().tryLock(patience.toMillis(), TimeUnit.MILLISECONDS)) {
        inHand.writeLock().unlock();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
