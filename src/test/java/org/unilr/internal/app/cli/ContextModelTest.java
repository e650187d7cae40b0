package org.unilr.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unilr.GrammarException;
import org.unilr.ParseResult;
import org.unilr.Parser;
import org.unilr.Status;
import org.unilr.Word;
import org.unilr.testing.Grammars;

class ContextModelTest {
  private static final String ENGLISH_MODEL = "grammars/english/english.context";

  private static String meaning(ParseResult result) {
    assertThat(result.status()).as(result.message()).isEqualTo(Status.PARSED);
    return result.readings(1).get(0).semantics().orElseThrow();
  }

  @Test
  void listedWordsHaveTheirLemmasAndFrames() {
    assertThat(meaning(Parser.load("english").parseText("The pencil was burned.")))
        .contains("burn(E)", "theme(E, q(the, X, pencil(X)))");
  }

  @Test
  void aWrongTagDoesNotCostTheParse() {
    List<Word> words =
        List.of(
            Word.of("Emily"), Word.of("adored").withTag("NN"), Word.of("the"), Word.of("wombat"));
    assertThat(meaning(Parser.load("english").parse(words))).contains("adore(E)", "wombat(X)");
  }

  @Test
  void aWordThatAUserAddsIsNotPruned() {
    Parser parser = Grammars.parser("ug", ":- include(english). verb(\"banana\", np).");
    assertThat(meaning(parser.parseText("The wombats banana the marmot.")))
        .contains("banana(E)", "marmot(");
  }

  @Test
  void withoutPruningThereAreMoreParses() {
    String text = "Emily adored the wombat.";
    assertThat(Parser.builder("english").pruning(false).build().parseText(text).parses())
        .isGreaterThan(Parser.load("english").parseText(text).parses());
  }

  @Test
  void aSentenceWithoutAParseGetsFragmentsInOneTree() {
    ParseResult result =
        Parser.builder("english")
            .fragments(true)
            .build()
            .parse("the wombat of the burrowed and when a marmot the has slept under".split(" "));
    assertThat(result.status()).isEqualTo(Status.FRAGMENTS);
    assertThat(result.readings(1).get(0).dependencies())
        .hasSize(13)
        .filteredOn(arc -> arc.head() < 0)
        .hasSize(1);
  }

  @Test
  void rulesInReserveServeOnlyWhereTheOthersFail(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("loose.ug"), "s => [word(_), word(_)] means loose.");
    Parser parser =
        Parser.load(
            Files.writeString(
                    folder.resolve("g.ug"),
                    "s => [\"a\", \"b\"] means strict. :- reserve(\"loose.ug\").")
                .toString());
    assertThat(Grammars.meanings(parser, "a b")).containsExactly("strict");
    assertThat(Grammars.meanings(parser, "b a")).containsExactly("loose");
  }

  @Test
  void aTrainedModelDecidesBetweenAUsersEntries(@TempDir Path folder) throws IOException {
    String grammar =
        Files.writeString(
                folder.resolve("g.ug"),
                """
                s => [nsubj=n, head=v] means statement.
                s => [head=v, obj=n] means order.
                n => [each ["fish", "people"]].
                v => [each ["fish", "people"]].
                """)
            .toString();
    String trees =
        """
        1\tpeople\tpeople\tNOUN\tNNS\t_\t2\tnsubj\t_\t_
        2\tfish\tfish\tVERB\tVBP\t_\t0\troot\t_\t_

        1\tfish\tfish\tVERB\tVB\t_\t0\troot\t_\t_
        2\tpeople\tpeople\tNOUN\tNNS\t_\t1\tobj\t_\t_

        """;
    String treebank = Files.writeString(folder.resolve("t.conllu"), trees.repeat(200)).toString();
    String model = folder.resolve("g.context").toString();
    assertThat(
            Run.of(
                    "",
                    "train",
                    "--context",
                    "--epochs",
                    "4",
                    "--grammar",
                    grammar,
                    "--output",
                    model,
                    treebank)
                .status())
        .isZero();
    Files.writeString(
        Path.of(grammar), ":- context_model(\"g.context\").", StandardOpenOption.APPEND);
    Parser parser = Parser.load(grammar);
    assertThat(meaning(parser.parse("people", "fish"))).isEqualTo("statement");
    assertThat(meaning(parser.parse("fish", "people"))).isEqualTo("order");
  }

  @Test
  void aModelThatIsCutOffIsRefused(@TempDir Path folder) throws IOException {
    Files.write(
        folder.resolve("cut.context"),
        Arrays.copyOf(Files.readAllBytes(Path.of(ENGLISH_MODEL)), 50_000));
    String grammar =
        Files.writeString(
                folder.resolve("g.ug"), "s => [\"a\"]. :- context_model(\"cut.context\").")
            .toString();
    assertThatThrownBy(() -> Parser.load(grammar))
        .isInstanceOf(GrammarException.class)
        .hasMessageContaining("cut.context");
  }
}
