package org.unilr;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.unilr.testing.Grammars;

class LanguagesTest {
  private static final Parser GERMAN = Parser.load("values-de");
  private static final Parser HOME =
      Parser.builder("home-de")
          .tolerant(true)
          .build()
          .withVocabulary("area", Vocabulary.of(List.of("Küche", "Flur")));

  private static final String PLURALS =
      """
      s => [n:[num=N], v:[num=N]] means [Who, Does] -> Does(Who).
      n:[num=sg] => [stem].
      n:[num=pl] => [stem, +, "s"] means [Stem] -> several(Stem).
      n:[num=sg] => ["news"].
      stem => [("fly"; "owl"; "new")].
      v:[num=sg] => ["sits"].
      v:[num=pl] => ["sit"].
      :- spelling("([^aeiou])y\\+s$", "$1ies").
      """;

  private static final List<String> SMALL =
      List.of(
          ",ein,zwei,drei,vier,fünf,sechs,sieben,acht,neun,zehn,elf,zwölf,dreizehn,vierzehn,fünfzehn,sechzehn,siebzehn,achtzehn,neunzehn"
              .split(","));
  private static final List<String> TENS =
      List.of(",,zwanzig,dreißig,vierzig,fünfzig,sechzig,siebzig,achtzig,neunzig".split(","));

  private static String belowThousand(int number) {
    int rest = number % 100;
    return (number < 100 ? "" : SMALL.get(number / 100) + "hundert")
        + (rest < 20
            ? SMALL.get(rest)
            : (rest % 10 == 0 ? "" : SMALL.get(rest % 10) + "und") + TENS.get(rest / 10));
  }

  private static String inWords(int number) {
    int millions = number / 1_000_000;
    int thousands = number / 1000 % 1000;
    String text =
        (millions == 0
                ? ""
                : millions == 1 ? "eine Million " : belowThousand(millions) + " Millionen ")
            + (thousands == 0 ? "" : belowThousand(thousands) + "tausend")
            + belowThousand(number % 1000)
            + (number % 100 == 1 ? "s" : "");
    return number == 0 ? "null" : text.strip();
  }

  private static Reading best(Parser parser, String text) {
    List<Reading> readings = parser.parseText(text).readings(1);
    assertThat(readings).as(text).isNotEmpty();
    return readings.get(0);
  }

  @Test
  void everyGermanNumberBelowABillionIsReadRightly() {
    Random random = new Random(23);
    IntStream large =
        IntStream.range(0, 1500)
            .map(
                draw ->
                    IntStream.range(0, 9)
                        .reduce(
                            0,
                            (digits, at) ->
                                10 * digits + (random.nextInt(3) == 0 ? 0 : random.nextInt(10))));
    for (int number : IntStream.concat(IntStream.range(0, 1200), large).toArray()) {
      Reading reading = best(GERMAN, inWords(number));
      Reading.Slot slot = reading.slots().get(0);
      assertThat(slot.name() + " " + reading.value(slot).orElseThrow())
          .as(inWords(number))
          .isEqualTo("number " + number);
    }
  }

  @Test
  void eachPartHasItsSlotAndOffsets() {
    Reading reading = best(HOME, "Mach das Küchenlicht an");
    assertThat(
            reading.slots().stream()
                .map(slot -> slot.name() + " " + slot.text() + " " + reading.offsets(slot).begin()))
        .containsExactly("area Küche 9", "domain licht 15");
  }

  @Test
  void spellingHoldsAtTheJoinsAndAWholeWordWins() {
    Parser parser = Grammars.builder("ug", PLURALS).build();
    assertThat(best(parser, "flies sit").semantics()).hasValue("sit(several(fly))");
    assertThat(best(parser, "news sits").semantics()).hasValue("sits(news)");
    assertThat(parser.parseText("flys sit").message()).startsWith("unknown word 'flys'");
    assertThat(parser.parseText("owl s sit").status()).isEqualTo(Status.NO_PARSE);
    assertThat(parser.parseText("owls sits").message()).contains("num is pl in 'owls'");
  }

  @Test
  void completionAndGenerationGiveWholeWords() {
    Parser parser = Grammars.builder("ug", PLURALS).build();
    assertThat(parser.complete().words())
        .containsExactly("flies", "fly", "new", "news", "owl", "owls");
    assertThat(parser.generate(2).map(ParseResult::text))
        .containsExactly(
            "flies sit", "fly sits", "new sits", "news sit", "news sits", "owl sits", "owls sit");
    assertThat(parser.generate(4, 1).map(ParseResult::text)).hasSize(7).contains("flies sit");
  }

  @Test
  void aSlipInACompoundIsCorrectedButNoNumberIsGuessed() {
    assertThat(best(HOME, "Küchelnicht aus").corrections())
        .extracting(Reading.Correction::to)
        .containsExactly("küchenlicht");
    assertThat(HOME.parseText("Licht auf einundzwanzg Prozent").status())
        .isEqualTo(Status.NO_PARSE);
  }

  @Test
  void aHugeWordHasNoParse() {
    assertThat(GERMAN.parseText("einhundert".repeat(1000)).status()).isEqualTo(Status.NO_PARSE);
    assertThat(GERMAN.parseText("einhundert".repeat(19)).status()).isEqualTo(Status.NO_PARSE);
  }

  @Test
  void aLanguageCutsItsOwnTokensAndSentences() {
    assertThat(GERMAN.sentences("Im Mai, am 3. April z.B. Ostern. Dann nicht."))
        .extracting(List::size)
        .containsExactly(10, 3);
  }
}
