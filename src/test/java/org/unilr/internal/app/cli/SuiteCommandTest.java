package org.unilr.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unilr.Parser;
import org.unilr.SuiteCase;

class SuiteCommandTest {
  @TempDir Path folder;
  private String grammar;
  private Path suite;

  @BeforeEach
  void write() throws IOException {
    grammar =
        Files.writeString(
                folder.resolve("g.ug"),
                """
                s => [w, w] means [A, B] -> pair(A, B).
                spare :: s => [w, w, w].
                w => [each ["a", "b"]].
                """)
            .toString();
    suite =
        Files.writeString(
            folder.resolve("g.txt"),
            """
            # kept
            +: a b
              meaning: pair(a, a)
              tree:
            2: b a
            """);
  }

  @Test
  void aDifferenceShowsWhereTheTextsPart() {
    Run run = Run.of("", "test", "--grammar", grammar, suite.toString(), "--unused");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .contains(
            """
            g.txt:3: the meaning of reading 1 differs: a b
              expected: pair(a, a)
              found:    pair(a, b)
                                ^
            """,
            "expected 2, found 1: b a",
            "no sentence used 1 rule:\n  rule spare at ");
  }

  @Test
  void updateWritesWhatIsFoundAndKeepsTheRest() {
    assertThat(Run.of("", "test", "--grammar", grammar, suite.toString(), "--update").status())
        .isZero();
    assertThat(suite)
        .hasContent(
            """
            # kept
            +: a b
              meaning: pair(a, b)
              tree: (ROOT (s (w a) (w b)))
            1: b a
            """);
    assertThat(Run.of("", "test", "--grammar", grammar, suite.toString()).status()).isZero();
  }

  @Test
  void aUsersTestFailsWithTheDifference() {
    SuiteCase example = SuiteCase.read(suite.toString()).get(1);
    assertThatThrownBy(() -> example.check(Parser.load(grammar)))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("expected 2, found 1");
  }

  @Test
  void aTypedLineIsCutAsParseWouldCutIt(@TempDir Path scratch) throws IOException {
    Path grammar = Files.writeString(scratch.resolve("g.ug"), "s => [\"go\", word(_)].");
    Path suite =
        Files.writeString(scratch.resolve("s.txt"), "1: go home!\n0> go home!\n1> go home\n");
    assertThat(Run.of("", "test", "-g", grammar.toString(), suite.toString()).out())
        .isEqualTo("3 sentences, 0 differences\n");
  }
}
