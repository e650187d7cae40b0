package org.unilr.internal.grammar.notation.dcg;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unilr.internal.grammar.value.Operators;
import org.unilr.testing.Processes;

/**
 * Compares DCGs with SWI-Prolog: the same solutions, as often, and printed so that it reads them
 * back.
 */
class SwiPrologTest {
  private static final int GRAMMARS = Integer.getInteger("unilr.randomDcgs", 300);

  @Test
  void randomGrammarsHaveTheSameSolutions(@TempDir Path folder) throws Exception {
    SwiProlog prolog = new SwiProlog(folder);
    List<String> sentences =
        List.of(
            "a", "b", "1", "a a", "a b", "b a", "b 1", "1 b", "b b", "b a b", "b b a", "a b 1",
            "b 1 b a");
    Random random = new Random(15);
    for (int i = 0; i < GRAMMARS; i++) {
      prolog.add(new RandomDcg(random, i % 3).text(), sentences);
    }
    assertThat(prolog.verdicts())
        .filteredOn(verdict -> verdict.matches("same\\([1-9].*"))
        .hasSizeGreaterThan(GRAMMARS);
  }

  @Test
  void builtInsAndSyntaxAgree(@TempDir Path folder) throws Exception {
    SwiProlog prolog = new SwiProlog(folder);
    for (String goal : Files.readAllLines(Path.of("src/test/resources/prolog/goals.txt"))) {
      prolog.add("s(X) --> [go], {" + goal + "}.\n", List.of("go"));
    }
    assertThat(prolog.verdicts()).doesNotContain("error");
  }

  @Test
  void theOperatorsAreTheStandardOnes(@TempDir Path folder) throws Exception {
    new SwiProlog(folder);
    Operators theirs = Operators.NONE;
    for (String line :
        Processes.run(
                folder,
                "swipl -q -g 'forall((current_op(P,T,N), atom_codes(N,C), C \\= [46]), format(\"~w"
                    + " ~w ~w~n\",[P,T,N]))' -t halt")
            .output()
            .lines()
            .toList()) {
      String[] parts = line.split(" ");
      theirs = theirs.withAll(Integer.parseInt(parts[0]), parts[1], parts[2]);
    }
    assertThat(theirs.infix()).containsAllEntriesOf(Operators.STANDARD.infix());
    assertThat(theirs.prefix()).containsAllEntriesOf(Operators.STANDARD.prefix());
  }

  @Test
  void waitingGoalsAndNonterminalsAsArgumentsAgree(@TempDir Path folder) throws Exception {
    SwiProlog prolog = new SwiProlog(folder);
    List<String> sentences = new ArrayList<>(List.of("a", "b", "c"));
    for (int at = 0; sentences.get(at).split(" ").length < 4; at++) {
      for (String word : List.of(" a", " b", " c")) {
        sentences.add(sentences.get(at) + word);
      }
    }
    String[] grammars =
        Files.readString(Path.of("src/test/resources/prolog/grammars.txt")).split("\n\n");
    for (int at = 1; at < grammars.length; at++) {
      prolog.add(grammars[0] + "\n" + grammars[at] + "\n", sentences);
    }
    List<String> verdicts = prolog.verdicts();
    for (int at = 1; at < grammars.length; at++) {
      assertThat(verdicts.subList((at - 1) * sentences.size(), at * sentences.size()))
          .as(grammars[at])
          .doesNotContain("error")
          .anyMatch(verdict -> verdict.matches("same\\([1-9].*"));
    }
  }
}
