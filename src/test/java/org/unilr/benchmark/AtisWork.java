package org.unilr.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Measures the {@code atis} grammar, and what is learned from it. */
final class AtisWork {
  private static final List<Integer> TRAINING_SIZES = List.of(50, 100, 250, 500, 1000, 2000, 4274);
  private static final Pattern MICROS = Pattern.compile("\"micros\":(\\d+)");

  private record Figures(long parsed, double millis) {}

  private AtisWork() {}

  static List<String> sentences(String split) throws IOException {
    return Files.readAllLines(Path.of("../shared/data/atis/en_atis-ud-" + split + ".conllu"))
        .stream()
        .filter(line -> line.startsWith("# text = "))
        .map(line -> line.substring("# text = ".length()))
        .toList();
  }

  static void speed() throws Exception {
    double marpa = Workload.ATIS.peerMillis("marpa", Workload.ATIS.sentences());
    Benchmarks.header("Marpa on atis.cfg, ms", "atis through three phases, ms", "times faster");
    try (Conversation parser = new Conversation(Commands.parse("atis"))) {
      parser.warmUp(sentences("train"));
      double ours = parser.millis(sentences("dev")) / sentences("dev").size();
      Benchmarks.row(marpa, ours, marpa / ours);
    }
  }

  static String learn(int sentences) throws Exception {
    Path input =
        Files.write(
            Benchmarks.OUTPUT.resolve("training.txt"),
            sentences("train").stream().limit(sentences).toList());
    String output = Benchmarks.OUTPUT.resolve("learned-" + sentences + ".ug").toString();
    Commands.run(
        Map.of(),
        List.of(
            "./unilr",
            "learn",
            "--grammar",
            "atis",
            "--input",
            input.toString(),
            "--output",
            output));
    return output;
  }

  static void learningCurve() throws Exception {
    Figures original = measure("atis");
    Map<Integer, Double> coverage = new TreeMap<>();
    Map<Integer, Double> speedUp = new TreeMap<>();
    Benchmarks.header(
        "training sentences", "rules", "% of what atis parses", "ms in the parser", "times faster");
    Benchmarks.row("atis itself", "", 100, original.millis, 1);
    for (int size : TRAINING_SIZES) {
      String grammar = learn(size);
      Figures learned = measure(grammar);
      coverage.put(size, 100.0 * learned.parsed / original.parsed);
      speedUp.put(size, original.millis / learned.millis);
      Benchmarks.row(
          size,
          Files.readAllLines(Path.of(grammar)).stream()
              .filter(line -> line.startsWith("% seen"))
              .count(),
          coverage.get(size),
          learned.millis,
          speedUp.get(size));
    }
    Files.writeString(Benchmarks.OUTPUT.resolve("learning.svg"), Charts.curves(coverage, speedUp));
  }

  private static Figures measure(String grammar) throws IOException {
    try (Conversation parser = new Conversation(Commands.parse(grammar, "--timing"))) {
      parser.warmUp(sentences("train"));
      List<String> answers = new ArrayList<>();
      for (String sentence : sentences("dev")) {
        answers.add(parser.ask(sentence));
      }
      return new Figures(
          answers.stream().filter(answer -> answer.contains("\"status\":\"parsed\"")).count(),
          answers.stream()
                  .flatMap(answer -> MICROS.matcher(answer).results())
                  .mapToLong(match -> Long.parseLong(match.group(1)))
                  .average()
                  .orElseThrow()
              / 1000);
    }
  }
}
