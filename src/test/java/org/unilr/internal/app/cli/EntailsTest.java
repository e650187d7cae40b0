package org.unilr.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.unilr.testing.Processes;
import org.unilr.testing.Shared;

class EntailsTest {
  /** None of its functors is one of english. */
  private static final String OWN_GRAMMAR =
      """
      s => [np, vp] means [Who, Does] -> Does(Who).
      np => [det, n] means [Det, N] -> quant(Det, X, N(X)).
      np => ["kim"].
      det => [each ["alle", "ein", "kein"]].
      n => [each ["hund", "tier", "katze"]].
      vp => [each ["bellt", "laut"]].
      vp => ["ist", n].
      vp => ["nicht", vp] means [Does] -> X^nicht(Does(X)).
      vp => ["wohl", vp] means [Does] -> X^wohl(Does(X)).
      vp => ["folgt", np] means [Whom] -> X^folgt(X, Whom).
      :- functors(quantifies, quant).
      :- functors(negates, [nicht, kein]).
      :- logic(universal, alle).
      :- logic(existential, ein).
      :- axiom(bellt(X), laut(X)).
      """;

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> englishHasTheListedAnswers() throws IOException {
    Shared.requireProver();
    List<String> cases =
        Files.readAllLines(Path.of("src/test/resources/suites/entailments.txt")).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .toList();
    String pairs =
        cases.stream()
            .map(line -> line.split(" +", 2)[1].replace(" => ", "\t") + "\n")
            .collect(Collectors.joining());
    List<String> answers =
        Run.of(pairs, "entails", "--max-proof-time", "60000", "--threads", "2")
            .out()
            .lines()
            .toList();
    assertThat(answers).hasSameSizeAs(cases);
    return IntStream.range(0, cases.size())
        .mapToObj(
            at ->
                dynamicTest(
                    cases.get(at),
                    () ->
                        assertThat(answers.get(at))
                            .as(cases.get(at))
                            .startsWith(
                                cases
                                    .get(at)
                                    .split(" ", 2)[0]
                                    .replace("unknown", "unknown: no proof"))));
  }

  @Test
  void aKilledProverCostsOnlyItsProblem() throws IOException {
    String prover =
        prover("case \"$(cat)\" in *katze*) kill -9 $$ ;; esac; echo 'SZS status GaveUp'");
    Run run =
        Run.of(
            "ein katze bellt\tkim laut\nkim bellt\tkim laut\n",
            "entails",
            "-g",
            grammar(""),
            "--prover",
            prover);
    assertThat(run.out().lines())
        .as(run.err())
        .satisfiesExactly(
            line -> assertThat(line).isEqualTo("unknown: the prover was killed"),
            line -> assertThat(line).startsWith("unknown: no proof"));
  }

  @Test
  @Timeout(120)
  void theLimitCoversAProblemThatTheProverDoesNotRead() throws IOException {
    String word = "a".repeat(200_000);
    assertThat(
            Run.of(
                    "",
                    "entails",
                    "-g",
                    grammar("np => [regex(\"a+\")]."),
                    "--prover",
                    prover("exec sleep 1000"),
                    "--max-proof-time",
                    "100",
                    word + " bellt",
                    "kim laut")
                .out())
        .isEqualTo("unknown: limit: no proof within 100 ms\n");
  }

  @Test
  @Timeout(120)
  void noProverOutlivesATerminatedCommand() throws Exception {
    String command =
        "exec java org.unilr.internal.app.cli.Main entails -g '%s' --prover '%s' --max-proof-time 0"
            + " 'kim bellt' 'kim laut'";
    Process process =
        Processes.shell(
                folder, command.formatted(grammar(""), prover("touch started; exec sleep 1000")))
            .start();
    while (process.isAlive() && !Files.exists(folder.resolve("started"))) {
      Thread.sleep(5);
    }
    ProcessHandle prover = process.children().findFirst().orElseThrow();
    process.destroy();
    process.waitFor();
    // A process that has ended has no command, even while nobody has collected its status.
    while (prover.info().command().isPresent()) {
      Thread.sleep(5);
    }
    assertThat(prover.info().command()).isEmpty();
  }

  @Test
  void aUsersGrammarHasLogicByItsDeclarations() throws IOException {
    Shared.requireProver();
    Files.writeString(folder.resolve("own.senses"), "noun hund 1\nnoun tier 2\nis 1 2\n");
    String pairs =
        """
        ein hund bellt\tein tier laut
        ein tier bellt\tein hund bellt
        kein tier bellt\tein hund bellt
        kim nicht laut\tkim bellt
        kim wohl bellt\tkim bellt
        ein katze folgt alle tier\talle hund bellt
        kim folgt alle tier\tkim folgt alle hund
        """;
    Run run = Run.of(pairs, "entails", "-g", grammar(":- senses(\"own.senses\")."));
    assertThat(run.out().lines().map(line -> line.replaceFirst(":.*", "")))
        .as(run.err())
        .containsExactly("yes", "unknown", "no", "no", "unknown", "unknown", "yes");
  }

  @Test
  void eachLineGetsAnAnswerOrItsReason() {
    Shared.requireProver();
    String pairs =
        """
        Kim left. Kim did not leave.\tLee sang.
        Kim left.\tLee sang and did not sing.
        Kim left. Of of the the.\tKim left.
        Kim left.
        Kim left.\t
        Kim left.\tKim left.
        """;
    assertThat(Run.of(pairs, "entails", "-f", "jsonl").out().lines())
        .satisfiesExactly(
            line ->
                assertThat(line)
                    .isEqualTo(
                        "{\"answer\":\"unknown\",\"message\":\"the premises contradict each"
                            + " other\"}"),
            line -> assertThat(line).contains("unknown", "the hypothesis contradicts itself"),
            line -> assertThat(line).contains("unknown", "no parse for 'Of of the the.'"),
            line -> assertThat(line).contains("unknown", "one tab"),
            line -> assertThat(line).contains("unknown", "the hypothesis is empty"),
            line -> assertThat(line).startsWith("{\"answer\":\"yes\""));
  }

  @Test
  void theProverReadsAnyWordsOfAUser() {
    Shared.requireProver();
    String text = "Zoë O'Neil paid $5 to the agent in Köln.";
    assertThat(Run.of("", "entails", text, text).out()).startsWith("yes");
    assertThat(Run.of("", "entails", "We met Zoë.", "We met Zoé.").out())
        .startsWith("unknown: no proof");
  }

  @Test
  void aSearchWithoutAnEndMeetsTheLimit() throws IOException {
    Shared.requireProver();
    String endless =
        grammar(
            """
            :- axiom(hund(X), folgt(X, Y) & hund(Y) & tier(Y)).
            :- axiom(folgt(X, Y) & folgt(Y, Z), folgt(X, Z)).
            """);
    assertThat(
            Run.of(
                    "",
                    "entails",
                    "-g",
                    endless,
                    "--max-proof-time",
                    "100",
                    "ein hund bellt",
                    "ein hund folgt kim")
                .out())
        .isEqualTo("unknown: limit: no proof within 100 ms\n");
  }

  @Test
  void aSentenceOverALimitSaysSo() {
    assertThat(
            Run.of("", "entails", "--max-length", "3", "Kim saw the old map.", "Kim left.").out())
        .startsWith("unknown: limit for 'Kim saw the old map.'");
  }

  @Test
  void aMissingProverIsNamedWithItsPackage() throws IOException {
    Run run =
        Run.of(
            "",
            "entails",
            "-g",
            grammar(""),
            "--prover",
            folder.resolve("none").toString(),
            "kim bellt",
            "kim laut");
    assertThat(run.status()).isEqualTo(Main.BAD_CALL);
    assertThat(run.err()).contains("cannot run the prover", "apt install eprover");
  }

  @Test
  void theProblemIsPrintedWithoutAProver() throws IOException {
    assertThat(
            Run.of(
                    "",
                    "entails",
                    "-g",
                    grammar(""),
                    "--prover",
                    "none",
                    "-f",
                    "tptp",
                    "kim bellt",
                    "kim laut")
                .out())
        .isEqualTo(
            """
            fof(premise1, axiom, bellt(kim_c)).
            fof(knowledge1, axiom, ![X1]: (bellt(X1) => laut(X1))).
            fof(hypothesis, conjecture, laut(kim_c)).
            """);
  }

  @Test
  void badCallsAndDeclarationsAreRefused() throws IOException {
    Files.writeString(folder.resolve("bad.senses"), "noun hund 1\nhund\n");
    assertThat(Run.of("", "entails", "Kim left.").err()).contains("the hypothesis is missing");
    assertThat(Run.of("", "entails", "--max-proof-time", "-1").err()).contains("at least 0");
    assertThat(errorOf(":- logic(universl, alle).")).contains("'universl'", "universal");
    assertThat(errorOf(":- axiom(a(b(X)), c(X)).")).contains("an axiom joins predicates");
    assertThat(errorOf(":- senses(\"bad.senses\").")).contains("line 2 of this file");
    assertThat(errorOf(":- senses(\"no.senses\").")).contains("no.senses");
  }

  @Test
  void parseWritesAnAxiomOrAComment() throws IOException {
    assertThat(
            Run.of("kim bellt\nkim é\n", "parse", "--lines", "-g", grammar(""), "-f", "tptp").out())
        .startsWith("% kim bellt\nfof(sentence1, axiom, bellt(kim_c)).\n% no parse for 'kim ?'")
        .hasLineCount(3);
  }

  private String prover(String script) throws IOException {
    Path file = Files.writeString(folder.resolve("prover"), "#!/bin/sh\n" + script + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return file.toString();
  }

  private String errorOf(String declaration) throws IOException {
    Run run = Run.of("", "entails", "-g", grammar(declaration), "kim bellt", "kim laut");
    assertThat(run.status()).isEqualTo(Main.BAD_CALL);
    return run.err();
  }

  private String grammar(String more) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "own", ".ug"), OWN_GRAMMAR + more)
        .toString();
  }
}
