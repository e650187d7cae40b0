package org.unilr.internal.app.cli;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.compiler.table.TableKind;
import org.unilr.internal.engine.settings.DateOrder;
import org.unilr.internal.engine.settings.InvalidSettingException;
import org.unilr.internal.engine.settings.Preference;
import org.unilr.internal.engine.settings.SearchStrategy;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.limit.Limits;
import org.unilr.internal.tools.generation.Generator;
import picocli.CommandLine.Option;

/** The options of every command that parses. */
final class EngineOptions {
  private static final int MOST_THREADS = 256;

  @Option(
      names = {"-g", "--grammar"},
      paramLabel = "NAME|FILE",
      description =
          "english (default), atis, values, home, values-de, home-de, or a .ug, .pl, .cfg, .pcfg or"
              + " .fcfg file.")
  private String grammar = "english";

  @Option(
      names = "--start",
      paramLabel = "CATEGORY",
      description = "Another start category than the grammar's, such as np.")
  private String start = "";

  @Option(names = "--table", paramLabel = "KIND", description = "lalr (default) or slr.")
  private TableKind table = TableKind.LALR;

  @Option(names = "--strategy", paramLabel = "NAME", description = "glr (default) or backtrack.")
  private SearchStrategy strategy = SearchStrategy.GLR;

  @Option(names = "--first", description = "When backtracking, stop at the first reading.")
  private boolean first;

  @Option(
      names = "--fallback",
      description = "With a learned grammar, try its original where that fails.")
  private boolean fallback;

  @Option(
      names = "--no-pruning",
      description = "Keep the entries and phrases that the context model finds unlikely.")
  private boolean keepsAll;

  @Option(
      names = "--use-dependencies",
      description = "Let the dependencies in CoNLL-U or XMI input guide pruning and ranking.")
  private boolean usesDependencies;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many sentences to parse at once (default: 1).")
  private int threads = 1;

  @Option(
      names = "--max-time",
      paramLabel = "MS",
      description = "Time for a sentence; 0 is no limit (default: ${DEFAULT-VALUE}).")
  private int maxTime = Limits.DEFAULT_MILLIS;

  @Option(
      names = {"--max-length", "--max-sentence-length"},
      paramLabel = "N",
      description =
          "Tokens in a sentence; 0 is no limit (default: "
              + Limits.DEFAULT_TOKENS
              + ", and "
              + Generator.DEFAULT_LENGTH
              + " for generate).")
  private @Nullable Integer maxLength;

  @Option(
      names = "--max-forest",
      paramLabel = "N",
      description = "Entries in a sentence's forest; 0 is no limit (default: ${DEFAULT-VALUE}).")
  private int maxForest = Limits.DEFAULT_FOREST_SIZE;

  @Option(
      names = "--max-depth",
      paramLabel = "N",
      description = "Nesting of features and meanings (default: ${DEFAULT-VALUE}).")
  private int maxDepth = Limits.DEFAULT_TERM_DEPTH;

  @Option(
      names = "--model",
      paramLabel = "FILE",
      description = "A ranking model in place of the grammar's own, or none.")
  private String model = "";

  @Option(
      names = "--vocabulary",
      paramLabel = "NAME=FILE",
      description = "Phrases for one of the grammar's vocabularies, from CSV or TSV.")
  private List<String> vocabularies = new ArrayList<>();

  @Option(
      names = "--now",
      paramLabel = "TIME",
      description = "The time from which dates count, such as 2027-03-10T09:00:00.")
  private String now = "";

  @Option(
      names = "--prefer",
      paramLabel = "WAY",
      description = "Where a date without a year points: future (default) or past.")
  private Preference prefer = Preference.FUTURE;

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description = "mdy or dmy, in place of the order of the grammar's language.")
  private DateOrder dateOrder = DateOrder.AUTO;

  @Option(
      names = "--tolerant",
      description = "Mend typing errors and hesitations where there is no parse.")
  private boolean tolerant;

  String grammar() {
    return grammar;
  }

  void backtrack() {
    strategy = SearchStrategy.BACKTRACK;
  }

  Optional<Integer> maxLength() {
    return Optional.ofNullable(maxLength);
  }

  int threads() {
    return threads;
  }

  /** Checks the options, and returns them as settings. */
  Settings settings() {
    requireRange("--threads", threads, 1, MOST_THREADS);
    // The engine takes a negative limit for none. Typed on a command line, it is more likely a
    // slip.
    requireRange("--max-time", maxTime, 0, Integer.MAX_VALUE);
    int length = maxLength().orElse(Limits.DEFAULT_TOKENS);
    requireRange("--max-length", length, 0, Integer.MAX_VALUE);
    requireRange("--max-forest", maxForest, 0, Integer.MAX_VALUE);
    Settings settings =
        Settings.DEFAULT
            .with(Setting.GRAMMAR, grammar)
            .with(Setting.START, start)
            .with(Setting.RANKING_MODEL, model)
            .with(Setting.TABLE, table)
            .with(Setting.STRATEGY, strategy)
            .with(Setting.STOP_AT_FIRST, first)
            .with(Setting.FALLBACK, fallback)
            .with(Setting.PRUNING, !keepsAll)
            .with(Setting.USE_DEPENDENCIES, usesDependencies)
            .with(Setting.TOLERANT, tolerant)
            .with(Setting.PREFER, prefer)
            .with(Setting.DATE_ORDER, dateOrder)
            .with(Setting.MAX_TIME, maxTime)
            .with(Setting.MAX_LENGTH, length)
            .with(Setting.MAX_FOREST, maxForest);
    settings = with(settings, "--now", Setting.NOW, now);
    settings =
        with(settings, "--vocabulary", Setting.VOCABULARIES, vocabularies.toArray(String[]::new));
    return with(settings, "--max-depth", Setting.MAX_DEPTH, maxDepth);
  }

  /** Sets a value, and names the option if it is not valid. */
  static <T extends Serializable> Settings with(
      Settings settings, String option, Setting<T> setting, T value) {
    try {
      return settings.with(setting, value);
    } catch (InvalidSettingException e) {
      throw new InvalidInputException(option + " " + e.problem(), "");
    }
  }

  static void requireRange(String option, int value, int least, int most) {
    if (value < least || value > most) {
      String range =
          most == Integer.MAX_VALUE ? "at least " + least : "from " + least + " to " + most;
      throw new InvalidInputException(option + " must be " + range + ", not " + value, "");
    }
  }
}
