package org.unilr.internal.app.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.unilr.Parser;
import org.unilr.internal.app.pipeline.StandardEngines;
import org.unilr.internal.compiler.table.TableKind;
import org.unilr.internal.parser.engine.Analyzer;
import org.unilr.internal.parser.engine.CompiledGrammar;
import org.unilr.internal.parser.engine.GrammarStore;
import org.unilr.internal.parser.engine.Settings;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.limit.Limits;
import org.unilr.uima.UniLrParser;
import picocli.CommandLine.Option;

/** The options of every command that parses. */
final class EngineOptions {
  private static final int MOST_THREADS = 256;

  @Option(
      names = {"-g", "--grammar"},
      paramLabel = "NAME|FILE",
      description = "english (default), atis, or a .ug, .pl, .cfg, .pcfg or .fcfg file.")
  private String grammar = "english";

  @Option(names = "--table", paramLabel = "KIND", description = "lalr (default) or slr.")
  private TableKind table = TableKind.LALR;

  @Option(names = "--strategy", paramLabel = "NAME", description = "glr (default) or backtrack.")
  private Parser.Strategy strategy = Parser.Strategy.GLR;

  @Option(names = "--first", description = "When backtracking, stop at the first reading.")
  private boolean first;

  @Option(
      names = "--fallback",
      description = "With a learned grammar, try its original where that fails.")
  private boolean fallback;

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

  @Option(
      names = "--model",
      paramLabel = "FILE",
      description = "A ranking model in place of the grammar's own, or none.")
  private String model = "";

  String grammar() {
    return grammar;
  }

  void backtrack() {
    strategy = Parser.Strategy.BACKTRACK;
  }

  /** Returns the parser that the engine has inside, for the commands that need its derivations. */
  Analyzer analyzer(CompiledGrammar compiled) {
    return new Analyzer(
        compiled,
        GrammarStore.model(compiled.grammar(), model),
        new Settings(limits(), false, strategy == Parser.Strategy.BACKTRACK, first),
        fallback ? GrammarStore.original(compiled, table) : null);
  }

  int threads() {
    return threads;
  }

  Limits limits() {
    return new Limits(
        maxLength == 0 ? Integer.MAX_VALUE : maxLength,
        maxTime,
        maxForest == 0 ? Integer.MAX_VALUE : maxForest,
        maxDepth);
  }

  /** Checks the options, compiles the grammar and reads its model. */
  CompiledGrammar load(Console console) {
    // UIMA takes as long to start as a large grammar to read, so the two overlap.
    StandardEngines.startWarmUp();
    CompiledGrammar compiled = loadGrammar(console);
    GrammarStore.model(compiled.grammar(), model);
    if (fallback) {
      GrammarStore.original(compiled, table);
    }
    StandardEngines.awaitWarmUp();
    return compiled;
  }

  CompiledGrammar loadGrammar(Console console) {
    requireRange("--threads", threads, 1, MOST_THREADS);
    requireRange("--max-time", maxTime, 0, Integer.MAX_VALUE);
    requireRange("--max-length", maxLength, 0, Integer.MAX_VALUE);
    requireRange("--max-forest", maxForest, 0, Integer.MAX_VALUE);
    requireRange("--max-depth", maxDepth, 1, Limits.DEEPEST_TERM);
    return ProgressDisplay.load(grammar, table, console);
  }

  static void requireRange(String option, int value, int least, int most) {
    if (value < least || value > most) {
      String range =
          most == Integer.MAX_VALUE ? "at least " + least : "from " + least + " to " + most;
      throw new InvalidInputException(null, option + " must be " + range + ", not " + value, "");
    }
  }

  /** Returns the engine's parameters, without the annotations that few formats show. */
  Map<String, Object> parameters() {
    Map<String, Object> parameters = new LinkedHashMap<>();
    parameters.put(UniLrParser.PARAM_MODEL_LOCATION, grammar);
    parameters.put(UniLrParser.PARAM_TABLE, table.name());
    parameters.put(UniLrParser.PARAM_STRATEGY, strategy.name());
    parameters.put(UniLrParser.PARAM_STOP_AT_FIRST_READING, first);
    parameters.put(UniLrParser.PARAM_FALLBACK, fallback);
    parameters.put(UniLrParser.PARAM_MAX_TIME, maxTime);
    parameters.put(UniLrParser.PARAM_MAX_SENTENCE_LENGTH, maxLength);
    parameters.put(UniLrParser.PARAM_MAX_FOREST_SIZE, maxForest);
    parameters.put(UniLrParser.PARAM_MAX_TERM_DEPTH, maxDepth);
    parameters.put(UniLrParser.PARAM_WRITE_FEATURES, false);
    parameters.put(UniLrParser.PARAM_WRITE_TAGSET, false);
    parameters.put(UniLrParser.PARAM_WRITE_DEPENDENCY, false);
    parameters.put(UniLrParser.PARAM_WRITE_PREDICATIONS, false);
    if (!model.isEmpty()) {
      parameters.put(UniLrParser.PARAM_RANKING_MODEL_LOCATION, model);
    }
    return parameters;
  }
}
