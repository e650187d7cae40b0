package org.unilr.internal.app.cli;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.GrammarStore;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.grammar.rule.Declarations;
import picocli.CommandLine.ParentCommand;

/** What all commands of {@code unilr} share. A command's result is its exit status. */
abstract class Subcommand implements Callable<Integer> {
  @ParentCommand private @Nullable Main main;

  final Console console() {
    return requireNonNull(main).console();
  }

  final void print(String text) {
    console().print(text);
  }

  /** Loads a grammar, and prints the warnings of a DCG. */
  final Analyzer load(Settings settings) {
    try (ProgressDisplay progress = progress("compiling")) {
      Analyzer analyzer = GrammarStore.analyzer(settings, progress);
      Declarations.Dcg dcg = analyzer.grammar().grammar().declarations().dcg();
      if (dcg != null) {
        dcg.warnings().forEach(console()::warn);
      }
      return analyzer;
    }
  }

  final ProgressDisplay progress(String task) {
    return new ProgressDisplay(task, console());
  }
}
