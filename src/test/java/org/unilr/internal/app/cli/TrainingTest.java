package org.unilr.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unilr.GrammarException;
import org.unilr.Parser;
import org.unilr.Reading;
import org.unilr.testing.Grammars;

class TrainingTest {
  private static final String GRAMMAR =
      """
      s => [nsubj=np, head=vp].
      vp => [head=v, obj=np].
      vp_pp :: vp => [head=vp, (obl;obl:tmod)=pp].
      np_pp :: np => [head=np, nmod=pp].
      np => [each ["we", "soup", "bread", "spoons", "noon"]].
      pp => [case=p, head=np].
      v => ["eat"].
      p => [each ["with", "at"]].
      """;

  @TempDir Path folder;
  private String grammar;
  private String treebank;
  private String model;

  private static String tree(String preposition, String noun, int head, String label) {
    String line = "%d\t%s\t_\t_\t_\t_\t%d\t%s\t_\t_\n";
    return "# a comment\n"
        + line.formatted(1, "we", 2, "nsubj")
        + line.formatted(2, "eat", 0, "root")
        + line.formatted(3, "soup", 2, "obj")
        + line.formatted(4, preposition, 5, "case")
        + line.formatted(5, noun, head, label)
        + "\n";
  }

  @BeforeEach
  void train() throws IOException {
    grammar = Files.writeString(folder.resolve("meal.ug"), GRAMMAR).toString();
    String trees =
        tree("with", "bread", 3, "nmod")
            + tree("with", "spoons", 2, "obl")
            + tree("at", "noon", 2, "obl:tmod");
    treebank = Files.writeString(folder.resolve("meal.conllu"), trees.repeat(10)).toString();
    model = folder.resolve("meal.model").toString();
    assertThat(
            Run.of("", "train", "--grammar", grammar, "--input", treebank, "--output", model).out())
        .contains("parsed: 30");
  }

  @Test
  void aModelLearnsAttachmentsAndLabels() {
    assertThat(Run.of("", "evaluate", "--grammar", grammar, treebank).out())
        .doesNotContain("UAS: 100")
        .contains("worst failures", "meal.conllu:");
    assertThat(Run.of("", "evaluate", "--grammar", grammar, "--model", model, treebank).out())
        .contains("UAS: 100.00", "LAS: 100.00");
    assertThat(
            Parser.builder(grammar)
                .model(model)
                .build()
                .parse("we", "eat", "bread", "at", "noon")
                .readings(1)
                .get(0)
                .dependencies())
        .last()
        .isEqualTo(new Reading.Arc(1, "obl:tmod"));
  }

  @Test
  void readingsComeBestFirstAndTheirProbabilitiesSumToOne() {
    String sentence = "we eat soup with bread with spoons at noon with bread";
    List<Reading> ranked =
        Grammars.parse(Parser.builder(grammar).model(model).build(), sentence).readings(1000);
    assertThat(ranked.stream().map(reading -> reading.tree().toString()))
        .containsExactlyInAnyOrderElementsOf(
            Grammars.parse(Parser.load(grammar), sentence).readings(1000).stream()
                .map(reading -> reading.tree().toString())
                .toList());
    assertThat(ranked.stream().map(Reading::score).toList())
        .hasSize(42)
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(ranked.stream().mapToDouble(reading -> Math.exp(reading.score())).sum())
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void aCutOffOrNewerModelIsRefusedAtStartUp() throws IOException {
    String text = Files.readString(Path.of(model));
    Files.writeString(Path.of(model), text.substring(0, text.length() / 2));
    assertThatThrownBy(() -> Parser.builder(grammar).model(model).build())
        .isInstanceOf(GrammarException.class)
        .hasMessageContaining("cut off");
    Files.writeString(Path.of(model), text.replace("unilr-model 1", "unilr-model 2"));
    Run run = Run.of("", "parse", "--grammar", grammar, "--model", model);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("meal.model:1:1", "version '2'", "upgrade");
  }

  @Test
  void aBadTreebankIsRefusedWithItsLine() throws IOException {
    Files.writeString(Path.of(treebank), tree("at", "noon", 2, "obl") + "1 we _ _\n");
    assertThat(Run.of("", "evaluate", "--grammar", grammar, treebank).err())
        .contains("meal.conllu:8", "10 columns");
    Files.writeString(Path.of(treebank), tree("at", "noon", 9, "obl"));
    assertThat(Run.of("", "evaluate", "--grammar", grammar, treebank).err())
        .contains("meal.conllu:2");
  }
}
