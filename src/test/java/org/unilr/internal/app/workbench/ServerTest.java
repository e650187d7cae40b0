package org.unilr.internal.app.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
          HEAD /v1/health                  | Host: HOST                             | 200
          HEAD /v1/openapi.json            | Host: HOST                             | 200
          HEAD /v1/parse                   | Host: HOST                             | 405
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
  void aHostWithoutAPortHasTheUsualOne() {
    assertThat(Server.withPort("LocalHost")).isEqualTo("localhost:80");
    assertThat(Server.withPort("[::1]")).isEqualTo("[::1]:80");
    assertThat(Server.withPort("127.0.0.1:8737")).isEqualTo("127.0.0.1:8737");
  }

  @Test
  void hundredsOfIdleConnectionsStayOpen() throws IOException {
    List<Socket> sockets = new ArrayList<>();
    try (Server server = Servers.start(Grammars.CASES.resolve("toy.ug").toString())) {
      URI address = URI.create(server.address());
      byte[] request =
          ("HEAD /v1/health HTTP/1.1\r\nHost: " + address.getAuthority() + "\r\n\r\n")
              .getBytes(UTF_8);
      while (sockets.size() < 250) {
        sockets.add(new Socket(address.getHost(), address.getPort()));
      }
      for (int round = 0; round < 2; round++) {
        for (Socket socket : sockets) {
          socket.getOutputStream().write(request);
          assertThat(
                  new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))
                      .lines()
                      .takeWhile(line -> !line.isEmpty())
                      .toList())
              .contains("HTTP/1.1 200 OK");
        }
      }
    } finally {
      for (Socket socket : sockets) {
        socket.close();
      }
    }
  }
}
