package org.unilr.internal.app.workbench;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.concurrent.CompletableFuture;
import org.unilr.internal.app.service.FileWatch;
import org.unilr.internal.app.service.Service;
import org.unilr.internal.engine.GrammarStore;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.support.limit.Progress;

/** Starts a server on a free port, and asks it. */
final class Servers {
  static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  private Servers() {}

  static Server start(String grammar) throws IOException {
    return start(
        Settings.DEFAULT.with(Setting.GRAMMAR, grammar), new Service.Capacity(1, 1, 0), "");
  }

  static Server start(Settings settings, Service.Capacity capacity, String token)
      throws IOException {
    FileWatch files = new FileWatch(line -> {});
    return new Server(
        files.follow(
            () ->
                new GrammarSession(
                    settings.get(Setting.GRAMMAR),
                    () -> GrammarStore.analyzer(settings, Progress.SILENT))),
        files.follow(() -> new Service(settings, capacity, token, line -> {})),
        files,
        new InetSocketAddress("127.0.0.1", 0));
  }

  static HttpRequest.Builder post(Server server, String route, String body) {
    return get(server, route).POST(HttpRequest.BodyPublishers.ofString(body));
  }

  static HttpRequest.Builder get(Server server, String route) {
    return HttpRequest.newBuilder(URI.create(server.address() + route));
  }

  /** Returns the status and the body. */
  static String ask(HttpRequest.Builder request) {
    return askLater(request).join();
  }

  static CompletableFuture<String> askLater(HttpRequest.Builder request) {
    return CLIENT
        .sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
        .thenApply(response -> response.statusCode() + " " + response.body());
  }
}
