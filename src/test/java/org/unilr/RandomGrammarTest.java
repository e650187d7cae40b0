package org.unilr;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unilr.testing.Grammars;
import org.unilr.testing.ReferenceParser;

/** Random feature grammars, with empty rules, recursion and cycles, against the reference. */
class RandomGrammarTest {
  private static final int GRAMMARS = Integer.getInteger("unilr.randomGrammars", 200);
  private static final List<String> FEATURES = List.of("f", "g");

  /** Each way to draw a feature's value; an empty text leaves the feature unnamed. */
  static Stream<List<String>> valueKinds() {
    return Stream.of(
        List.of(""),
        List.of("", "", "a", "b", "X", "X", "Y"),
        List.of("", "a", "X", "Y", "Z", "t(X)", "t(a)", "p(X,Y)"),
        List.of("", "", "", "", "X", "Y", "Z", "W", "a"));
  }

  @ParameterizedTest
  @MethodSource("valueKinds")
  void findsTheSameParsesAsTheReference(List<String> values) {
    int parsed = 0;
    for (int seed = 0; seed < GRAMMARS; seed++) {
      Random random = new Random(seed * 7919L);
      String text = grammar(random, values);
      Parser parser = Grammars.builder("ug", text).table(Parser.Table.values()[seed % 2]).build();
      for (int length = 0; length <= 5; length++) {
        List<String> words = random.ints(length, 0, 2).mapToObj(word -> "w" + word).toList();
        List<String> expected;
        try {
          expected = new ReferenceParser(Grammars.read("random.ug", text), FEATURES, words).trees();
        } catch (ReferenceParser.GaveUp e) {
          break;
        }
        ParseResult result = parser.parse(words.toArray(String[]::new));
        assertThat(result.status())
            .as("%s%s: %s", text, words, result.message())
            .isNotEqualTo(Status.LIMIT);
        assertThat(result.parses()).as("%s%s", text, words).isEqualTo(expected.size());
        assertThat(
                result.readings(expected.size() + 1).stream()
                    .map(reading -> reading.tree().toString())
                    .sorted()
                    .toList())
            .as("%s%s", text, words)
            .isEqualTo(expected.stream().sorted().toList());
        parsed += expected.isEmpty() ? 0 : 1;
      }
    }
    assertThat(parsed).as("sentences that have a parse").isGreaterThan(GRAMMARS / 2);
  }

  @ParameterizedTest
  @MethodSource("valueKinds")
  void withoutEmptyRulesBacktrackingFindsTheSameParses(List<String> values) {
    int parsed = 0;
    for (int seed = 0; seed < GRAMMARS / 2; seed++) {
      Random random = new Random(seed * 104729L);
      String text = grammar(random, values).replaceAll(".* => \\[]\\.\n", "");
      Parser.Builder builder =
          Grammars.builder("ug", text)
              .table(Parser.Table.values()[seed % 2])
              .maxForestSize(200_000);
      Parser usual = builder.build();
      Parser backtracker = builder.strategy(Parser.Strategy.BACKTRACK).maxForestSize(0).build();
      for (int length = 1; length <= 4; length++) {
        String sentence =
            random.ints(length, 0, 2).mapToObj(word -> "w" + word).collect(Collectors.joining(" "));
        ParseResult expected = Grammars.parse(usual, sentence);
        if (expected.status() == Status.LIMIT
            || expected.parses().compareTo(BigInteger.valueOf(2000)) > 0) {
          break;
        }
        assertThat(trees(Grammars.parse(backtracker, sentence)))
            .as("%s%s", text, sentence)
            .isEqualTo(trees(expected));
        parsed += expected.parses().signum();
      }
    }
    assertThat(parsed).isGreaterThan(GRAMMARS / 8);
  }

  @ParameterizedTest
  @MethodSource("valueKinds")
  void completionLeavesOutNoWordOfAnySentence(List<String> values) {
    int checked = 0;
    for (int seed = 0; seed < GRAMMARS / 4; seed++) {
      Random random = new Random(seed * 15485863L);
      String text = grammar(random, values);
      Parser parser = Grammars.builder("ug", text).maxForestSize(100_000).build();
      for (int length = 1; length <= 4; length++) {
        List<Word> words = random.ints(length, 0, 2).mapToObj(word -> Word.of("w" + word)).toList();
        for (int known = 0;
            known < length && parser.parse(words).status() == Status.PARSED;
            known++) {
          assertThat(parser.complete(words.subList(0, known)).words())
              .as("%s%s", text, words)
              .contains(words.get(known).text());
          checked++;
        }
      }
    }
    assertThat(checked).isGreaterThan(GRAMMARS / 8);
  }

  private static List<String> trees(ParseResult result) {
    return result.readings(5000).stream()
        .map(reading -> reading.tree().toString())
        .sorted()
        .toList();
  }

  private static String grammar(Random random, List<String> values) {
    StringBuilder text = new StringBuilder(":- start(c0).\n");
    for (int rule = 0, rules = 5 + random.nextInt(6); rule < rules; rule++) {
      StringJoiner daughters = new StringJoiner(", ", " => [", "].\n");
      boolean lexical = rule < 3;
      for (int left = lexical ? 1 + random.nextInt(5) / 4 : (1 + random.nextInt(8)) / 2;
          left > 0;
          left--) {
        daughters.add(
            lexical || random.nextInt(6) == 0
                ? "\"w" + random.nextInt(2) + "\""
                : category(random.nextInt(3), random, values));
      }
      text.append(category(lexical ? rule : random.nextInt(3), random, values)).append(daughters);
    }
    return text.toString();
  }

  private static String category(int number, Random random, List<String> values) {
    StringJoiner features = new StringJoiner(",", ":[", "]").setEmptyValue("");
    for (String feature : FEATURES) {
      String value = values.get(random.nextInt(values.size()));
      if (!value.isEmpty()) {
        features.add(feature + "=" + value);
      }
    }
    return "c" + number + features;
  }
}
