package org.unilr.internal.parser.explain;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unilr.Completion;
import org.unilr.Parser;
import org.unilr.testing.Grammars;
import org.unilr.testing.Shared;

class ExplanationsTest {
  private static final Parser TOY = Parser.load(Grammars.CASES.resolve("toy.ug").toString());

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
              the pilto lands   | unknown word 'pilto' at position 2; did you mean 'pilot'?
              the pilots lands  | toy.ug:5: agr is pl in 'the pilots' (1-2) but sg in 'lands' (3)
              a pilots land     | toy.ug:10: agr is sg in 'a' (1) but pl in 'pilots' (2)
              she hands the map | sub is tran in the rule for 'hands the map' (2-4) but ditran in 'hands' (2)
              she the lands     | parsing stopped at 'the', position 2; expected v ('lands'), prep ('with')
              the control lands | parsing stopped at 'lands', position 3; expected 'tower'
          control zebra     | unknown word 'zebra' at position 2
          she lands near    | the sentence ends too early; expected det ('the'), pron ('she')
              near the map      | the words form a phrase of category 'pp', but not the start category 's'
          """)
  void namesTheCause(String sentence, String cause) {
    assertThat(Grammars.parse(TOY, sentence).message()).endsWith(cause).doesNotContain("\n");
  }

  @Test
  void followsAClashIntoANestedFeature() {
    Parser parser =
        Grammars.parser(
            "fcfg",
            "S -> N[AGR=?a] V[AGR=?a]\nN[AGR=[NUM=sg, PER=3]] -> 'it'\nV[AGR=[NUM=pl]] -> 'go'");
    assertThat(parser.parse("it", "go").message())
        .contains("AGR.NUM is sg in 'it' (1) but pl in 'go' (2)");
  }

  @Test
  void findsTheClashAmongEnglishsManyAnalyses() {
    assertThat(Grammars.parse(Parser.load("english"), "the pilots has left").message())
        .contains("rule subject", "agr", "'the pilots' (1-2)", "'has left' (3-4)");
  }

  @Test
  void looksNearTheEndOfASentenceThatIsTooAmbiguousToSearchWhole() {
    String sentence = "the pilots" + " in the town".repeat(8) + " has left";
    assertThat(Grammars.parse(Parser.load("english"), sentence).message())
        .contains("rule subject", "agr", "'has left' (27-28)")
        .endsWith("'unilr explain' looks further");
  }

  @Test
  void aMessageDoesNotDependOnTheSentencesBefore() throws IOException {
    Parser alvey = Parser.load(Shared.path("data/large/alvey.fcfg").toString());
    List<String> broken =
        Files.readAllLines(Shared.path("data/large/alvey.txt"), ISO_8859_1).stream()
            .filter(line -> line.matches("\\d+ *:.*"))
            .map(line -> line.replaceFirst("\\d+ *: *(\\S+) +\\S+", "$1"))
            .toList();
    Supplier<List<String>> messages =
        () -> broken.stream().map(line -> Grammars.parse(alvey, line).message()).toList();

    assertThat(messages.get())
        .anyMatch(message -> message.endsWith("looks further"))
        .isEqualTo(messages.get());
  }

  @Test
  void completionRespectsFeatures() {
    assertThat(TOY.complete("a").words())
        .containsExactly("aircraft", "book", "control", "map", "pilot");
    assertThat(TOY.complete("the", "control").words()).containsExactly("tower");
    Completion sentence = TOY.complete("they", "land");
    assertThat(sentence.words()).containsExactly("near", "with");
    assertThat(sentence.isComplete()).isTrue();
    assertThat(sentence.exactness()).isEqualTo(Completion.Exactness.FEATURES);
    assertThat(TOY.complete("lands").words()).isEmpty();
  }

  @Test
  void completionIsExactWithoutFeaturesAndNamesPatterns() {
    Completion plain =
        Grammars.parser("cfg", "S -> 'a' B | 'a' 'c' Dead\nB -> 'b' |\nDead -> Dead 'd'")
            .complete("a");
    assertThat(plain.words()).containsExactly("b");
    assertThat(plain.exactness()).isEqualTo(Completion.Exactness.EXACT);
    assertThat(
            Grammars.parser("ug", "s => [\"add\", regex(\"[0-9]+\")].").complete("add").patterns())
        .containsExactly("regex(\"[0-9]+\")");
  }
}
