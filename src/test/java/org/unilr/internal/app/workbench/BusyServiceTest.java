package org.unilr.internal.app.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.unilr.internal.app.workbench.Servers.ask;
import static org.unilr.internal.app.workbench.Servers.askLater;
import static org.unilr.internal.app.workbench.Servers.post;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.unilr.internal.app.service.Service;
import org.unilr.internal.engine.settings.SearchStrategy;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.testing.Processes;

@Timeout(120)
class BusyServiceTest {
  private static final String GRAMMAR = "classpath:cases/catalan.cfg";

  /** Backtracking tries every bracketing of this before it gives up. */
  private static final String ENDLESS = "stir then ".repeat(40);

  private static Server start(int requestMillis) throws IOException {
    return Servers.start(
        Settings.DEFAULT
            .with(Setting.GRAMMAR, GRAMMAR)
            .with(Setting.STRATEGY, SearchStrategy.BACKTRACK)
            .with(Setting.MAX_TIME, 0)
            .with(Setting.MAX_FOREST, 0),
        new Service.Capacity(1, 1, requestMillis),
        "");
  }

  private static String lines(String... lines) {
    return "{\"lines\": true, \"text\": \"" + String.join("\\n", lines) + "\"}";
  }

  private static String awaitHealth(String address, String part) throws InterruptedException {
    while (true) {
      String health = ask(HttpRequest.newBuilder(URI.create(address + "v1/health")));
      if (health.contains(part)) {
        return health;
      }
      Thread.sleep(10);
    }
  }

  @Test
  void aRequestEndsAtItsDeadlineAndFreesItsPipeline() throws Exception {
    try (Server server = start(2000)) {
      assertThat(ask(post(server, "v1/parse", lines("stir", ENDLESS, ENDLESS))))
          .isEqualTo(
              "504 {\"error\":\"the request passed 2000 ms (--max-request-time) in sentence 2;"
                  + " send less text at a time\"}");
      awaitHealth(server.address(), "\"ok\"");
      assertThat(ask(post(server, "v1/parse", lines("stir")))).contains("200 ", "\"parsed\"");
    }
  }

  @Test
  void healthShowsSaturationAndAStopAnswersWhatItCannotFinish() throws Exception {
    List<CompletableFuture<String>> answers;
    try (Server server = start(0)) {
      HttpRequest.Builder endless = post(server, "v1/parse", lines(ENDLESS));
      CompletableFuture<String> running = askLater(endless);
      awaitHealth(server.address(), "\"busy\":1");
      answers = List.of(running, askLater(endless));
      assertThat(awaitHealth(server.address(), "\"waiting\":1"))
          .isEqualTo("200 {\"status\":\"saturated\",\"pipelines\":1,\"busy\":1,\"waiting\":1}");
    }
    assertThat(answers.stream().map(CompletableFuture::join))
        .containsOnly("503 {\"error\":\"the server is stopping\"}");
  }

  @Test
  void aTerminatedServerFinishesItsRequests(@TempDir Path folder) throws Exception {
    Process process =
        Processes.shell(
                folder,
                "exec java org.unilr.internal.app.cli.Main serve --port 0 --strategy backtrack"
                    + " --max-time 2000 --max-forest 0 -g "
                    + GRAMMAR)
            .start();
    try {
      String address =
          process
              .inputReader(UTF_8)
              .lines()
              .filter(line -> line.startsWith("The workbench"))
              .findFirst()
              .orElseThrow()
              .replaceFirst(".* ", "");
      CompletableFuture<String> answer =
          askLater(
              HttpRequest.newBuilder(URI.create(address + "v1/parse"))
                  .POST(HttpRequest.BodyPublishers.ofString(lines(ENDLESS, "stir"))));
      awaitHealth(address, "\"busy\":1");
      process.destroy();
      assertThat(awaitHealth(address, "stopping")).startsWith("503 ");
      assertThat(answer.join()).contains("200 ", "\"limit\"", "\"parsed\"");
      assertThat(process.waitFor()).isEqualTo(128 + 15);
    } finally {
      process.destroyForcibly();
    }
  }
}
