package org.unilr.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.unilr.diagnostic.InvalidInputException;
import org.unilr.diagnostic.Limits;
import org.unilr.engine.CompiledGrammar;
import org.unilr.table.TableKind;
import org.unilr.uima.UniLrParser;
import picocli.CommandLine.Option;

/** The options of every command that parses. */
final class EngineOptions {
  private static final int MOST_THREADS = 256;

  @Option(
      names = {"-g", "--grammar"},
      paramLabel = "NAME|FILE",
      description = "english (default), or a .ug, .pl, .cfg, .pcfg or .fcfg file.")
  private String grammar = "english";

  @Option(names = "--table", paramLabel = "KIND", description = "lalr (default) or slr.")
  private TableKind table = TableKind.LALR;

  @Option(names = "--strategy", paramLabel = "NAME", description = "glr (default).")
  private Strategy strategy = Strategy.GLR;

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
      description = "Tokens in a sentence; 0 is no limit (default: ${DEFAULT-VALUE}).")
  private int maxLength = Limits.DEFAULT_TOKENS;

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

  /** The ways to parse. */
  enum Strategy {
    GLR
  }

  int threads() {
    return threads;
  }

  /** Checks the options and compiles the grammar. */
  CompiledGrammar load(Console console) {
    requireRange("--threads", threads, 1, MOST_THREADS);
    requireRange("--max-time", maxTime, 0, Integer.MAX_VALUE);
    requireRange("--max-length", maxLength, 0, Integer.MAX_VALUE);
    requireRange("--max-forest", maxForest, 0, Integer.MAX_VALUE);
    requireRange("--max-depth", maxDepth, 1, Limits.DEEPEST_TERM);
    return switch (strategy) {
      case GLR -> CompileProgress.load(grammar, table, console);
    };
  }

  static void requireRange(String option, int value, int least, int most) {
    if (value < least || value > most) {
      String range =
          most == Integer.MAX_VALUE ? "at least " + least : "from " + least + " to " + most;
      throw new InvalidInputException(null, option + " must be " + range + ", not " + value, "");
    }
  }

  /** Returns the engine's parameters, without the annotations that only XMI would show. */
  Map<String, Object> parameters() {
    Map<String, Object> parameters = new LinkedHashMap<>();
    parameters.put(UniLrParser.PARAM_MODEL_LOCATION, grammar);
    parameters.put(UniLrParser.PARAM_TABLE, table.name());
    parameters.put(UniLrParser.PARAM_MAX_TIME, maxTime);
    parameters.put(UniLrParser.PARAM_MAX_SENTENCE_LENGTH, maxLength);
    parameters.put(UniLrParser.PARAM_MAX_FOREST_SIZE, maxForest);
    parameters.put(UniLrParser.PARAM_MAX_TERM_DEPTH, maxDepth);
    parameters.put(UniLrParser.PARAM_WRITE_FEATURES, false);
    parameters.put(UniLrParser.PARAM_WRITE_TAGSET, false);
    return parameters;
  }
}
