package org.unilr.internal.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.uima.cas.SerialFormat;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.CasIOUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unilr.internal.support.text.LineReader;
import org.unilr.testing.Grammars;
import org.unilr.type.ParseOutcome;

class CommandLineTest {
  private static final String TOY = Grammars.CASES.resolve("toy.ug").toString();

  @TempDir Path folder;

  @Test
  void aQuestionIsDrawnWithItsGapAndItsMeaning() {
    Run run = Run.of("", "parse", "What does John seek?");
    assertThat(run.out()).contains("[1]", "(gap → [1] \"What\")", "meaning: ", "seek(");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void jsonLinesStayInStepWithTheInput() {
    Run run =
        Run.of(
            "she lands\n\nshe \"flies\"\n", "parse", "--tokenized", "-g", TOY, "--format", "jsonl");
    assertThat(run.out().lines())
        .containsExactly(
            "{\"text\":\"she"
                + " lands\",\"status\":\"parsed\",\"parses\":1,\"message\":\"\",\"readings\":[{\"tree\":\"(ROOT"
                + " (s (np (pron she)) (vp (v"
                + " lands))))\",\"semantics\":null,\"score\":0.0,\"slots\":[]}]}",
            "{\"text\":\"\",\"status\":\"no-parse\",\"parses\":0,\"message\":\"the sentence is"
                + " empty\",\"readings\":[]}",
            "{\"text\":\"she \\\"flies\\\"\",\"status\":\"no-parse\",\"parses\":0,"
                + "\"message\":\"unknown word '\\\"flies\\\"' at position 2\",\"readings\":[]}");
    assertThat(run.status()).isZero();
  }

  @Test
  void readingsAndTimingAreAddedOnRequest() throws IOException {
    JsonNode line =
        new ObjectMapper()
            .readTree(
                Run.of(
                        "she lands the aircraft",
                        "parse",
                        "--tokenized",
                        "-g",
                        TOY,
                        "-f",
                        "jsonl",
                        "--readings",
                        "5",
                        "--timing")
                    .out());
    assertThat(line.get("readings")).hasSize(2);
    assertThat(line.get("micros").asLong()).isPositive();
  }

  @Test
  void plainTextIsSplitIntoSentences() {
    assertThat(
            Run.of("John sleeps. Mary\nworks.\n\nJohn works", "parse", "--format", "penn")
                .out()
                .lines())
        .hasSize(3)
        .allMatch(tree -> tree.startsWith("(ROOT (S "));
  }

  @Test
  void threadsChangeNothingInTheOutput() {
    String input =
        IntStream.range(0, 500)
            .mapToObj(
                i ->
                    "she lands the aircraft" + " near you".repeat(i % 7) + (i % 5 == 0 ? " a" : ""))
            .collect(Collectors.joining("\n"));
    Function<String, String> output =
        threads ->
            Run.of(
                    input,
                    "parse",
                    "--tokenized",
                    "-g",
                    TOY,
                    "-f",
                    "jsonl",
                    "--readings",
                    "3",
                    "--threads",
                    threads)
                .out();
    assertThat(output.apply("4")).isEqualTo(output.apply("1")).hasLineCount(500);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "2"})
  void eachLineIsAnsweredBeforeTheNextArrives(String threads) throws Exception {
    PipedOutputStream questions = new PipedOutputStream();
    PipedInputStream answers = new PipedInputStream();
    Console console =
        new Console(
            new PipedInputStream(questions), new PipedOutputStream(answers), System.err, false);
    FutureTask<Integer> status =
        new FutureTask<>(
            () ->
                Main.run(
                    console,
                    "parse",
                    "--tokenized",
                    "-g",
                    TOY,
                    "-f",
                    "penn",
                    "--threads",
                    threads));
    new Thread(status).start();
    LineReader reader = new LineReader(answers);
    for (String pronoun : List.of("they", "you")) {
      questions.write((pronoun + " land\r\n").getBytes(UTF_8));
      questions.flush();
      assertThat(reader.next()).contains(pronoun);
    }
    questions.close();
    assertThat(status.get()).isZero();
  }

  @Test
  void xmiHoldsTheWholeInput() throws Exception {
    String input = "she lands\n\nshe lands\nx\u0001<y>\n";
    JCas jcas = JCasFactory.createJCas();
    CasIOUtils.load(
        new ByteArrayInputStream(
            Run.of(input, "parse", "--tokenized", "-g", TOY, "-f", "xmi").out().getBytes(UTF_8)),
        jcas.getCas());
    assertThat(jcas.getDocumentText()).isEqualTo(input);
    assertThat(JCasUtil.select(jcas, ParseOutcome.class))
        .extracting(outcome -> outcome.getBegin() + " " + outcome.getStatus())
        .containsExactly("0 parsed", "10 no-parse", "11 parsed", "21 no-parse");
  }

  @ParameterizedTest
  @CsvSource({"en, NOUN", "en-US, NOUN", "x-unspecified, NOUN", "de, X"})
  void ownTagsArePennTagsOnlyInAnEnglishDocument(String language, String universal)
      throws Exception {
    Path grammar = Files.writeString(folder.resolve("tags.cfg"), "S -> NN\nNN -> 'dog'\n");
    Path document = folder.resolve("dog.xmi");
    try (OutputStream out = Files.newOutputStream(document)) {
      CasIOUtils.save(JCasFactory.createText("dog", language).getCas(), out, SerialFormat.XMI);
    }
    Run run =
        Run.of("", "parse", "-g", grammar.toString(), "-f", "conllu", "-i", document.toString());
    assertThat(run.out()).contains("dog\t" + universal + "\tNN\t");
  }

  @Test
  void aDifferenceInASuiteExitsWithOne() throws IOException {
    Path suite =
        Files.writeString(folder.resolve("suite.txt"), "# comment\n1: she lands\n3: they lands\n");
    Run run = Run.of("", "test", "--grammar", TOY, suite.toString());
    assertThat(run.status()).isOne();
    assertThat(run.out())
        .contains("suite.txt:3: expected 3, found 0: they lands", "2 sentences, 1 difference");
  }

  @Test
  void compilePrintsTheStates() {
    assertThat(Run.of("", "compile", TOY).out()).contains("states: 14\n", "conflicts: ");
  }

  @ParameterizedTest
  @CsvSource({
    "parse -g nothing.ug x, cannot find nothing.ug",
    "parse -g englsh x, shipped grammars: english",
    "parse --input nothing.txt, cannot find nothing.txt",
    "parse --format html x, --format",
    "parse --threads 0 x, --threads must be",
    "compile pom.xml, cannot tell the format",
    "test pom.xml, pom.xml:1:1: error"
  })
  void aBadCallExitsWithTwoAndSaysWhy(String call, String message) {
    Run run = Run.of("", call.split(" "));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message).doesNotContain("\tat ");
    assertThat(run.out()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Broken pipe, 0, ''",
    "No space left on device, 2, 'error: cannot write the output: No space left on device'"
  })
  void aClosedPipeIsQuietAndAFullDiskIsNot(String failure, int status, String message) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int unused) throws IOException {
            throw new IOException(failure);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(
            InputStream.nullInputStream(), failing, new PrintStream(err, true, UTF_8), false);
    assertThat(Main.run(console, "parse", "--tokenized", "-g", TOY, "--threads", "2", "she lands"))
        .isEqualTo(status);
    assertThat(err.toString(UTF_8).strip()).isEqualTo(message);
  }

  @Test
  void withoutMessagesOnlyALimitIsExplained() {
    String sentences = "show me the the\nshow me the flights to boston\n";
    String[] command = {
      "parse", "--tokenized", "-g", "atis", "-f", "jsonl", "--max-length", "5", "--no-messages"
    };
    List<String> lines = Run.of(sentences, command).out().lines().toList();
    assertThat(lines.get(0)).contains("\"status\":\"no-parse\"", "\"message\":\"\"");
    assertThat(lines.get(1)).contains("\"status\":\"limit\"").doesNotContain("\"message\":\"\"");
  }
}
