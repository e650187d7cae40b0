package org.unilr.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Measures the {@code atis} grammar, and what is learned from it. */
final class AtisWork {
  private static final List<Integer> TRAINING_SIZES = List.of(100, 500, 2000, 4274);

  /**
   * The best meaning of each sentence that is parsed, by its line, and the mean time in the parser.
   */
  private record Figures(Map<Integer, String> meanings, double millis) {
    Figures orFaster(Figures other) {
      return other.millis < millis ? other : this;
    }

    double coverage(Figures original) {
      return 100.0 * meanings.size() / original.meanings.size();
    }

    double agreement(Figures original) {
      return 100
          * meanings.keySet().stream()
              .filter(original.meanings::containsKey)
              .mapToInt(line -> meanings.get(line).equals(original.meanings.get(line)) ? 1 : 0)
              .average()
              .orElseThrow();
    }
  }

  private record Race(Figures original, Figures learned) {
    double speedUp() {
      return original.millis / learned.millis;
    }
  }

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

  static String learn(String grammar, int sentences, String... options) throws Exception {
    Path input =
        Files.write(
            Benchmarks.OUTPUT.resolve("training.txt"),
            sentences("train").stream().limit(sentences).toList());
    String output = Benchmarks.OUTPUT.resolve(grammar + "-" + sentences + ".ug").toString();
    Commands.run(
        Map.of(),
        Stream.concat(
                Stream.of(
                    "./unilr",
                    "learn",
                    "--grammar",
                    grammar,
                    "--input",
                    input.toString(),
                    "--output",
                    output),
                Stream.of(options))
            .toList());
    return output;
  }

  static void learningCurve() throws Exception {
    Benchmarks.header(
        "original",
        "training sentences",
        "rules",
        "% of its parses kept",
        "% with its best meaning",
        "original, ms in the parser",
        "learned, ms",
        "times faster");

    Map<Integer, Double> coverage = new TreeMap<>();
    Map<Integer, Double> speedUp = new TreeMap<>();
    for (int size : TRAINING_SIZES) {
      Race race = race("atis", size);
      coverage.put(size, race.learned.coverage(race.original));
      speedUp.put(size, race.speedUp());
    }
    Files.writeString(Benchmarks.OUTPUT.resolve("learning.svg"), Charts.curves(coverage, speedUp));
    race("english", sentences("train").size());
    race("english", sentences("train").size(), "--small-model");
  }

  /** The two grammars take turns, so that a slow spell of the machine favours neither. */
  private static Race race(String grammar, int size, String... options) throws Exception {
    String file = learn(grammar, size, options);
    Figures original = measure(grammar);
    Figures learned = measure(file);
    for (int round = 1; round < Benchmarks.ROUNDS; round++) {
      original = original.orFaster(measure(grammar));
      learned = learned.orFaster(measure(file));
    }
    long rules =
        Files.readAllLines(Path.of(file)).stream()
            .filter(line -> line.startsWith("% seen"))
            .count();
    Race race = new Race(original, learned);
    Benchmarks.row(
        (grammar + " " + String.join(" ", options)).strip(),
        size,
        rules,
        learned.coverage(original),
        learned.agreement(original),
        original.millis,
        learned.millis,
        race.speedUp());
    return race;
  }

  private static Figures measure(String grammar) throws IOException {
    ObjectMapper json = new ObjectMapper();
    List<String> unseen = sentences("dev");
    Map<Integer, String> meanings = new TreeMap<>();
    long micros = 0;
    try (Conversation parser = new Conversation(Commands.parse(grammar, "--timing"))) {
      parser.warmUp(sentences("train"));
      for (int line = 0; line < unseen.size(); line++) {
        JsonNode answer = json.readTree(parser.ask(unseen.get(line)));
        micros += answer.get("micros").asLong();
        if (answer.get("status").asText().equals("parsed")) {
          meanings.put(line, answer.at("/readings/0/semantics").asText());
        }
      }
    }
    return new Figures(meanings, micros / 1000.0 / unseen.size());
  }
}
