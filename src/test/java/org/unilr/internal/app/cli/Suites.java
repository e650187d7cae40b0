package org.unilr.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.unilr.internal.app.pipeline.Tagger;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.GrammarStore;
import org.unilr.internal.support.file.Location;
import org.unilr.internal.support.limit.Progress;
import org.unilr.internal.tools.suite.Suite;
import org.unilr.internal.tools.suite.SuiteRunner;
import picocli.CommandLine;

/** Makes a test of each sentence of a suite, named by its file and line. */
final class Suites {
  private Suites() {}

  /**
   * Loads a grammar once, and checks the sentences as {@code unilr test} does.
   *
   * @param options those of the command line
   */
  static Stream<DynamicTest> sentences(String suite, String... options) {
    EngineOptions engine = new EngineOptions();
    new CommandLine(engine).setCaseInsensitiveEnumValuesAllowed(true).parseArgs(options);
    Analyzer analyzer = GrammarStore.analyzer(engine.settings(), Progress.SILENT);
    Tagger tagger = new Tagger(analyzer);
    return Suite.read(Location.of(suite).read(null)).cases().stream()
        .map(
            example ->
                dynamicTest(
                    Path.of(suite).getFileName() + ":" + example.place().line(),
                    () ->
                        assertThat(SuiteRunner.difference(example, analyzer, tagger::tagged))
                            .isEmpty()));
  }
}
