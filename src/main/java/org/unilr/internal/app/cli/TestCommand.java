package org.unilr.internal.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.unilr.internal.app.pipeline.Tagger;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.support.file.AtomicFile;
import org.unilr.internal.support.file.Location;
import org.unilr.internal.support.text.Words;
import org.unilr.internal.tools.suite.Suite;
import org.unilr.internal.tools.suite.SuiteRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code unilr test}. */
@Command(
    name = "test",
    description = "Checks a grammar against suites of sentences. Exits with 1 on a difference.")
final class TestCommand extends Subcommand {
  private static final int MOST_UNUSED_SHOWN = 5;

  @Parameters(paramLabel = "SUITE", arity = "1..*", description = "The suite's file.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--update", description = "Write what is found into the suite.")
  private boolean update;

  @Option(names = "--unused", description = "List all the rules that no sentence used.")
  private boolean listsUnused;

  @Mixin private EngineOptions engine = new EngineOptions();

  private int differences;

  @Override
  public Integer call() {
    List<Suite> suites =
        files.stream().map(file -> Suite.read(Location.of(file).read(null))).toList();
    Analyzer analyzer = load(engine.settings());
    Tagger tagger = new Tagger(analyzer);
    SuiteRunner runner = new SuiteRunner(analyzer, tagger::tagged);
    boolean limited = false;
    for (Suite suite : suites) {
      int before = differences;
      List<Suite.Found> results =
          runner.run(
              suite,
              engine.threads(),
              difference -> {
                differences++;
                print(difference);
              });
      limited |= results.stream().anyMatch(Suite.Found::limited);
      if (update && differences > before) {
        AtomicFile.write(Path.of(suite.source().origin()), suite.updated(results));
        print("updated " + suite.source().name() + "\n");
      }
    }
    print(
        counted(suites.stream().mapToInt(suite -> suite.cases().size()).sum(), "sentence")
            + ", "
            + counted(differences, "difference")
            + "\n");
    reportUnused(runner.unusedRules());
    return differences == 0 || (update && !limited) ? 0 : Main.DIFFERENCE;
  }

  /** Unless it is asked for, this is advice and no result, so it goes to standard error. */
  private void reportUnused(List<String> unused) {
    if (!unused.isEmpty()) {
      int shown = listsUnused ? unused.size() : Math.min(MOST_UNUSED_SHOWN, unused.size());
      String report =
          "no sentence used "
              + counted(unused.size(), "rule")
              + ":\n  "
              + String.join("\n  ", unused.subList(0, shown))
              + (shown < unused.size() ? "\n  ...; --unused lists them all\n" : "\n");
      if (listsUnused) {
        print(report);
      } else {
        console().err().print(Words.printable(report));
      }
    }
  }

  private static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
