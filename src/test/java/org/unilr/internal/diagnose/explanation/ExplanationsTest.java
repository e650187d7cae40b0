package org.unilr.internal.diagnose.explanation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unilr.Completion;
import org.unilr.ParseResult;
import org.unilr.Parser;
import org.unilr.internal.support.text.Words;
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
              she hands the map | the sentence ends too early; expected a word like 'she', 'the', 'with', 'they', 'a' or 'near'
              she the lands     | parsing stopped at 'the', position 2; expected 'lands', 'with', 'hands' or 'near'
              the control lands | parsing stopped at 'lands', position 3; expected 'tower'
          control zebra     | unknown word 'zebra' at position 2
          she lands near    | the sentence ends too early; expected 'she', 'the', 'they', 'a' or 'you'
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
  void findsADisagreementInAVeryAmbiguousSentence() {
    String sentence = "the pilots" + " in the town".repeat(8) + " has left";
    assertThat(Grammars.parse(Parser.load("english"), sentence).message())
        .contains("rule subject", "agr", "'has left' (27-28)");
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          atis    | flights from boston to                      | ends too early; expected a word like
          atis    | can you tell me the cheapest one way fare from | ends too early
          english | I want to go to the                         | ends too early
          english | Nobody was helping these doctor.            | agr is plural in 'these' (4) but singular in 'doctor' (5)
          english | The pilots that did not annoy Ada is flying. | agr is plural in 'The pilots that did not annoy Ada' (1-7)
          english | Him sleeps.                                 | case is nom
          """)
  void namesTheLikelyCauseInALargeGrammar(String grammar, String sentence, String cause) {
    assertThat(Parser.load(grammar).parseText(sentence).message()).contains(cause);
  }

  @Test
  void saysWhichFrameAVerbLacks() {
    Parser parser =
        Grammars.parser(
            "ug",
            """
            :- split(v, sub).
            s => [n, v:[sub=none]].  s => [n, v:[sub=np], n].
            n => ["owls"].  v:[sub=none] => ["sleep"].  v:[sub=np] => ["see"].
            """);
    assertThat(parser.parse("owls", "sleep", "owls").message())
        .isEqualTo("'sleep' at position 2 lacks the frame sub=np; it has sub=none");
  }

  /** Completion is the reference: a sentence ends too early exactly if some word can follow it. */
  @Test
  void endsTooEarlyExactlyIfItCanGoOn() {
    List<String> words =
        List.of(
            "the", "a", "pilot", "pilots", "she", "they", "lands", "land", "hands", "near", "map");
    Random random = new Random(15);
    Set<Boolean> seen = new HashSet<>();
    for (ParseResult whole : TOY.generate(7, 15).limit(300).toList()) {
      List<String> row =
          new ArrayList<>(
              Words.split(whole.text()).subList(0, 1 + random.nextInt(whole.words().size())));
      row.set(random.nextInt(row.size()), words.get(random.nextInt(words.size())));
      String[] sentence = row.toArray(String[]::new);
      Completion next = TOY.complete(sentence);
      if (!next.isComplete()) {
        assertThat(TOY.parse(sentence).message().contains("ends too early"))
            .as("%s", row)
            .isEqualTo(!next.words().isEmpty());
        seen.add(next.words().isEmpty());
      }
    }
    assertThat(seen).hasSize(2);
  }
}
