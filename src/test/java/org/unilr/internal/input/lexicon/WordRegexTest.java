package org.unilr.internal.input.lexicon;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.Limits;

class WordRegexTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "a",
        "ab|1",
        "\\d+",
        "(?i)A.*",
        "a?b*1",
        "(?=.*1)\\w+",
        "(?!a$)\\w+",
        "a\\B.",
        "(.)\\1",
        ".{3}(?<=b1)",
        "\\X\\X",
        "a*+b",
        "[^a]é"
      })
  void agreesWithThePlainMatcherOnEveryShortWord(String regex) {
    List<String> words = new ArrayList<>(List.of(""));
    for (int i = 0; words.get(i).length() < 4; i++) {
      for (char letter : "ab1é-".toCharArray()) {
        words.add(words.get(i) + letter);
      }
    }
    WordRegex quick = new WordRegex(regex);
    Budget budget = new Budget(Limits.DEFAULT);

    assertThat(words.stream().filter(word -> quick.matches(word, budget)))
        .isNotEmpty()
        .containsExactlyElementsOf(
            words.stream()
                .filter(Pattern.compile(regex, Pattern.UNICODE_CHARACTER_CLASS).asMatchPredicate())
                .toList());
  }
}
