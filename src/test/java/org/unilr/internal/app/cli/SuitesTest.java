package org.unilr.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.unilr.testing.Grammars;
import org.unilr.testing.Shared;

/** {@code unilr test} finds no difference on any grammar that has a suite. */
class SuitesTest {
  @TestFactory
  Stream<DynamicTest> cases() throws IOException {
    return Stream.concat(suitesIn(Grammars.CASES, "lalr"), suitesIn(Grammars.CASES, "slr"));
  }

  @TestFactory
  Stream<DynamicTest> sharedCases() throws IOException {
    return suitesIn(Shared.path("cases"), "lalr");
  }

  @TestFactory
  Stream<DynamicTest> smallGrammars() throws IOException {
    return suitesIn(Shared.path("data/small"), "lalr");
  }

  @TestFactory
  Stream<DynamicTest> largeGrammars() throws IOException {
    return Stream.concat(
        suitesIn(Shared.path("data/large"), "lalr"), suitesIn(Shared.path("data/large"), "slr"));
  }

  private static Stream<DynamicTest> suitesIn(Path folder, String table) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      List<String> grammars =
          files
              .map(Path::toString)
              .filter(name -> name.matches(".*\\.(ug|pl|[pf]?cfg)"))
              .sorted()
              .toList();
      assertThat(grammars).isNotEmpty();
      return grammars.stream()
          .map(
              grammar ->
                  DynamicTest.dynamicTest(grammar + " " + table, () -> check(grammar, table)));
    }
  }

  private static void check(String grammar, String table) {
    String suite =
        Files.exists(Path.of(grammar + ".txt"))
            ? grammar + ".txt"
            : grammar.replaceFirst("\\w+$", "txt");
    Run run = Run.of("", "test", "--grammar", grammar, "--table", table, suite);
    assertThat(run.out()).as(run.err()).matches("\\d+ sentences?, 0 differences\n");
    assertThat(run.status()).isZero();
  }
}
