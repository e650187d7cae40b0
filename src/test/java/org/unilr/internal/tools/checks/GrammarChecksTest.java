package org.unilr.internal.tools.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unilr.internal.compiler.encoding.EncodedGrammar;
import org.unilr.internal.grammar.notation.GrammarReader;
import org.unilr.internal.support.diagnostic.Diagnostic;
import org.unilr.internal.support.file.Location;
import org.unilr.testing.Grammars;

class GrammarChecksTest {
  private static List<String> warnings(String format, String text) {
    return GrammarChecks.warnings(new EncodedGrammar(Grammars.read("g." + format, text)), false)
        .stream()
        .map(Diagnostic::toString)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ug   | s => ["a"]. s => [nuon].                           | 1:19 | 'nuon' has no rules
          ug   | s => ["a"]. lost => ["b"].                         | 1:13 | 'lost' is unreachable
          ug   | s => [n]. s => [n:[f=b]]. n:[f=a] => ["a"].        | 1:17 | no rule gives a 'n' with these features
          ug   | s => [n:[f=a]]. n:[f=a] => ["a"]. n:[f=b] => ["b"].| 1:35 | no rule takes its 'n'
          ug   | s => ["a"]. s => [s, e]. e => [].                  | 1:13 | on a cycle
          ug   | s => [n:[f=Agr]]. n => ["a"].                      | 1:12 | variable Agr is used once
          ug   | s => [""].                                         | 1:1  | empty string
          ug   | s => [n:[num=a], n:[nmu=a]]. n:[num=a] => ["a"].   | 1:21 | 'nmu' looks misspelt
          pcfg | S -> 'a' [0.5]                                     | 1:1  | sum to 0.5000
          """)
  void eachWarningHasAPlaceAndAHint(String format, String grammar, String place, String message) {
    assertThat(warnings(format, grammar))
        .singleElement()
        .asString()
        .contains("g." + format + ":" + place + ": warning", message, "\nhint: ");
  }

  @Test
  void likeWarningsAreSummedUp() {
    String grammar =
        "s => [\"a\"].\n"
            + IntStream.range(0, 3000)
                .mapToObj(i -> "lost" + i + " => [\"b\"].\n")
                .collect(Collectors.joining());
    assertThat(warnings("ug", grammar))
        .hasSize(6)
        .last()
        .asString()
        .contains("2995 more categories are unreachable");
  }

  @ParameterizedTest
  @ValueSource(strings = {"english", "atis"})
  void theShippedGrammarsHaveNone(String name) {
    assertThat(
            GrammarChecks.warnings(new EncodedGrammar(GrammarReader.read(Location.of(name))), true))
        .isEmpty();
  }
}
