package org.unilr;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unilr.internal.support.text.Words;
import org.unilr.testing.Grammars;

class SpokenNumbersTest {
  private static final List<String> SMALL =
      Words.split(
          "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen"
              + " fifteen sixteen seventeen eighteen nineteen");
  private static final List<String> TENS =
      Words.split("- - twenty thirty forty fifty sixty seventy eighty ninety");
  private static final Pattern INNERMOST = Pattern.compile("(plus|times)\\((\\d+), (\\d+)\\)");

  private static String spoken(int number, boolean british) {
    for (Map.Entry<Integer, String> scale :
        List.of(
            Map.entry(1_000_000, " million"),
            Map.entry(1000, " thousand"),
            Map.entry(100, " hundred"))) {
      int rest = number % scale.getKey();
      if (number >= scale.getKey()) {
        return spoken(number / scale.getKey(), british)
            + scale.getValue()
            + (rest == 0 ? "" : (british && rest < 100 ? " and " : " ") + spoken(rest, british));
      }
    }
    return number < 20
        ? SMALL.get(number)
        : TENS.get(number / 10) + (number % 10 == 0 ? "" : " " + SMALL.get(number % 10));
  }

  private static String evaluated(String meaning) {
    String simpler =
        INNERMOST
            .matcher(meaning)
            .replaceAll(
                found -> {
                  long left = Long.parseLong(found.group(2));
                  long right = Long.parseLong(found.group(3));
                  return String.valueOf(
                      found.group(1).equals("plus") ? left + right : left * right);
                });
    return simpler.equals(meaning) ? meaning : evaluated(simpler);
  }

  @ParameterizedTest
  @CsvSource({
    "english, buy %s apples",
    "english, %s pilots arrived",
    "atis, show fares under %s dollars",
    "atis, flights from boston to denver for less than %s dollars"
  })
  void everyNumberBelowABillionHasItsValue(String grammar, String frame) {
    Parser parser = Parser.load(grammar);
    Random random = new Random(11);
    for (int i = 0; i < 400; i++) {
      int number = 0;
      // Zeros make the shapes that differ, so half of the digits are zeros.
      for (int digits = 1 + random.nextInt(9); digits > 0; digits--) {
        number = 10 * number + (random.nextBoolean() ? 0 : random.nextInt(10));
      }
      number = Math.max(2, number);
      String sentence = frame.formatted(spoken(number, random.nextBoolean()));
      assertThat(
              evaluated(
                  Grammars.parse(parser, sentence).readings(1).get(0).semantics().orElseThrow()))
          .as(sentence)
          .containsPattern("count\\(X\\d?, (\\w+\\()?" + number + "\\)");
    }
  }

  @Test
  void aBoundIsAboutTheWholeNumber() {
    assertThat(Grammars.meanings(Parser.load("english"), "buy about three hundred apples").get(0))
        .contains("about(times(3, 100))");
  }
}
