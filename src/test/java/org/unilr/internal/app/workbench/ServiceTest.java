package org.unilr.internal.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unilr.internal.app.service.Service;
import org.unilr.internal.parser.engine.GrammarStore;
import org.unilr.internal.parser.settings.Setting;
import org.unilr.internal.parser.settings.Settings;
import org.unilr.internal.support.limit.Progress;

class ServiceTest {
  private static final Settings HOME =
      Settings.DEFAULT.withoutExtraAnnotations().with(Setting.GRAMMAR, "home");
  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  private static Server start(Settings settings, int mostWaiting, String token) throws IOException {
    return Servers.start(
        new GrammarSession("g", () -> GrammarStore.analyzer(settings, Progress.SILENT)),
        new Service(settings, 1, mostWaiting, token));
  }

  private static HttpRequest.Builder post(Server server, String route, String body) {
    return get(server, route).POST(HttpRequest.BodyPublishers.ofString(body));
  }

  private static HttpRequest.Builder get(Server server, String route) {
    return HttpRequest.newBuilder(URI.create(server.address() + route));
  }

  private static String ask(HttpRequest.Builder request) throws Exception {
    HttpResponse<String> response =
        CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
    return response.statusCode() + " " + response.body();
  }

  @Test
  void parsesCompletesAndDescribesItself() throws Exception {
    try (Server server = start(HOME, 1, "")) {
      JsonNode sentences =
          new ObjectMapper()
              .readTree(
                  ask(post(server, "v1/parse", "{\"text\": \"Lights on. Set the lights to 40%.\"}"))
                      .substring(4))
              .get("sentences");
      assertThat(sentences).hasSize(2);
      assertThat(sentences.at("/1/readings/0/intents/0/slots/1").toString())
          .isEqualTo(
              "{\"name\":\"brightness\",\"text\":\"40%\",\"begin\":18,\"end\":21,\"value\":40}");
      assertThat(ask(post(server, "v1/complete", "{\"text\": \"turn on the\"}")))
          .startsWith("200")
          .contains("\"lights\"");
      assertThat(ask(get(server, "v1/health"))).isEqualTo("200 {\"status\":\"ok\"}");
      assertThat(
              new ObjectMapper()
                  .readTree(ask(get(server, "v1/openapi.json")).substring(4))
                  .get("paths")
                  .fieldNames())
          .toIterable()
          .containsExactly("/v1/parse", "/v1/complete", "/v1/health");
    }
  }

  @Test
  void aRequestHasItsOwnReferenceTime() throws Exception {
    try (Server server = start(HOME.with(Setting.GRAMMAR, "values"), 1, "")) {
      assertThat(
              ask(
                  post(
                      server,
                      "v1/parse",
                      "{\"text\": \"tomorrow\", \"now\": \"2027-03-10T09:00:00\", \"lines\":"
                          + " true}")))
          .contains("\"value\":\"2027-03-11\"");
    }
  }

  @Test
  void aBadRequestIsToldWhy() throws Exception {
    try (Server server = start(HOME, 1, "")) {
      Map<String, String> causeByBody =
          Map.of(
              "",
              "must be an object",
              "{\"text\": 1}",
              "text must be a string",
              "{\"txt\": \"a\"}",
              "no field 'txt'",
              "{}",
              "text is missing",
              "{\"text\": \"a\"",
              "not JSON at line 1",
              "{\"text\": \"a\", \"now\": \"soon\"}",
              "now must be a time",
              "{\"text\": \"a\"} {}",
              "follows");
      for (Map.Entry<String, String> bad : causeByBody.entrySet()) {
        assertThat(ask(post(server, "v1/parse", bad.getKey())))
            .startsWith("400 {\"error\":")
            .contains(bad.getValue());
      }
      assertThat(ask(post(server, "v1/parse", "x".repeat(1 << 20)))).startsWith("413");
      assertThat(ask(get(server, "v1/parse"))).startsWith("405");
      assertThat(ask(get(server, "v1/other"))).startsWith("404");
      assertThat(
              ask(
                  post(server, "v1/parse", "{\"text\": \"a\"}")
                      .header("Origin", "http://127.0.0.1:1")))
          .startsWith("403");
    }
  }

  @Test
  void aTokenIsAskedForAndHidesTheWorkbench() throws Exception {
    try (Server server = start(HOME, 1, "secret")) {
      String body = "{\"text\": \"lights on\"}";
      assertThat(ask(post(server, "v1/parse", body))).startsWith("401");
      assertThat(ask(post(server, "v1/parse", body).header("Authorization", "Bearer secre")))
          .startsWith("401");
      assertThat(ask(post(server, "v1/parse", body).header("Authorization", "Bearer secret")))
          .startsWith("200");
      assertThat(ask(get(server, ""))).startsWith("403");
    }
  }

  @Test
  void overloadIsRefusedAndTheServerGoesOn() throws Exception {
    try (Server server =
        start(
            HOME.with(Setting.GRAMMAR, "classpath:cases/catalan.cfg").with(Setting.MAX_TIME, 300),
            0,
            "")) {
      HttpRequest slow =
          post(
                  server,
                  "v1/parse",
                  "{\"lines\": true, \"text\": \"" + "stir" + " then stir".repeat(450) + "\"}")
              .build();
      List<CompletableFuture<HttpResponse<Void>>> sent =
          Stream.generate(() -> CLIENT.sendAsync(slow, HttpResponse.BodyHandlers.discarding()))
              .limit(12)
              .toList();
      assertThat(sent.stream().map(answer -> answer.join().statusCode()).distinct())
          .containsExactlyInAnyOrder(200, 503);
      assertThat(ask(post(server, "v1/parse", "{\"text\": \"a\"}"))).startsWith("200");
    }
  }
}
