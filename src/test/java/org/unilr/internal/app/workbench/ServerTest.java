package org.unilr.internal.app.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unilr.internal.app.service.Service;
import org.unilr.internal.parser.engine.GrammarStore;
import org.unilr.internal.parser.settings.Setting;
import org.unilr.internal.parser.settings.Settings;
import org.unilr.internal.support.limit.Progress;
import org.unilr.testing.Grammars;

class ServerTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          GET /                            | Host: HOST                             | 200
          POST /api/parse                  | Host: HOST; Origin: http://HOST        | 200
          GET /                            | Host: other.example                    | 403
          POST /api/parse                  | Host: HOST; Origin: http://other.example | 403
          POST /api/parse                  | Host: HOST; Origin: null               | 403
          POST /api/parse                  | Host: HOST; Content-Length: 100000     | 413
          GET /../table/version.txt        | Host: HOST                             | 404
          HEAD /                           | Host: HOST                             | 200
          HEAD /nothing                    | Host: HOST                             | 404
          GET /api/parse                   | Host: HOST                             | 405
          DELETE /                         | Host: HOST                             | 405
          GET /Server.class                | Host: HOST                             | 404
          """)
  void answersOnlyItsOwnPage(String request, String headers, int status) throws IOException {
    try (Server server = Servers.start(Grammars.CASES.resolve("toy.ug").toString())) {
      URI address = URI.create(server.address());
      try (Socket socket = new Socket(address.getHost(), address.getPort())) {
        socket
            .getOutputStream()
            .write(
                (request
                        + " HTTP/1.1\r\n"
                        + headers.replace("HOST", address.getAuthority()).replace("; ", "\r\n")
                        + "\r\n\r\n")
                    .getBytes(UTF_8));
        assertThat(
                new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))
                    .readLine())
            .startsWith("HTTP/1.1 " + status);
      }
    }
  }

  @Test
  void anUnexpectedExceptionGetsAnAnswer() throws Exception {
    AtomicBoolean started = new AtomicBoolean();
    GrammarSession session =
        new GrammarSession(
            "toy",
            () -> {
              if (started.getAndSet(true)) {
                throw new IllegalStateException("a fault");
              }
              return GrammarStore.analyzer(
                  Settings.DEFAULT.with(Setting.GRAMMAR, "classpath:cases/toy.ug"),
                  Progress.SILENT);
            });
    try (Server server =
        Servers.start(
            session,
            new Service(
                Settings.DEFAULT.with(Setting.GRAMMAR, "classpath:cases/toy.ug"), 1, 1, ""))) {
      HttpRequest request =
          HttpRequest.newBuilder(URI.create(server.address() + "api/status"))
              .POST(HttpRequest.BodyPublishers.noBody())
              .build();
      assertThat(
              HttpClient.newHttpClient()
                  .send(request, HttpResponse.BodyHandlers.ofString())
                  .statusCode())
          .isEqualTo(500);
    }
  }
}
