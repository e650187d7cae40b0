package org.unilr.internal.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unilr.ParseResult;
import org.unilr.Parser;
import org.unilr.Status;
import org.unilr.internal.support.text.Words;
import org.unilr.internal.tools.conllu.ConlluReader;
import org.unilr.testing.Grammars;
import org.unilr.testing.Processes;

class BadInputTest {
  private static final String GRAMMAR = "s => [\"café\", n].\nn => [\"crème\"].\n";
  private static final String ODD = "a(b) \"q\" '<&> \u0001 \u007f \uD83D\uDE00 \\ #";

  @TempDir Path folder;

  static Stream<Function<String, byte[]>> spellings() {
    return Stream.of(
        text -> ("\uFEFF" + text).getBytes(UTF_8),
        text -> text.getBytes(StandardCharsets.UTF_16),
        text -> text.getBytes(StandardCharsets.UTF_16LE),
        text -> text.getBytes(Charset.forName("windows-1252")),
        text -> text.replace("\n", "\r\n").getBytes(UTF_8),
        text -> text.replace(' ', '\t').getBytes(UTF_8),
        text -> text.replace(' ', '\u00A0').getBytes(UTF_8),
        text -> Normalizer.normalize(text, Normalizer.Form.NFD).getBytes(UTF_8));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void aFileMeansTheSameHoweverItIsStored(Function<String, byte[]> stored) throws IOException {
    String clean = Files.writeString(folder.resolve("clean.ug"), GRAMMAR).toString();
    String grammar = Files.write(folder.resolve("g.ug"), stored.apply(GRAMMAR)).toString();
    String suite =
        Files.write(folder.resolve("suite.txt"), stored.apply("# é\n1: café crème\n")).toString();
    String text =
        Files.write(folder.resolve("text.txt"), stored.apply("café crème\ncafé crème\n"))
            .toString();
    assertThat(Run.of("café crème", "parse", "--tokenized", "--grammar", grammar).out())
        .contains("1 parse");
    assertThat(Run.of("", "test", "--grammar", clean, suite).out())
        .isEqualTo("1 sentence, 0 differences\n");
    assertThat(
            Run.of("", "parse", "--tokenized", "--grammar", clean, "--input", text)
                .out()
                .lines()
                .filter("1 parse"::equals))
        .hasSize(2);
  }

  @Test
  void theLocaleChangesNothing() throws Exception {
    Files.writeString(
        folder.resolve("g.ug"),
        ":- ignore_case. i :: s => [\"INDIGO\", \"é\"]. s => [\"indigo\", regex(\".\")]. :-"
            + " weight(i, 1.5).");
    Files.writeString(folder.resolve("in.txt"), "indigo É");
    assertThat(
            Processes.run(
                    folder,
                    "export LC_ALL=C; JAVA_OPTS='-Duser.language=tr -Duser.country=TR'; unilr parse"
                        + " --tokenized -g g.ug -i in.txt --format text --strategy glr")
                .output())
        .contains("2 parses", "É", "score: -0.2014");
  }

  @Test
  void aHugeSentenceBetweenTwoOthersGetsALimitInASmallHeap() throws Exception {
    Files.writeString(
        folder.resolve("in.txt"), "he sleeps\n" + "dog ".repeat(100_000) + "\nshe sleeps\n");
    assertThat(
            Processes.run(folder, "JAVA_OPTS=-Xmx256m; unilr parse --tokenized -i in.txt -f jsonl")
                .output()
                .lines()
                .map(line -> line.replaceAll(".*\"status\":\"([^\"]*)\".*", "$1")))
        .containsExactly("parsed", "limit", "parsed");
  }

  @Test
  void tablesThatExplodeAreRefusedInASmallHeap() throws Exception {
    StringBuilder grammar = new StringBuilder();
    for (int i = 0; i < 24; i++) {
      grammar
          .append("S -> A")
          .append(i)
          .append("\nA")
          .append(i)
          .append(" -> 'b")
          .append(i)
          .append("'");
      for (int j = 0; j < 24; j++) {
        grammar.append(j == i ? "" : " | 'a" + j + "' A" + i);
      }
      grammar.append('\n');
    }
    Files.writeString(folder.resolve("g.cfg"), grammar);
    Processes.Finished run = Processes.run(folder, "JAVA_OPTS=-Xmx256m; unilr compile g.cfg");
    assertThat(run.output()).contains("g.cfg:1:1", "pass the limit of");
    assertThat(run.status()).isEqualTo(2);
  }

  private String odd(String format) throws IOException {
    String grammar =
        Files.writeString(
                folder.resolve("any.ug"),
                "s => [head=w, dep=s] means [A, B] -> f(A, B). s => [w]. w => [regex(\"(?s).*\")].")
            .toString();
    return Run.of(ODD, "parse", "--tokenized", "--grammar", grammar, "--format", format).out();
  }

  @Test
  void oddTokensReadBackWholeFromEveryFormat() throws Exception {
    List<String> tokens = Words.split(ODD);
    List<String> printable = Words.split(ODD.replaceAll("\\p{Cc}", "\uFFFD"));
    assertThat(new ObjectMapper().readTree(odd("jsonl")).get("text").asText()).isEqualTo(ODD);
    assertThat(
            Pattern.compile("\\(w ([^ ()]+)\\)")
                .matcher(odd("penn"))
                .results()
                .map(leaf -> leaf.group(1).replace("-LRB-", "(").replace("-RRB-", ")")))
        .containsExactlyElementsOf(printable);
    assertThat(
            ConlluReader.readTrees(
                    List.of(Files.writeString(folder.resolve("odd.conllu"), odd("conllu"))))
                .get(0)
                .forms())
        .isEqualTo(printable);
    JCas jcas = JCasFactory.createJCas();
    XmiCasDeserializer.deserialize(
        new ByteArrayInputStream(odd("xmi").getBytes(UTF_8)), jcas.getCas());
    assertThat(JCasUtil.toText(JCasUtil.select(jcas, Token.class))).isEqualTo(tokens);
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(odd("svg").getBytes(UTF_8)))
                .getDocumentElement()
                .getTextContent())
        .contains("a(b)", "'<&>", "\uD83D\uDE00");
  }

  @Test
  void aVeryLongSentenceHasItsFiniteLogProbability() {
    Parser parser =
        Grammars.builder("pcfg", "S -> 'a' S [0.01] | 'a' [0.99]").maxSentenceLength(0).build();
    assertThat(Grammars.parse(parser, "a ".repeat(5001)).readings(1).get(0).score())
        .isCloseTo(5000 * Math.log(0.01) + Math.log(0.99), within(1e-6));
  }

  @Test
  void aMeaningThatNeverReducesIsALimitThatNamesTheRule() {
    ParseResult result =
        Grammars.parser("ug", "s => [w]. omega :: w => [\"a\"] means (X^X(X))(Y^Y(Y)).").parse("a");
    assertThat(result.status()).isEqualTo(Status.LIMIT);
    assertThat(result.message()).contains("rule omega");
  }

  @Test
  void circularHugeAndBinaryGrammarsAreRefusedByName() throws IOException {
    Files.writeString(folder.resolve("a.ug"), ":- include(\"b.ug\").");
    Files.writeString(folder.resolve("b.ug"), ":- include(\"a.ug\").");
    Files.write(folder.resolve("binary.ug"), new byte[] {1, 2, 0, 0, 3});
    try (RandomAccessFile huge = new RandomAccessFile(folder.resolve("huge.ug").toFile(), "rw")) {
      huge.setLength(3L << 30);
    }
    Map.of(
            "a.ug",
            "form a circle",
            "binary.ug",
            "binary file",
            "huge.ug",
            "limit of 64 MB",
            "absent.ug",
            "tried " + folder)
        .forEach(
            (file, cause) ->
                assertThat(Run.of("", "compile", folder.resolve(file).toString()).err())
                    .contains(cause));
  }
}
