package org.unilr.internal.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unilr.internal.app.service.Service;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.testing.Processes;

class DocumentViewTest extends BrowserTest {
  private static final String TEXT =
      "Norvik Corp. grew. \"We will hire. Prices may fall,\" Ada Lee said. Me the of saw. Norvik"
          + " sold no <b>pumps</b>.";

  @Test
  void theFactsAreThoseOfTheCommandLineAndOfTheService(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("text.txt"), TEXT);
    Path examples = Files.writeString(folder.resolve("a.events"), "Hire: {firm} hired {who}");
    List<JsonNode> parsed = new ArrayList<>();
    for (String line :
        Processes.run(
                folder,
                "unilr parse -f jsonl --fragments --facts --mentions --events a.events -i text.txt")
            .output()
            .lines()
            .toList()) {
      parsed.add(new ObjectMapper().readTree(line).get("readings"));
    }
    assertThat(parsed).hasSizeGreaterThan(3);
    Settings settings =
        Settings.DEFAULT
            .withoutExtraAnnotations()
            .with(Setting.FRAGMENTS, true)
            .with(Setting.WRITE_FACTS, true)
            .with(Setting.WRITE_MENTIONS, true)
            .with(Setting.EVENTS, examples.toString());
    try (Server server = Servers.start(settings, new Service.Capacity(1, 1, 0), "")) {
      Map<String, String> bodyByRoute =
          Map.of(
              "api/document?examples=1",
              Files.readString(examples) + "\n" + TEXT,
              "v1/parse",
              new ObjectMapper().writeValueAsString(Map.of("text", TEXT)));
      for (Map.Entry<String, String> request : bodyByRoute.entrySet()) {
        String answer = Servers.ask(Servers.post(server, request.getKey(), request.getValue()));
        assertThat(new ObjectMapper().readTree(answer.substring(4)).findValues("readings"))
            .as(request.getKey())
            .isEqualTo(parsed);
      }
    }
  }

  @Test
  void theTableFollowsTheExamplesAndASentenceOpensIntoItsTree() throws IOException {
    try (Server server = open("english", 1300, 1000, "light")) {
      type(
          "Maria Okafor runs a yard in Lagos. She sold two boats to Norvik Corp. for $40,000. The"
              + " yard has no debts.");
      await("#sentences > li:nth-child(2) .mentions", "→ Maria Okafor");
      find("#events-panel summary").click();
      find("#event-examples").sendKeys("Sale: {seller} sold {goods} for {price:mony}");
      await("#events-problem", "unknown type 'mony'");
      find("#event-examples").sendKeys("\b\bey}");
      await("#table", "Maria Okafortwo boats40000 USD");
      screenshot("document");
      find("#sentences > li:nth-child(3) button").click();
      await("#tree", "debts");
      assertThat(browser.getCurrentUrl()).startsWith(server.address()).contains("events=");
    }
  }
}
