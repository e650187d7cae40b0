package org.unilr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unilr.testing.Grammars;

class IntentsTest {
  private static final Parser HOME =
      Parser.builder("home")
          .tolerant(true)
          .build()
          .withVocabulary("area", Vocabulary.of(List.of("Attic", "Wine Cellar")));

  private static List<String> intents(Parser parser, String text) {
    return parser.parseText(text).readings(1).stream()
        .flatMap(
            reading ->
                reading.intents().stream()
                    .map(
                        intent ->
                            (intent.negated() ? "not " : "")
                                + intent.name()
                                + intent.slots().stream()
                                    .map(
                                        slot ->
                                            slot.name() + "=" + reading.value(slot).orElseThrow())
                                    .toList()))
        .toList();
  }

  @Test
  void twoCommandsStayApartAndEachHasItsOwnNegation() {
    assertThat(intents(HOME, "Don't open the attic blinds, but turn the wine cellar lights off"))
        .containsExactly(
            "not HassTurnOn[area=Attic, domain=cover, device_class=blind]",
            "HassTurnOff[area=Wine Cellar, domain=light]");
  }

  @Test
  void anImpliedSlotHasAValueAndNoWords() {
    Reading reading = HOME.parseText("light up the attic").readings(1).get(0);
    Reading.Slot domain = reading.slots().get(0);
    assertThat(domain).isEqualTo(new Reading.Slot("domain", "", 0, 0));
    assertThat(reading.value(domain)).contains("light");
  }

  @Test
  void equalSlotsInOneTokenHaveTheirOwnOffsets() {
    Parser parser =
        Grammars.parser(
            "ug",
            """
            size => [regex("\\d+"), "x", regex("\\d+")] means [A, _, B] -> size(side(A), side(B)).
            :- slot(side, side({_})).
            """);
    Reading reading = parser.parse("5x5").readings(1).get(0);
    assertThat(reading.slots()).containsOnly(new Reading.Slot("side", "5", 0, 1));
    assertThat(reading.slots())
        .extracting(reading::offsets)
        .containsExactly(new Offsets(0, 1), new Offsets(2, 3));
    assertThat(reading.offsets(new Reading.Slot("side", "5", 0, 1))).isEqualTo(new Offsets(0, 1));
  }

  @Test
  void intentsOverEnglishSeeItsNegation() {
    Parser parser =
        Grammars.parser(
            "ug",
            ":- include(\"english/core.ug\"). :- intent('Open', open(E) & theme(E, _)). :-"
                + " slot(thing, theme(_, q(_, _, {_}))).");
    assertThat(intents(parser, "open the door and never open the window"))
        .containsExactly("Open[thing=door]", "not Open[thing=window]");
    assertThat(intents(parser, "don't open the box")).containsExactly("not Open[thing=box]");
  }

  @Test
  void aCorrectionIsReportedAndTheSlotKeepsWhatWasTyped() {
    Reading reading = HOME.parseText("trun on the atic lights").readings(1).get(0);
    assertThat(reading.corrections())
        .containsExactly(
            new Reading.Correction("trun", new Offsets(0, 4), "turn"),
            new Reading.Correction("atic", new Offsets(12, 16), "Attic"));
    assertThat(reading.slots().get(0).text()).isEqualTo("atic");
    assertThat(reading.offsets(reading.slots().get(0))).isEqualTo(new Offsets(12, 16));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "set the lights to fivty percent",
        "set the lights to 5o percent",
        "set the lights to sixy percent",
        "turn on the blorp lights",
        "turn ofn the lights",
        "not turn on the lights",
        "cant turn on the lights",
        "unopen the blinds"
      })
  void noCorrectionGuessesANumberDropsANegationOrSkipsAWord(String text) {
    assertThat(HOME.parseText(text).status()).isEqualTo(Status.NO_PARSE);
  }

  @Test
  void aMisspeltNegationStaysOneAndCorrectingIsOffByDefault() {
    assertThat(intents(HOME, "do nto turn on the lights"))
        .containsExactly("not HassTurnOn[domain=light, scope=here]");
    assertThat(Parser.load("home").parseText("turn on the ligths").message())
        .startsWith("unknown word 'ligths'");
  }

  @Test
  void theMeaningCanBeWalkedAndMatched() {
    Reading reading =
        Parser.load("english").parseText("John did not see the old map").readings(1).get(0);
    Term term = reading.term().orElseThrow();
    assertThat(term.toString()).isEqualTo(reading.semantics().orElseThrow());
    assertThat(term.match("see(E)")).isEmpty();
    assertThat(term.match("assert(not(What))").orElseThrow().get("What").name()).isEqualTo("&");
    Map<String, Term> found = term.find("see(E) & theme(E, Seen)").get(0);
    assertThat(found.get("Seen").text()).isEqualTo("the old map");
    assertThat(found.get("E").isVariable()).isTrue();
    assertThat(term.subterms())
        .filteredOn(part -> part.name().equals("see"))
        .extracting(Term::offsets)
        .containsExactly(Optional.of(new Offsets(13, 16)));
    assertThatThrownBy(() -> term.find("see(")).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void theMeaningsOfOtherNotationsAreDataToo() {
    Term term =
        Grammars.parser("fcfg", "S[SEM=<all x.(dog(x) -> see(x, rex))>] -> 'hi'")
            .parse("hi")
            .readings(1)
            .get(0)
            .term()
            .orElseThrow();
    assertThat(term.subterms())
        .extracting(Term::name)
        .startsWith("all")
        .contains("dog", "see", "rex");
  }
}
