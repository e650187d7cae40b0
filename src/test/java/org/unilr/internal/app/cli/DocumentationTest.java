package org.unilr.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unilr.internal.grammar.notation.prolog.PrologReader;
import org.unilr.internal.support.diagnostic.Errors;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.testing.Grammars;
import org.unilr.testing.Processes;
import org.unilr.testing.Shared;

/**
 * Tries the examples of each page. A block with a file name adds to that file, a console block is
 * run and must print what it shows, and the others are checked as far as they can be on their own.
 */
class DocumentationTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+) ?([^\\n]*)\\n(.*?)^```$");
  private static final String IMPORTS =
      Stream.of(
              "java.util",
              "java.util.stream",
              "org.unilr",
              "org.unilr.spark",
              "org.apache.spark.sql",
              "org.junit.jupiter.api")
          .map(name -> "import " + name + ".*;")
          .collect(Collectors.joining());

  @TempDir Path folder;

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("docs"))) {
      List<Path> pages = files.filter(file -> file.toString().endsWith(".md")).sorted().toList();
      return Stream.concat(Stream.of(Path.of("README.md")), pages.stream());
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyExampleWorks(Path page) throws Exception {
    for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); ) {
      String text = block.group(3);
      if (!block.group(2).isEmpty()) {
        Files.writeString(
            folder.resolve(block.group(2)),
            text,
            StandardOpenOption.CREATE,
            StandardOpenOption.APPEND);
        continue;
      }
      switch (block.group(1)) {
        case "console" -> runSession(text);
        case "sh" ->
            text.lines()
                .filter(line -> line.startsWith("./unilr "))
                .forEach(DocumentationTest::checkOptions);
        case "json" -> assertThat(new ObjectMapper().readTree(text).isObject()).isTrue();
        case "prolog" -> checkGrammar(text);
        case "java" -> checkJava(text);
        default -> assertThat(block.group(1)).isIn("text", "xml", "python");
      }
    }
  }

  private void runSession(String session) throws Exception {
    for (String step : session.substring(2).split("(?m)^\\$ ")) {
      String[] commandAndOutput = step.split("\n", 2);
      if (commandAndOutput[0].startsWith("unilr entails")) {
        Shared.requireProver();
      }
      String expected =
          Stream.of(commandAndOutput[1].strip().split("(?m)^\\.\\.\\.$\\n?", -1))
              .map(Pattern::quote)
              .collect(Collectors.joining("(?s:.*)"));
      assertThat(Processes.run(folder, commandAndOutput[0]).output().strip())
          .as(commandAndOutput[0])
          .matches(expected);
    }
  }

  private static void checkOptions(String line) {
    String[] arguments =
        Pattern.compile("\"[^\"]*\"|\\S+")
            .matcher(line.replaceFirst(" +#.*", ""))
            .results()
            .skip(1)
            .map(found -> found.group())
            .toArray(String[]::new);
    assertThat(Main.commandLine(Console.system(), arguments).parseArgs(arguments).hasSubcommand())
        .as(line)
        .isTrue();
  }

  /**
   * A block that includes a grammar is a whole one. Others are excerpts, with only their syntax to
   * check.
   */
  private static void checkGrammar(String text) {
    if (text.startsWith(":- include")) {
      Grammars.read("example.ug", text);
    } else {
      Errors errors = new Errors();
      new PrologReader(new Source("example.ug", text), false).forEachClause(errors, clause -> {});
      errors.throwIfAny();
    }
  }

  /**
   * Whole programs run in .ci/deployments. Statements run here, unless they need Spark or a test
   * framework.
   */
  private void checkJava(String text) throws Exception {
    if (text.startsWith("import ")) {
      // A program with a main method needs further libraries, and is tried by .ci/deployments.
      if (!text.contains("void main")) {
        Files.writeString(folder.resolve("Snippet.java"), text);
        Processes.Finished compiled = Processes.run(folder, "javac -proc:none Snippet.java");
        assertThat(compiled.status()).as(compiled.output()).isZero();
      }
      return;
    }
    boolean isMember = text.startsWith("@");
    Files.writeString(
        folder.resolve("Snippet.java"),
        IMPORTS
            + "import static org.junit.jupiter.api.DynamicTest.*; class Snippet { static"
            + " Dataset<Row> requests;"
            + (isMember ? text : "public static void main(String[] arguments) {" + text + "}")
            + "}");
    Processes.Finished run =
        Processes.run(
            folder,
            isMember || text.contains("SparkParser")
                ? "javac -proc:none Snippet.java"
                : "java Snippet.java");
    assertThat(run.status()).as(run.output()).isZero();
  }
}
