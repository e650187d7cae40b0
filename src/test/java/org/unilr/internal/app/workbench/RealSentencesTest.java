package org.unilr.internal.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;

/** The page with the shipped grammars, as someone would use it on their own text. */
class RealSentencesTest extends BrowserTest {
  private static final String NEWS =
      "The central bank, which had raised interest rates twice since March, said on Tuesday that it"
          + " would not change its policy until inflation fell below 3 percent in most of the"
          + " region.";

  private static Server openHome(Path folder) throws IOException {
    Path rooms = Files.writeString(folder.resolve("rooms.csv"), "phrase\nkitchen\nliving room\n");
    return open(
        Settings.DEFAULT
            .with(Setting.GRAMMAR, "home")
            .with(Setting.VOCABULARIES, new String[] {"area=" + rooms}),
        390,
        780,
        "light");
  }

  private static List<String> options() {
    return browser.findElements(By.cssSelector("#options [role=option]")).stream()
        .map(option -> option.getDomProperty("textContent"))
        .toList();
  }

  @Test
  void aLongSentenceFitsAndZoomsAndShowsItsFacts() throws IOException {
    try (Server server = open("english", 1366, 800, "light")) {
      type(NEWS);
      await("#pointed", "region.");
      assertThat(shown("#meaning")).as(server.address()).contains("assert(\n  say(E) &\n");
      new Actions(browser).moveToElement(find("#facts li")).perform();
      assertThat(browser.findElements(By.cssSelector("#pointed mark")))
          .map(WebElement::getText)
          .containsExactly("The central bank", "raised", "interest rates", "twice", "March");
      assertThat(shown("#tree .pointed .word")).isEqualTo("The");
      screenshot("facts");

      run("document.getElementById('tree').scrollIntoView({block: 'end'})");
      find("#tree [aria-label='NOUN region']").click();
      assertThat(List.of("#tree svg", "#node-panel", "#next")).allMatch(BrowserTest::isInView);
      assertThat(shown("#node-title")).isEqualTo("NOUN: region");
      int fitting = find("#tree svg").getSize().width;
      run("document.getElementById('enlarge-tree').click()");
      assertThat(find("#tree svg").getSize().width).isGreaterThan(fitting);
      run("document.getElementById('fit-tree').click()");
      assertThat(find("#tree svg").getSize().width).isEqualTo(fitting);
    }
  }

  @Test
  void aResultIsMarkedAsSoonAsItsSentenceChanges() throws IOException {
    try (Server server = open("english", 1180, 800, "light")) {
      type("Pilots walked.");
      await("#meaning", "walk");
      Object state =
          run(
              """
              document.execCommand('insertText', false, ' Then');
              return [document.getElementById('status').className, document.getElementById('save-tree').disabled]
              """);
      assertThat(state).as(server.address()).isEqualTo(List.of("stale", true));
    }
  }

  @Test
  void readingsShowWhatDiffersAndTheAddressFollows() throws IOException {
    try (Server server = open("english", 1180, 800, "light")) {
      String address = server.address() + "#text=Ada+saw+the+man+with+a+telescope.";
      browser.get(address + "&reading=50");
      await("#differences", "only here");
      assertThat(find("#next").getDomAttribute("aria-disabled")).isEqualTo("true");
      assertThat(browser.getCurrentUrl())
          .isEqualTo(address + "&reading=" + shown("#rank").split(" ", -1)[1]);
      browser.get(address + "&reading=2");
      await("#rank", "reading 2 ");
      assertThat(shown("#differences")).contains("man with a telescope");
      assertThat(shown("#tree .differs")).isNotEmpty();
      assertThat(shown("#meaning ins")).contains("telescope");
      find("#previous").click();
      await("#rank", "reading 1");
      assertThat(browser.getCurrentUrl()).isEqualTo(address);
      assertThat(shown("#tree .differs") + shown("#meaning ins") + shown("#differences")).isEmpty();
    }
  }

  @Test
  void englishSuggestsLikelyWordsAndExplainsPlainly() throws IOException {
    try (Server server = open("english", 1180, 800, "light")) {
      await("#options", "the");
      assertThat(options()).as(server.address()).allMatch(word -> word.matches("[a-z']+"));
      type("I want to ");
      await("#options", "know");
      assertThat(options().subList(0, 10)).contains("be", "get", "go");
      type("A dogs barked.");
      await("#words", "Aagr = singulardogsagr = plural");
      find("#examples-panel summary").click();
      find("#examples button").click();
      await("#tree", "film");
    }
  }

  @Test
  void aSuggestionReplacesTheWordAtTheCaretAndCanBeUndone() throws IOException {
    try (Server server = open("atis", 390, 780, "light")) {
      type("flights from san to reno");
      find("#sentence").sendKeys(Keys.LEFT.toString().repeat(" to reno".length()));
      await("#options", "san francisco");
      find("#sentence").sendKeys(Keys.ARROW_DOWN, Keys.ENTER);
      await("#slots", "san francisco");
      assertThat(shown("#pointed")).isEqualTo("flights from san francisco to reno");
      assertThat(isInView("#slots")).as(server.address()).isTrue();
      find("#sentence").sendKeys(Keys.chord(Keys.CONTROL, "z"));
      assertThat(find("#sentence").getDomProperty("value")).isEqualTo("flights from san to reno");
    }
  }

  @Test
  void homeHoldsAConversationOnAPhone(@TempDir Path folder) throws IOException {
    try (Server server = openHome(folder)) {
      type("set the kitch");
      await("#status", "Unfinished");
      await("#message", "'kitchen'");
      type("turn on the liv");
      await("#options", "living room");
      type("turn on the kitchen lights");
      find("#go-on").click();
      type("turn them off");
      await("#intents", "HassTurnOff(");
      assertThat(shown("#intents")).contains("area=kitchen");
      assertThat(isInView("#intents")).as(server.address()).isTrue();
      screenshot("conversation");
      browser.navigate().refresh();
      await("#intents", "area=kitchen");
      find("#forget").click();
      await("#intents", "lacks");

      Files.writeString(folder.resolve("rooms.csv"), "room,floor\nkitchen,1\n");
      await("#problem", "rooms.csv");
      assertThat(shown("#problem")).doesNotContain("grammar");
    }
  }

  @Test
  void warningsAndFailedConditionsAreShown(@TempDir Path folder) throws IOException {
    Path grammar =
        Files.writeString(
            folder.resolve("g.ug"),
            """
            s => ["dial", level] means [N] -> dial(N) if N =< 9.
            s => ["reset", levle].
            level => [regex("\\d+")].
            """);
    try (Server server = open(grammar.toString(), 900, 700, "light")) {
      await("#warnings", "levle");
      type("dial 12");
      await("#message", "12 =< 9 does not hold for 'dial 12'");
      assertThat(shown("#clash-rule")).as(server.address()).contains("if N =< 9");
    }
  }
}
