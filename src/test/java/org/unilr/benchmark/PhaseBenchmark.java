package org.unilr.benchmark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.jcas.JCas;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.GrammarStore;
import org.unilr.internal.engine.compiled.CompiledGrammar;
import org.unilr.internal.engine.compiled.Models;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.parser.forest.Forest;
import org.unilr.internal.parser.phase1.GlrParser;
import org.unilr.internal.parser.phase2.ConstraintSolver;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.Limits;
import org.unilr.internal.support.limit.Progress;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Words;
import org.unilr.testing.Documents;
import org.unilr.uima.UniLrParser;

/** The inner loops under JMH. Each benchmark does one phase more than the one before it. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(
    value = 1,
    jvmArgs = {"-XX:+UseParallelGC", "-Xmn32m"})
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 40, time = 250, timeUnit = TimeUnit.MILLISECONDS)
public class PhaseBenchmark {
  private static final List<String> STAGES =
      List.of("lexicon", "phaseOne", "phaseTwo", "bestReading", "engine");

  @Param({"ALVEY", "ATIS", "COMMAND_TALK"})
  public String workload;

  private CompiledGrammar grammar;
  private Analyzer analyzer;
  private List<String> lines;
  private List<List<InputWord>> sentences;
  private GlrParser parser;
  private ConstraintSolver solver;
  private AnalysisEngine engine;
  private JCas jcas;

  static void run() throws RunnerException {
    Map<String, Double> microsByName = new HashMap<>();
    for (RunResult result :
        new Runner(
                new OptionsBuilder()
                    .include(PhaseBenchmark.class.getName())
                    .verbosity(VerboseMode.SILENT)
                    .shouldFailOnError(true)
                    .build())
            .run()) {
      microsByName.put(
          result.getParams().getParam("workload") + result.getPrimaryResult().getLabel(),
          result.getPrimaryResult().getStatistics().getMin());
    }
    Benchmarks.header(
        "grammar",
        "µs a sentence",
        "lexicon",
        "phase one",
        "phase two",
        "count, best tree, phase three",
        "UIMA and the CAS");
    for (Workload work : Workload.values()) {
      double total = microsByName.get(work + "engine");
      List<Object> cells = new ArrayList<>(List.of(work.title, total / work.sentences().size()));
      double before = 0;
      for (String stage : STAGES) {
        double micros = Math.max(before, microsByName.get(work + stage));
        cells.add(Math.round(100 * (micros - before) / total) + "%");
        before = micros;
      }
      Benchmarks.row(cells.toArray());
    }
  }

  @Setup
  public void load() throws UIMAException {
    Workload work = Workload.valueOf(workload);
    grammar =
        GrammarStore.load(Settings.DEFAULT.with(Setting.GRAMMAR, work.grammar), Progress.SILENT);
    analyzer = new Analyzer(grammar, Models.NONE, Settings.DEFAULT);
    lines = work.sentences();
    sentences =
        lines.stream()
            .map(line -> Words.split(line).stream().map(InputWord::new).toList())
            .toList();
    parser = new GlrParser(grammar.table(), grammar.ruleSignatures());
    solver = new ConstraintSolver(grammar.encoded(), grammar.table().backbone(), parser.forest());
    engine =
        AnalysisEngineFactory.createEngine(
            UniLrParser.class,
            UniLrParser.PARAM_MODEL_LOCATION,
            work.grammar,
            UniLrParser.PARAM_WRITE_FEATURES,
            false,
            UniLrParser.PARAM_WRITE_TAGSET,
            false);
    jcas = engine.newJCas();
  }

  @Benchmark
  public void lexicon(Blackhole sink) {
    sentences.forEach(
        words -> sink.consume(grammar.lexicon().lookUp(words, new Budget(Limits.DEFAULT))));
  }

  @Benchmark
  public void phaseOne(Blackhole sink) {
    sentences.forEach(words -> sink.consume(forest(words)));
  }

  @Benchmark
  public void phaseTwo(Blackhole sink) {
    for (List<InputWord> words : sentences) {
      int root = forest(words);
      sink.consume(
          root == Forest.NONE ? null : solver.solve(root, words, new Budget(Limits.DEFAULT)));
    }
  }

  @Benchmark
  public void bestReading(Blackhole sink) {
    sentences.forEach(words -> sink.consume(analyzer.parse(words)));
  }

  @Benchmark
  public void engine() throws UIMAException {
    for (String line : lines) {
      jcas.reset();
      engine.process(Documents.fill(jcas, line));
    }
  }

  private int forest(List<InputWord> words) {
    Budget budget = new Budget(Limits.DEFAULT);
    return parser.parse(grammar.lexicon().lookUp(words, budget), budget);
  }
}
