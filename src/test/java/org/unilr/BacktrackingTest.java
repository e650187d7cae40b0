package org.unilr;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unilr.testing.Grammars;

class BacktrackingTest {
  private static final String GAPS = Grammars.CASES.resolve("gaps.ug").toAbsolutePath().toString();

  private static final String DECLARED =
      ":- include('"
          + GAPS
          + "').\n"
          + """
          :- gap_adding(each [inv:[in=[np|_]], s:[in=[np|_]], vp:[in=[np|_]]], np).
          :- gap_adding(inv:[in=[pp|_]], pp).
          :- gap_adding(s:[aux=aux:[]], aux).
          :- verb_gaps(aux).
          """;

  private static Parser backtracker(Parser.Builder builder) {
    return builder.strategy(Parser.Strategy.BACKTRACK).build();
  }

  @ParameterizedTest
  @CsvSource({
    "what does john seek, 1",
    "with what does john work, 1",
    "is the cake easy to cut, 1",
    "john seeks, 0",
    "with which knife do the cooks cut the cake with mary, 2"
  })
  void theTwoGapListsHandleAMovedVerbAndAMovedPhrase(String sentence, int parses) {
    ParseResult result = Grammars.parse(backtracker(Grammars.builder("ug", DECLARED)), sentence);
    assertThat(result.status()).isNotEqualTo(Status.LIMIT);
    assertThat(result.parses()).isEqualTo(parses);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"which knife is the cake easy to cut with", "what does john seek and cut"})
  void twoMovedPhrasesAndASharedGapNeedTheDefaultStrategy(String sentence) {
    ParseResult result = Grammars.parse(backtracker(Grammars.builder("ug", DECLARED)), sentence);
    assertThat(result.status()).isEqualTo(Status.NO_PARSE);
    assertThat(result.message()).contains("gap lists", "default strategy");
    assertThat(Grammars.parse(Grammars.parser("ug", DECLARED), sentence).parses()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"gaps.ug, john seeks the cake", "hidden-left-recursion.cfg, start again"})
  void undeclaredEmptyRulesThatLoopPointToTheDefaultStrategy(String grammar, String sentence) {
    ParseResult result =
        Grammars.parse(
            backtracker(Parser.builder(Grammars.CASES.resolve(grammar).toString())), sentence);
    assertThat(result.status()).isEqualTo(Status.LIMIT);
    assertThat(result.message()).contains("would loop", "default strategy", grammar + ":");
  }

  @Test
  void itCanStopAtTheFirstReadingAndElseObeysTheLimits() {
    Parser.Builder catalan =
        Parser.builder(Grammars.CASES.resolve("catalan.cfg").toString()).maxForestSize(50_000);
    String sentence = "stir" + " then stir".repeat(60);
    assertThat(Grammars.parse(backtracker(catalan), sentence).message()).contains("maxForestSize");
    assertThat(Grammars.parse(backtracker(catalan.stopAtFirstReading(true)), sentence).readings(5))
        .hasSize(1);
  }

  @Test
  void theLikelierActionComesFirst() {
    for (String likely : List.of("a", "b")) {
      Parser parser =
          backtracker(
              Grammars.builder(
                      "ug",
                      "s => [a]. s => [b]. a :: a => [w]. b :: b => [w]. w => [\"w\"]. :- weight("
                          + likely
                          + ", 1).")
                  .stopAtFirstReading(true));
      assertThat(parser.parse("w").readings(1).get(0).tree())
          .hasToString("(ROOT (s (" + likely + " (w w))))");
    }
  }

  @Test
  void theFirstReadingHasAMeaning() {
    Parser parser =
        backtracker(
            Grammars.builder(
                    "ug",
                    "s => [x] means [good] -> ok. x => [a] means bad. x => [b] means good. a =>"
                        + " [\"w\"]. b => [\"w\"].")
                .stopAtFirstReading(true));
    assertThat(Grammars.meanings(parser, "w")).containsExactly("ok");
  }
}
