package org.unilr.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.unilr.testing.Shared;

/**
 * Runs the cases of the TOML files: faults that were mended, and what users stored with a release.
 */
class CasesTest {
  private static final Path RESOURCES = Path.of("src/test/resources").toAbsolutePath();
  private static final Pattern ARGUMENT = Pattern.compile("'([^']*)'|(\\S+)");

  @TestFactory
  Stream<DynamicTest> everyCaseShowsWhatItShould(@TempDir Path scratch) throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> files = Files.walk(RESOURCES)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".toml")).sorted().toList()) {
        new TomlMapper()
            .readTree(file.toFile())
            .properties()
            .forEach(
                named ->
                    tests.add(
                        DynamicTest.dynamicTest(
                            named.getKey(),
                            () ->
                                check(
                                    named.getValue(),
                                    file.getParent(),
                                    Files.createTempDirectory(scratch, "case")))));
      }
    }
    assertThat(tests).isNotEmpty();
    return tests.stream();
  }

  private static void check(JsonNode example, Path here, Path folder) throws IOException {
    assertThat(example.path("shows").size() > 0 || example.has("each"))
        .as("a case needs 'shows' or 'each', or it would pass on empty output")
        .isTrue();
    for (Map.Entry<String, JsonNode> file : example.path("files").properties()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue().asText());
    }
    String[] arguments =
        ARGUMENT
            .matcher(example.get("run").asText())
            .results()
            .map(found -> found.group(1) != null ? found.group(1) : found.group(2))
            .map(
                argument ->
                    example.path("files").has(argument.replaceFirst(".*=", ""))
                        ? argument.replaceFirst(
                            "[^=]*$", Matcher.quoteReplacement(folder + File.separator) + "$0")
                        : argument.replace("$HERE", here.toString()))
            .toArray(String[]::new);
    if (arguments[0].equals("entails")) {
      Shared.requireProver();
    }
    String input = example.path("input").asText();
    Run run = Run.of(input, arguments);
    String output = (run.out() + run.err()).replace(folder + File.separator, "");
    assertThat(run.status()).as(output).isEqualTo(example.path("exit").asInt());
    example
        .path("shows")
        .forEach(pattern -> assertThat(output).containsPattern("(?m)" + pattern.asText()));
    example
        .path("never")
        .forEach(pattern -> assertThat(output).doesNotContainPattern("(?m)" + pattern.asText()));
    if (example.has("each")) {
      assertThat(run.out().lines())
          .hasSize((int) input.lines().count())
          .allSatisfy(line -> assertThat(line).containsPattern(example.get("each").asText()));
    }
  }
}
