package org.unilr.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.jcas.JCas;
import org.unilr.internal.support.text.Words;
import org.unilr.testing.Documents;
import org.unilr.uima.UniLrParser;

/** Measures long runs: two threads against one, and the heap. */
final class Scaling {
  private static final int FILE_SENTENCES = 60_000;
  private static final int DOCUMENT_SENTENCES = 5_000;
  private static final int MILLION = 1_000_000;

  private Scaling() {}

  static void threads() throws Exception {
    Benchmarks.header("Alvey", "sentences", "one thread, s", "two threads, s", "speed-up");
    String input = Workload.ALVEY.repeated(FILE_SENTENCES).toString();
    Path single = Benchmarks.OUTPUT.resolve("single.txt");
    Benchmarks.Section alone =
        () -> Files.move(parseFile(input, 1), single, StandardCopyOption.REPLACE_EXISTING);
    Benchmarks.Section paired =
        () -> assertThat(Files.mismatch(parseFile(input, 2), single)).isEqualTo(-1);
    double[] best =
        Benchmarks.bestInTurns(
            List.of(() -> Benchmarks.seconds(alone), () -> Benchmarks.seconds(paired)));
    Benchmarks.row(
        "a file, from a cold start", FILE_SENTENCES, best[0], best[1], best[0] / best[1]);
    double one = parseDocument(1);
    double two = parseDocument(2);
    Benchmarks.row("one document in a warm engine", DOCUMENT_SENTENCES, one, two, one / two);
  }

  private static Path parseFile(String input, int threads) throws Exception {
    return Commands.run(
        Map.of(),
        Commands.parse(Workload.ALVEY.grammar, "--input", input, "--threads", "" + threads));
  }

  private static double parseDocument(int threads) throws Exception {
    AnalysisEngine engine =
        AnalysisEngineFactory.createEngine(
            UniLrParser.class,
            UniLrParser.PARAM_MODEL_LOCATION,
            Workload.ALVEY.grammar,
            UniLrParser.PARAM_NUM_THREADS,
            threads);
    String text = Files.readString(Workload.ALVEY.repeated(DOCUMENT_SENTENCES));
    JCas jcas = engine.newJCas();
    return Benchmarks.bestSeconds(
        4,
        () -> {
          jcas.reset();
          Documents.fill(jcas, text);
          engine.process(jcas);
        });
  }

  /**
   * One sentence in twenty joins two halves, which keeps the memo of unifications growing, as new
   * text would.
   */
  static void memory() throws Exception {
    List<List<String>> sentences =
        Workload.ALVEY.sentences().stream()
            .map(Words::split)
            .filter(words -> words.size() < 9)
            .toList();
    Random random = new Random(1);
    Iterable<String> lines =
        () ->
            Stream.generate(
                    () -> {
                      List<String> first = sentences.get(random.nextInt(sentences.size()));
                      if (random.nextInt(20) > 0) {
                        return String.join(" ", first);
                      }
                      List<String> second = sentences.get(random.nextInt(sentences.size()));
                      return String.join(" ", first.subList(0, 1 + random.nextInt(first.size())))
                          + " "
                          + String.join(
                              " ", second.subList(random.nextInt(second.size()), second.size()));
                    })
                .limit(MILLION)
                .iterator();
    Path input = Files.write(Benchmarks.OUTPUT.resolve("million.txt"), lines);
    Path log = Benchmarks.OUTPUT.resolve("gc.log");
    Commands.run(
        Map.of("JAVA_OPTS", "-Xmx512m -Xlog:gc:file=" + log),
        Commands.parse(Workload.ALVEY.grammar, "--input", input.toString(), "--threads", "2"));
    int[] used =
        Pattern.compile("->(\\d+)M")
            .matcher(Files.readString(log))
            .results()
            .mapToInt(match -> Integer.parseInt(match.group(1)))
            .toArray();
    Benchmarks.header(
        "quarter of a million Alvey sentences, 512 MB heap", "most MB in use after a collection");
    for (int quarter = 0; quarter < 4; quarter++) {
      Benchmarks.row(
          quarter + 1,
          Arrays.stream(used, quarter * used.length / 4, (quarter + 1) * used.length / 4)
              .max()
              .orElseThrow());
    }
  }
}
