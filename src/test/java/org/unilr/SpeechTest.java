package org.unilr;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpeechTest {
  private static final Parser HOME =
      Parser.builder("home")
          .tolerant(true)
          .build()
          .withVocabulary("area", Vocabulary.of(List.of("Attic", "Cellar")));

  private static Reading best(ParseResult result) {
    return result.readings(1).get(0);
  }

  private static List<String> described(ParseResult result) {
    Reading reading = best(result);
    return reading.intents().stream()
        .map(
            intent ->
                intent.name()
                    + intent.slots().stream()
                        .map(slot -> reading.value(slot).orElseThrow())
                        .toList())
        .toList();
  }

  @Test
  void aResultRemembersItsConversation() {
    ParseResult first = HOME.parseText("turn on the attic lights");
    ParseResult second = HOME.after(first).parseText("dim them");
    assertThat(described(HOME.after(second).parseText("and the cellar too")))
        .containsExactly("AdjustBrightness[down, light, Cellar]");
  }

  @Test
  void whatIsMissingIsNoIntent() {
    Reading reading = best(HOME.parseText("turn it off"));
    assertThat(reading.intents()).isEmpty();
    assertThat(reading.incomplete())
        .containsExactly(
            new Reading.Incomplete(
                new Reading.Intent("HassTurnOff", false, List.of()), List.of("thing")));
  }

  @Test
  void theFirstGuessThatParsesCounts() {
    assertThat(
            HOME.parseAlternatives(
                    List.of("ten of the attic likes", "attic lights off", "attic lights on"))
                .text())
        .isEqualTo("attic lights off");
    assertThat(HOME.parseAlternatives(List.of("qq", "zz")).text()).isEqualTo("qq");
  }

  @Test
  void hesitationsAreReportedWithTheirOffsets() {
    assertThat(best(HOME.parseText("um, open the the blinds")).corrections())
        .containsExactly(
            new Reading.Correction("um", new Offsets(0, 2), ""),
            new Reading.Correction("the", new Offsets(9, 12), ""));
  }

  @Test
  void fillersAndRepeatsNeverChangeWhatIsAsked() {
    Random random = new Random(22);
    for (String text :
        List.of(
            "turn off the attic lights",
            "do not open the blinds",
            "set the volume to 40",
            "make the cellar a bit warmer")) {
      for (int round = 0; round < 30; round++) {
        List<String> words = new ArrayList<>(List.of(text.split(" ")));
        int at = random.nextInt(words.size());
        boolean isWeighty = words.get(at).matches("not|40");
        words.add(at, words.get(at));
        words.add(random.nextInt(words.size()), "uh");
        ParseResult result = HOME.parseText(String.join(" ", words));
        if (isWeighty) {
          assertThat(result.status()).as(result.text()).isEqualTo(Status.NO_PARSE);
        } else {
          assertThat(described(result))
              .as(result.text())
              .isEqualTo(described(HOME.parseText(text)));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "unlock the lights",
        "the attic and",
        "set the attic to 21",
        "lock the fan",
        "dim the volume",
        "set the lights to 140%"
      })
  void aRefusalNamesNothingOfTheGrammar(String text) {
    assertThat(HOME.parseText(text).message())
        .isNotEmpty()
        .doesNotContainPattern("\\.ug|category|feature|rule|unilr|_");
  }

  @Test
  void aRefusalNamesTheWordThatFreeTextWouldHide() {
    assertThat(HOME.parseText("I don't want the lights off").message())
        .isEqualTo("'off' is not understood after 'I don't want the lights'");
    assertThat(HOME.parseText("did you lock the attic door").message()).doesNotContain("timer");
  }
}
