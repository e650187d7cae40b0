package org.unilr.internal.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unilr.internal.app.workbench.Servers.CLIENT;
import static org.unilr.internal.app.workbench.Servers.ask;
import static org.unilr.internal.app.workbench.Servers.get;
import static org.unilr.internal.app.workbench.Servers.post;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unilr.internal.app.service.FileWatch;
import org.unilr.internal.app.service.Service;
import org.unilr.internal.engine.GrammarStore;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.support.limit.Progress;
import org.unilr.internal.support.text.PhraseRow;
import org.unilr.internal.support.vocabulary.PhraseIndex;

class ServiceTest {
  private static final Settings HOME =
      Settings.DEFAULT.withoutExtraAnnotations().with(Setting.GRAMMAR, "home");

  private static Server start(Settings settings, int mostWaiting, String token) throws IOException {
    return Servers.start(settings, new Service.Capacity(1, mostWaiting, 0), token);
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
      assertThat(ask(get(server, "v1/health")))
          .isEqualTo("200 {\"status\":\"ok\",\"pipelines\":1,\"busy\":0,\"waiting\":0}");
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
  void theDescriptionHasEveryStatus() throws Exception {
    try (Server server = start(HOME, 1, "")) {
      JsonNode description =
          new ObjectMapper().readTree(ask(get(server, "v1/openapi.json")).substring(4));
      for (String route : List.of("/v1/parse", "/v1/complete")) {
        assertThat(description.get("paths").get(route).at("/post/responses").fieldNames())
            .toIterable()
            .containsExactly("200", "400", "401", "403", "413", "500", "503", "504");
      }
      assertThat(description.findValuesAsText("$ref"))
          .allMatch(reference -> description.at(reference.substring(1)).isObject());
    }
  }

  @Test
  void aFaultIsAnsweredInJsonAndTheServerGoesOn() throws Exception {
    // A row without a value cannot come from a file, and breaks the sentence that uses it.
    PhraseIndex broken = new PhraseIndex(List.of(new PhraseRow("attic", null, Map.of())));
    FileWatch files = new FileWatch(line -> {});
    GrammarSession session =
        new GrammarSession(
            "home", () -> GrammarStore.analyzer(HOME, Progress.SILENT).with("area", broken));
    Service service = new Service(HOME, new Service.Capacity(1, 1, 0), "", line -> {});
    try (Server server =
        new Server(session, service, files, new InetSocketAddress("127.0.0.1", 0))) {
      assertThat(ask(post(server, "api/parse", "turn on the attic lights")))
          .isEqualTo("500 {\"error\":\"an internal fault; the server's log has its trace\"}");
      assertThat(ask(post(server, "v1/complete", "{\"text\": \"lights\"}"))).startsWith("200");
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
      assertThat(ask(post(server, "v1/health", ""))).contains("405 ", "takes GET or HEAD");
      assertThat(ask(get(server, "v1/other"))).startsWith("404 {\"error\":");
      assertThat(ask(get(server, "v1"))).startsWith("404 {\"error\":");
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

  @Test
  void theConversationDecidesWhichGuessParses(@TempDir Path folder) throws Exception {
    Path grammar =
        Files.writeString(
            folder.resolve("rooms.ug"),
            """
            s => ["light", "sauna"] means do(light, room(sauna)).
            s => ["heat", "it"] means do(heat, recall(place)).
            s => ["leave", "it"] means do(leave, recall(place)).
            :- intent(Intent, do(Intent, _)).
            :- slot(room, room({_})).
            :- topic(place, [room]).
            :- slot(degrees, degrees({_})).
            :- assumes(has(intent, heat) & has(room, sauna), degrees, degrees(90)).
            :- range(degrees, 5, 30).
            """);
    String guesses = "{\"alternatives\": [\"heat it\", \"leave it\"]";
    try (Server server = start(HOME.with(Setting.GRAMMAR, grammar.toString()), 1, "")) {
      assertThat(ask(post(server, "v1/parse", guesses + "}"))).contains("\"text\":\"heat it\"");
      // If "it" is the sauna, the first guess breaks the range.
      assertThat(ask(post(server, "v1/parse", guesses + ", \"previous\": [\"light sauna\"]}")))
          .contains("\"text\":\"leave it\"", "\"status\":\"parsed\"");
    }
  }

  @Test
  void aConversationLiesInTheRequestAlone() throws Exception {
    try (Server server = start(HOME, 1, "")) {
      assertThat(
              ask(
                  post(
                      server,
                      "v1/parse",
                      "{\"alternatives\": [\"turn at of\", \"turn it off\"], \"previous\": [\"fan"
                          + " on\"]}")))
          .contains(
              "\"text\":\"turn it off\"",
              "\"intents\":[{\"name\":\"HassTurnOff\"",
              "\"value\":\"fan\"");
      assertThat(ask(post(server, "v1/parse", "{\"text\": \"Fan on. Turn it off.\"}")))
          .contains("\"intents\":[],\"incomplete\":[", "\"missing\":[\"thing\"]");
      assertThat(ask(post(server, "v1/parse", "{\"text\": \"x\", \"previous\": \"y\"}")))
          .startsWith("400")
          .contains("previous must be an array of strings");
    }
  }
}
