package org.unilr.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.unilr.testing.Grammars;
import org.unilr.testing.Shared;

/** Each sentence of each grammar's suite gives what the suite expects. */
class SuitesTest {
  @TestFactory
  Stream<DynamicNode> cases() throws IOException {
    return Stream.concat(suitesIn(Grammars.CASES, "lalr"), suitesIn(Grammars.CASES, "slr"));
  }

  @TestFactory
  Stream<DynamicNode> sharedCases() throws IOException {
    return suitesIn(Shared.path("cases"), "lalr");
  }

  @TestFactory
  Stream<DynamicNode> smallGrammars() throws IOException {
    return suitesIn(Shared.path("data/small"), "lalr");
  }

  @TestFactory
  Stream<DynamicNode> largeGrammars() throws IOException {
    return Stream.concat(
        suitesIn(Shared.path("data/large"), "lalr"), suitesIn(Shared.path("data/large"), "slr"));
  }

  private static Stream<DynamicNode> suitesIn(Path folder, String table) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      List<String> grammars =
          files
              .map(Path::toString)
              .filter(name -> name.matches(".*\\.(ug|pl|[pf]?cfg)"))
              .sorted()
              .toList();
      assertThat(grammars).isNotEmpty();
      return grammars.stream()
          .map(grammar -> dynamicContainer(grammar + " " + table, sentences(grammar, table)));
    }
  }

  /** The stream is lazy, so that a grammar which does not load fails only its own tests. */
  private static Stream<DynamicTest> sentences(String grammar, String table) {
    String suite =
        Files.exists(Path.of(grammar + ".txt"))
            ? grammar + ".txt"
            : grammar.replaceFirst("\\w+$", "txt");
    return Stream.of(suite)
        .flatMap(file -> Suites.sentences(file, "--grammar", grammar, "--table", table));
  }
}
