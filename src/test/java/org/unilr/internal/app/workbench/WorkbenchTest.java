package org.unilr.internal.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** The page with small grammars and short sentences. */
class WorkbenchTest extends BrowserTest {
  @Test
  void aNewSentenceStartsAfresh() throws IOException {
    try (Server server = open("english", 700, 900, "light")) {
      type("Pilots walked.");
      await("#meaning", "walk");
      String fitted = find("#tree svg").getDomAttribute("width");
      find("[aria-label='Zoom in']").click();
      assertThat(find("#tree svg").getDomAttribute("width"))
          .as(server.address())
          .isNotEqualTo(fitted);
      type("Me saw she.");
      await("#status", "No parse");
      type("Pilots walked.");
      await("#meaning", "walk");
      assertThat(find("#tree svg").getDomAttribute("width")).isEqualTo(fitted);
    }
  }

  @Test
  void aSuggestionReplacesTheWholeSelection() throws IOException {
    try (Server server = open("atis", 900, 700, "light")) {
      type("flights to new york");
      await("#slots", "new york");
      find("#sentence")
          .sendKeys(Keys.chord(Keys.CONTROL, Keys.SHIFT, Keys.ARROW_LEFT, Keys.ARROW_LEFT));
      await("#options [role=group]", "denver");
      find("#sentence").sendKeys(Keys.ARROW_DOWN, Keys.ENTER);
      assertThat(find("#sentence").getDomProperty("value"))
          .as(server.address())
          .startsWith("flights to ")
          .doesNotContain("york");
    }
  }

  @Test
  void countsOnlyTheReadingsThatCanBeReachedAndShowsTheNewestTurn(@TempDir Path folder)
      throws IOException {
    Path grammar =
        Files.writeString(
            folder.resolve("g.ug"),
            "s => [a] means [one] -> one. a => [b]. a => [c]. b => [\"go\"] means one. c =>"
                + " [\"go\"] means two.");
    try (Server server = open(grammar.toString(), 900, 700, "light")) {
      for (int turn = 0; turn < 12; turn++) {
        find("#sentence").sendKeys("go", Keys.chord(Keys.SHIFT, Keys.ENTER));
      }
      type("go");
      await("#status", "1 reading, of 2 parses");
      assertThat(
              run(
                  "const list = document.getElementById('earlier'); return"
                      + " list.lastChild.getBoundingClientRect().bottom <="
                      + " list.getBoundingClientRect().bottom + 1"))
          .as(server.address())
          .isEqualTo(true);
    }
  }

  @Test
  void showsAReadingAndStepsThroughOthersByKeyboard() throws IOException {
    try (Server server = open("atis", 1180, 1076, "light")) {
      type("which flights to reno does delta offer");
      await("#slots", "airline_namedelta");
      await("#meaning", "offer(E)");
      assertThat(browser.findElements(By.cssSelector("#tree .movement"))).hasSize(1);
      assertThat(shown("#arcs")).contains("nsubj");
      find("#tree [data-node='3']").click();
      await("#node-rule", "determined ::");
      assertThat(shown("#features")).contains("whyes");
      screenshot("light");
      find("#tree [data-node='3']").sendKeys(Keys.ARROW_RIGHT);
      await("#node-title", "DET: which");
      type("show me flights to reno on monday");
      await("#slots", "monday");
      find("#next").sendKeys(Keys.ENTER);
      await("#rank", "reading 2");
      assertThat(browser.getCurrentUrl())
          .isEqualTo(server.address() + "#text=show+me+flights+to+reno+on+monday&reading=2");
      browser.navigate().refresh();
      await("#rank", "reading 2");
    }
  }

  @Test
  void marksAClashInADarkAndNarrowWindow() throws IOException {
    try (Server server = open("english", 390, 780, "dark")) {
      type("the pilots has left");
      await("#words", "has leftagr = singular");
      screenshot("dark-clash");
      type("Which film did you see and like?");
      await("#tree", "?");
      screenshot("dark-tree");
      assertThat(browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
          .as(server.address())
          .isEqualTo(true);
      assertThat(find("body").getCssValue("background-color")).isEqualTo("rgba(16, 20, 25, 1)");
    }
  }

  @Test
  void completesReloadsAndKeepsTheLastGoodGrammar(@TempDir Path folder) throws IOException {
    Path grammar =
        Files.writeString(
            folder.resolve("g.ug"), "s => [\"say\", w]. w => [\"hello\"]. w => [regex(\"<.*\")].");
    try (Server server = open(grammar.toString(), 900, 700, "light")) {
      type("say ");
      await("#options", "hello");
      find("#sentence").sendKeys(Keys.ARROW_DOWN, Keys.ENTER);
      await("#tree", "hello");
      Files.writeString(grammar, "s => [\"say\" w].");
      await("#problem", "g.ug:1:13: error");
      find("#tokenized").sendKeys(Keys.SPACE);
      type("say <script>document.title='hacked'</script>");
      await("#tree", "<script>document.title='hacked'</script>");
      screenshot("error");
      assertThat(browser.getTitle()).as(server.address()).isEqualTo("UniLR workbench");
      Files.writeString(grammar, "s => [\"say\", \"more\"].");
      await("#message", "unknown word '<script>");
      assertThat(shown("#problem")).isEmpty();
    }
  }

  @Test
  void opensWithExamplesAndSuggestsCitiesForAnUnfinishedSentence() throws IOException {
    try (Server server = open("atis", 1180, 600, "light")) {
      await("#examples", "flights from boston to");
      screenshot("examples");
      find("#examples button:last-child").click();
      await("#status", "Unfinished");
      await("#options [role=group]", "city");
      assertThat(shown("#options [role=group]")).as(server.address()).contains("denver");
      assertThat(find("#status").getCssValue("color"))
          .isEqualTo(find("#grammar").getCssValue("color"));
      screenshot("unfinished");
    }
  }

  @Test
  void drawsALongSentenceWithoutOverlapsAndSavesIt(@TempDir Path downloads) throws IOException {
    browser.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", downloads.toString()));
    try (Server server = open("english", 1180, 1500, "light")) {
      type(
          "The pilot who lost her map on Monday was told by the tower, which had seen it, to land"
              + " as soon as possible.");
      await("#arcs", "possible");
      assertThat(
              browser.executeScript(
                  """
                  const boxes = [...document.querySelectorAll('#arcs .relation')].map(label => label.getBBox());
                  return [...document.querySelectorAll('#arcs .arc')].filter(arc =>
                    Array.from({length: arc.getTotalLength()}, (_, at) => arc.getPointAtLength(at)).some(({x, y}) =>
                      boxes.some(box => x > box.x && x < box.x + box.width && y > box.y && y < box.y + box.height - 1))).length
                  """))
          .as(server.address())
          .isEqualTo(0L);
      screenshot("long");
      type("Pilots walked.");
      await("#meaning", "walk");
      find("#tree [aria-label='VERB walked']").click();
      await("#node-rule", "% expands to");
      assertThat(shown("#node-rule")).contains("form(\"walked\", \"walk\")");
      find("#save-tree").click();
      Path saved = downloads.resolve("tree.svg");
      for (long started = System.nanoTime();
          !Files.exists(saved) && System.nanoTime() - started < PATIENCE.toNanos(); ) {
        LockSupport.parkNanos(50_000_000);
      }
      assertThat(saved).content().contains("<style>", ">walked</text>");
    }
  }
}
