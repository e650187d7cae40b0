package org.unilr.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unilr.internal.app.format.SentenceReader;
import org.unilr.internal.app.format.TextLayout;
import org.unilr.internal.compiler.table.TableKind;
import org.unilr.internal.result.SentenceText;
import org.unilr.testing.Grammars;
import org.unilr.testing.Processes;

class CorpusTest {
  private static final String TOY = Grammars.CASES.resolve("toy.ug").toAbsolutePath().toString();

  @TempDir Path folder;

  private Run parse(String from, String to, String format, String... more) {
    return Run.of(
        "",
        Stream.concat(
                Stream.of(
                    "parse",
                    "--tokenized",
                    "--grammar",
                    TOY,
                    "--input",
                    folder.resolve(from).toString(),
                    "--output",
                    folder.resolve(to).toString(),
                    "--format",
                    format),
                Stream.of(more))
            .toArray(String[]::new));
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  @Test
  void aFileTooLargeForTheHeapIsNamedAndTheOthersAreWritten() throws Exception {
    write("in/a.txt", "she lands\n");
    write("in/b.txt", "she lands\n".repeat(2_000_000));
    write("in/c.txt", "they land\n");
    Processes.Finished run =
        Processes.run(
            folder,
            "JAVA_OPTS=-Xmx64m unilr parse --tokenized -g '" + TOY + "' -i in -o out -f xmi");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.output()).contains("b.txt is too large for the Java heap", "2 written");
    assertThat(folder.resolve("out").toFile().list())
        .containsExactlyInAnyOrder("a.txt.xmi", "c.txt.xmi");
  }

  @Test
  void aFolderGivesOneTableThatLeavesItselfOut() throws IOException {
    write("in/a.txt", "Acme bought Beta.");
    write("in/deep/b.txt", "Kim sold\n=1+1.");
    write("in/picture.png", "PNG\0");
    Path table = folder.resolve("in/table.csv");
    for (int run = 0; run < 2; run++) {
      assertThat(
              Run.of("", "parse", "-f", "csv", "-i", folder + "/in", "-o", table.toString()).err())
          .contains("picture.png", "files: 2 read, 1 failed");
    }
    assertThat(Files.readAllLines(table))
        .satisfiesExactly(
            header -> assertThat(header).startsWith("predicate,holds,agent,theme,"),
            row ->
                assertThat(row)
                    .startsWith("buy,yes,Acme,Beta,")
                    .endsWith("a.txt,Acme bought Beta."),
            row ->
                assertThat(row).startsWith("sell,yes,Kim,").contains("b.txt").doesNotContain(",="));
  }

  @Test
  void anUnreadableFileIsReportedAndARerunSkipsWhatIsDone() throws IOException {
    write("in/a.txt", "she lands\nshe land\n");
    write("in/deep/b.txt", "they land\n");
    write("in/broken.xmi", "<xmi:XMI");
    write("in/broken.conllu", "1 she\n");
    write("in/picture.png", "PNG\0\0\0");
    Run run = parse("in", "in/out", "jsonl");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .contains(
            "broken.xmi",
            "broken.conllu:1",
            "picture.png is a binary",
            "files: 2 written, 0 already done, 3 failed",
            "sentences: 3, 1 no-parse, 2 parsed");
    assertThat(folder.resolve("in/out").toFile().list())
        .containsExactlyInAnyOrder("a.txt.jsonl", "deep");
    assertThat(parse("in", "in/out", "jsonl").err()).contains("0 written, 2 already done");
  }

  @Test
  void textConlluAndXmiGiveTheSameTrees() throws IOException {
    write("text/a.txt", "she lands the aircraft\nthey land\n");
    parse("text", "mixed", "conllu");
    parse("text", "mixed", "xmi");
    assertThat(parse("mixed", "out", "penn").status()).isZero();
    String trees =
        Run.of(
                "she lands the aircraft\nthey land\n",
                "parse",
                "--tokenized",
                "--grammar",
                TOY,
                "--format",
                "penn")
            .out();
    assertThat(folder.resolve("out/a.txt.conllu.mrg")).hasContent(trees);
    assertThat(folder.resolve("out/a.txt.xmi.mrg")).hasContent(trees);
  }

  @Test
  void xmiKeepsAnnotationsOfOtherTypes() throws IOException {
    write(
        "in/a.xmi",
        """
        <xmi:XMI xmlns:xmi="http://www.omg.org/XMI" xmlns:cas="http:///uima/cas.ecore" xmlns:own="http:///own.ecore" xmi:version="2.0">
        <cas:NULL xmi:id="0"/><own:Note xmi:id="2" sofa="1" begin="0" end="3" remark="kept"/>
        <cas:Sofa xmi:id="1" sofaNum="1" sofaID="_InitialView" mimeType="text" sofaString="she lands&#13;&#10;they land"/>
        <cas:View sofa="1" members="2"/></xmi:XMI>
        """);
    assertThat(parse("in", "out", "xmi").err()).contains("2 parsed");
    assertThat(folder.resolve("out/a.xmi.xmi"))
        .content()
        .contains("remark=\"kept\"", "begin=\"11\" end=\"15\"");
  }

  @Test
  void manyFilesOnSeveralThreadsComeOutAlike() throws IOException {
    for (int i = 0; i < 12; i++) {
      write("in/" + i + ".txt", "she lands the aircraft" + " near the map".repeat(i) + "\n");
    }
    parse("in", "one", "jsonl");
    parse("in", "two", "jsonl", "--threads", "2");
    IntStream.range(0, 12)
        .forEach(
            i ->
                assertThat(folder.resolve("two/" + i + ".txt.jsonl"))
                    .hasSameTextualContentAs(folder.resolve("one/" + i + ".txt.jsonl")));
  }

  @Test
  void aKillLeavesNoHalfWrittenResult() throws Exception {
    write("in/a.txt", "she lands\n");
    write("in/b.txt", "she lands the aircraft near the map near the map\n".repeat(60_000));
    Process process =
        Processes.shell(
                folder,
                "exec java org.unilr.internal.app.cli.Main parse --tokenized -g '"
                    + TOY
                    + "' -i in -o out -f penn")
            .start();
    while (process.isAlive() && folder.resolve("out/.b.txt.mrg.part").toFile().length() == 0) {
      Thread.sleep(5);
    }
    process.destroyForcibly().waitFor();
    assertThat(folder.resolve("out/b.txt.mrg")).doesNotExist();
    assertThat(parse("in", "out", "penn").err()).contains("1 written, 1 already done");
    assertThat(folder.resolve("out").toFile().list())
        .containsExactlyInAnyOrder("a.txt.mrg", "b.txt.mrg");
  }

  @Test
  void aResultThatCannotBeWrittenIsAnErrorAndLeavesNothing() throws Exception {
    write("in/a.txt", "she lands\n".repeat(20_000));
    Processes.Finished run =
        Processes.run(
            folder,
            "ulimit -f 200; trap '' XFSZ; unilr parse --tokenized -g '"
                + TOY
                + "' -i in -o out -f jsonl");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.output()).startsWith("error: cannot write out/a.txt.jsonl");
    assertThat(folder.resolve("out")).isEmptyDirectory();
  }

  @Test
  void aLongParagraphKeepsItsOffsets() {
    String text = "She lands the  \naircraft. They land. She \n".repeat(2500) + "lands.";
    List<SentenceText> sentences =
        SentenceReader.all(
            text,
            TextLayout.PROSE,
            Grammars.compile("g.cfg", "S -> 'a'", TableKind.LALR).splitter());
    assertThat(sentences)
        .hasSizeGreaterThan(2500)
        .allMatch(sentence -> text.contains(sentence.text()));
  }
}
