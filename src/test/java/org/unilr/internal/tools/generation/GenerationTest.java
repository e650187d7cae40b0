package org.unilr.internal.tools.generation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unilr.ParseResult;
import org.unilr.Parser;
import org.unilr.Status;
import org.unilr.Vocabulary;
import org.unilr.internal.support.text.Words;
import org.unilr.testing.Grammars;

class GenerationTest {
  private static final int LONGEST = 4;
  private static final List<String> WORDS = List.of("a", "b");

  private static List<String> texts(Stream<ParseResult> results) {
    return results.map(ParseResult::text).toList();
  }

  private static List<String> all(String extension, String grammar, int length) {
    return texts(Grammars.parser(extension, grammar).generate(length));
  }

  /** The reference tries every row of words. The grammars have empty rules, cycles and features. */
  @Test
  void givesExactlyTheSentencesThatParse() {
    List<String> rows = new ArrayList<>(List.of(""));
    for (int at = 0; Words.split(rows.get(at)).size() < LONGEST; at++) {
      for (String word : WORDS) {
        rows.add((rows.get(at) + " " + word).strip());
      }
    }
    Random random = new Random(15);
    int sentences = 0;
    for (int i = 0; i < 150; i++) {
      String grammar = randomGrammar(random);
      Parser parser = Grammars.parser("fcfg", grammar);
      List<String> parsed =
          rows.stream()
              .filter(row -> Grammars.parse(parser, row).status() == Status.PARSED)
              .toList();
      assertThat(texts(parser.generate(LONGEST))).as(grammar).isEqualTo(parsed);
      assertThat(texts(parser.generate(LONGEST, i)))
          .as(grammar)
          .containsExactlyInAnyOrderElementsOf(parsed);
      sentences += parsed.size();
    }
    assertThat(sentences).isGreaterThan(300);
  }

  private static String randomGrammar(Random random) {
    Function<Integer, String> category =
        name ->
            "SAB".charAt(name)
                + List.of("", "[F=x]", "[F=y]", "[F=?v]", "[F=?v]").get(random.nextInt(5));
    StringBuilder grammar = new StringBuilder();
    for (int rule = 0; rule < 7; rule++) {
      grammar.append(category.apply(rule % 3)).append(" ->");
      for (int length = random.nextInt(4); length > 0; length--) {
        grammar.append(
            random.nextBoolean()
                ? " '" + WORDS.get(random.nextInt(2)) + "'"
                : " " + category.apply(random.nextInt(3)));
      }
      grammar.append('\n');
    }
    return grammar.toString();
  }

  @Test
  void followsProbabilities() {
    Parser parser =
        Grammars.parser("pcfg", "S -> 'a' [0.1] | B [0.9]\nB -> 'b' [0.25] | 'c' 'c' [0.75]");
    Map<String, Long> counts =
        IntStream.range(0, 1000)
            .mapToObj(seed -> parser.generate(5, seed).findFirst().orElseThrow().text())
            .collect(Collectors.groupingBy(text -> text, Collectors.counting()));
    assertThat(counts.get("a")).isBetween(70L, 130L);
    assertThat(counts.get("c c")).isBetween(630L, 720L);
  }

  @Test
  void respectsConditionsPatternsGoalsAndVocabularies() {
    assertThat(
            all(
                "ug",
                "s => [n, n] means [A, B] -> pair(A, B) if A < B.\n"
                    + "n => [\"one\"] means 1.\n"
                    + "n => [\"two\"] means 2.",
                2))
        .containsExactly("one two");
    assertThat(all("ug", "s => [\"code\", regex(\"[A-C]{2}-\\d\")].", 2))
        .isNotEmpty()
        .allMatch(text -> text.matches("code [A-C]{2}-\\d"));
    assertThat(
            all(
                "pl",
                "s --> n(A), n(B), {A \\== B}.\n"
                    + "n(W) --> [W], {noun(W)}, !.\n"
                    + "noun(owl).\n"
                    + "noun(cat).",
                3))
        .containsExactly("cat owl", "owl cat");
    Parser parser =
        Grammars.parser("ug", "s => [\"to\", vocabulary(city)].")
            .withVocabulary("city", Vocabulary.of(List.of("New York", "Reno")));
    assertThat(texts(parser.generate(3))).containsExactly("to Reno", "to New York");
    assertThat(texts(parser.generate(2, 1))).containsExactly("to Reno");
  }

  @Test
  void streamsAnEndlessLanguageAndRepeatsASeed() {
    Parser parser = Grammars.parser("cfg", "S -> S S | 'a' | 'b'");
    assertThat(texts(parser.generate(1000).limit(3))).containsExactly("a", "b", "a a");
    assertThat(texts(parser.generate(30, 7).limit(50)))
        .doesNotHaveDuplicates()
        .hasSize(50)
        .isEqualTo(texts(parser.generate(30, 7).limit(50)))
        .isNotEqualTo(texts(parser.generate(30, 8).limit(50)));
  }

  @ParameterizedTest
  @CsvSource({"english", "atis", "home", "values"})
  void drawsFromTheShippedGrammars(String grammar) {
    Parser parser = Parser.load(grammar);
    assertThat(texts(parser.generate(12, 1).limit(20)))
        .hasSize(20)
        .allMatch(text -> parser.parseText(text).status() == Status.PARSED);
  }

  @Test
  void aSearchThatFindsNothingEndsAtTheTimeLimit() {
    Parser parser =
        Grammars.builder("pl", "s --> w, {1 > 2}.\nw --> ([a] ; [b] ; [c]), (w ; []).")
            .maxTime(Duration.ofMillis(200))
            .build();
    for (Stream<ParseResult> sentences : List.of(parser.generate(40), parser.generate(40, 1))) {
      assertThatIllegalStateException()
          .isThrownBy(sentences::findFirst)
          .withMessage("the search for the next sentence passed the limit of 200 ms (maxTime)");
    }
  }
}
