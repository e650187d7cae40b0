package org.unilr.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Times what happens before the first sentence. */
final class Starting {
  private Starting() {}

  static void compile() throws Exception {
    Benchmarks.header("grammar", "states", "seconds, in a 1 GB heap with no cache");
    for (Workload work : Workload.values()) {
      String cache = Files.createTempDirectory(Benchmarks.OUTPUT, "cache").toString();
      List<String> report = new ArrayList<>();
      double seconds =
          Benchmarks.seconds(
              () ->
                  report.addAll(
                      Files.readAllLines(
                          Commands.run(
                              Map.of("JAVA_OPTS", "-Xmx1g", "UNILR_CACHE", cache),
                              List.of("./unilr", "compile", work.grammar)))));
      String states =
          report.stream().filter(line -> line.startsWith("states: ")).findFirst().orElseThrow();
      Benchmarks.row(work.title, states.replace("states: ", ""), seconds);
    }
  }

  /** NLTK's time grows quickly with the sentence, so the shortest ones favour it. */
  static void start() throws Exception {
    List<String> sentences =
        Workload.ALVEY.sentences().stream().sorted(Comparator.comparing(String::length)).toList();
    Benchmarks.header("cold start and one Alvey sentence", "UniLR, s", "from a file, s", "NLTK, s");
    start("two words", "he helps");
    start("the shortest of the test set", sentences.get(0));
    start("of median length", sentences.get(sentences.size() / 2));
  }

  private static void start(String title, String sentence) throws Exception {
    Path file = Files.writeString(Benchmarks.OUTPUT.resolve("sentence.txt"), sentence);
    List<String> fromFile = Commands.parse(Workload.ALVEY.grammar, "--input", file.toString());
    List<String> fromArgument = Commands.parse(Workload.ALVEY.grammar, sentence);
    double[] best =
        Benchmarks.bestInTurns(
            List.of(
                () -> Benchmarks.seconds(() -> Commands.run(Map.of(), fromArgument)),
                () -> Benchmarks.seconds(() -> Commands.run(Map.of(), fromFile)),
                () ->
                    Benchmarks.seconds(
                        () -> Workload.ALVEY.peerMillis("nltk", List.of(sentence)))));
    Benchmarks.row(title, best[0], best[1], best[2]);
  }
}
