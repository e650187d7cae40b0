package org.unilr.benchmark;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.jcas.JCas;
import org.unilr.testing.Documents;
import org.unilr.uima.UniLrParser;

/** Measures the engine on a document, and on one that is ten times larger. */
final class DocumentSize {
  private static final int SENTENCES = 1000;
  private static final int ROUNDS = 3;

  private record Cost(double seconds, double megabytes) {}

  private DocumentSize() {}

  static void run() throws Exception {
    Benchmarks.header(
        "grammar",
        "1,000 sentences, s",
        "10,000, s",
        "times",
        "1,000 sentences, MB",
        "10,000, MB",
        "times");
    row("Alvey", Workload.ALVEY.grammar, Workload.ALVEY.sentences());
    row(
        "english",
        "english",
        Files.readAllLines(Path.of("../shared/data/ewt/en_ewt-ud-dev.conllu")).stream()
            .filter(line -> line.startsWith("# text = "))
            .map(line -> line.substring("# text = ".length()))
            .toList());
  }

  private static void row(String title, String grammar, List<String> sentences) throws Exception {
    String text =
        IntStream.range(0, SENTENCES)
            .mapToObj(i -> sentences.get(i % sentences.size()) + "\n")
            .collect(Collectors.joining());
    AnalysisEngine engine =
        AnalysisEngineFactory.createEngine(
            UniLrParser.class, UniLrParser.PARAM_MODEL_LOCATION, grammar);
    Cost large = cost(engine, text.repeat(10));
    Cost small = cost(engine, text);
    Benchmarks.row(
        title,
        small.seconds,
        large.seconds,
        large.seconds / small.seconds,
        small.megabytes,
        large.megabytes,
        large.megabytes / small.megabytes);
  }

  /** The memory is what the heap holds more with the parsed document than without it. */
  private static Cost cost(AnalysisEngine engine, String text) throws Exception {
    double seconds = Double.MAX_VALUE;
    double megabytes = 0;
    for (int round = 0; round < ROUNDS; round++) {
      JCas jcas = Documents.fill(engine.newJCas(), text);
      seconds = Math.min(seconds, Benchmarks.seconds(() -> engine.process(jcas)));
      megabytes = megabytesInUse();
      jcas.reset();
      megabytes -= megabytesInUse();
    }
    return new Cost(seconds, megabytes);
  }

  private static double megabytesInUse() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
  }
}
